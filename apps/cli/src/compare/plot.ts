// The sorted costs of each pick, as SVG. Its libraries are slow to load, so import this only to draw.
import * as Plot from "@observablehq/plot";
import type { Loaded } from "../input/load.js";
import { svgOf } from "../output/svg.js";
import type { Comparison, Pick } from "./comparison.js";

interface Line {
  readonly name: string;
  readonly costs: readonly number[];
  readonly counts?: readonly number[];
}

/** Longer picks get no dots, and no tick for each rank. */
const MAX_MARKED = 20;
const LEGEND_LINE = 18;

/** Picks with the same costs share a line, as one would hide the other. */
function linesOf(picks: readonly Pick[]): Line[] {
  const lines = new Map<string, Line>();
  for (const { name, result } of picks) {
    if (!result || result.solution === null) continue;
    const key = String([result.costs, result.counts]);
    const twin = lines.get(key);
    lines.set(key, { name: twin ? `${twin.name}; ${name}` : name, costs: result.costs, counts: result.counts });
  }
  return [...lines.values()];
}

export function costPlot({ title, problem }: Loaded, { picks }: Comparison): string {
  const drawn = linesOf(picks);
  const names = drawn.map(({ name }) => name);
  // The inside of a run of equal costs adds nothing to a line.
  const points = drawn.flatMap(({ name, costs, counts }) => {
    let rank = 0;
    return costs.flatMap((cost, index) => {
      const ranks = counts ? [rank, rank + counts[index]] : [rank + 1];
      rank = ranks[ranks.length - 1];
      const isInside = costs.length > MAX_MARKED && costs[index - 1] === cost && costs[index + 1] === cost;
      return isInside ? [] : ranks.map((each) => ({ name, rank: each, cost }));
    });
  });
  const length = points.reduce((most, { rank }) => Math.max(most, rank), 1);
  const marked = length <= MAX_MARKED;
  return svgOf(title, {
    height: 440 + LEGEND_LINE * names.length,
    marginBottom: 56 + LEGEND_LINE * names.length,
    x: {
      label: `${problem.counts ? "people" : "rank"}, from the worst`,
      labelOffset: 40,
      tickFormat: problem.counts ? "~s" : "d",
      ticks: marked ? Math.max(1, length - 1) : 8,
    },
    y: { label: null, grid: true, zero: true, nice: true },
    color: { type: "categorical", domain: names },
    marks: [
      Plot.line(points, { x: "rank", y: "cost", z: "name", stroke: "name", strokeOpacity: 0.8, marker: marked }),
      Plot.text([problem.program ? "outcome" : problem.owners ? "total" : problem.maximize ? "score" : "cost"], {
        frameAnchor: "top-left",
        dx: -36,
        dy: -26,
      }),
      ...names.map((name, line) =>
        Plot.text([`● ${name}`], { frameAnchor: "bottom-left", dy: 60 + LEGEND_LINE * line, fill: () => name }),
      ),
    ],
  });
}
