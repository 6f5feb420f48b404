import type { Progress, SolvedResult } from "@minnorm/reduction";
import { areaY, barY, dot, gridY, line, type PlotOptions, ruleY } from "@observablehq/plot";
import type { JSX } from "preact";
import { Chart, tickFormat } from "./chart.tsx";
import type { Key } from "./legend.tsx";

const MAX_POINTS = 600;
const MAX_BARS = 24;

/** Evenly spaced entries, the first and the last among them. */
function thinned<Item>(items: readonly Item[]): Item[] {
  const step = Math.ceil(items.length / MAX_POINTS);
  return items.filter((_, index) => index % step === 0 || index === items.length - 1);
}

interface CostsProps {
  readonly costs: readonly number[] | undefined;
  readonly baseline: readonly number[] | undefined;
  readonly ideal: readonly number[] | undefined;
  readonly names: readonly [baseline: string, norm: string];
  readonly unit: string;
}

export function CostsChart({ costs, baseline, ideal, names, unit }: CostsProps): JSX.Element {
  function options(): PlotOptions {
    const [own, cheapest, bound] = [costs, baseline, ideal].map((list = []) =>
      thinned(list.map((y, rank) => ({ x: rank + 1, y }))),
    );
    const ranks = Math.max(costs?.length ?? 0, baseline?.length ?? 0);
    const floor = bound.filter(({ x }) => x <= ranks);
    const few = ranks <= MAX_BARS;
    const xy = { x: "x", y: "y" };
    return {
      x: { label: "rank, worst first", labelArrow: false, ...(few ? { type: "band", padding: 0.3 } : { tickFormat }) },
      y: { label: unit, labelArrow: false, zero: true, nice: true, ticks: 5, tickFormat },
      marks: [
        gridY({ ticks: 5 }),
        few
          ? barY(own, { ...xy, fill: "var(--fair)", fillOpacity: 0.75 })
          : areaY(own, { ...xy, fill: "var(--fair)", fillOpacity: 0.6 }),
        line(floor, {
          ...xy,
          stroke: "var(--ink)",
          strokeDasharray: "3 4",
          marker: floor.length === 1 ? "dot" : undefined,
        }),
        line(cheapest, { ...xy, stroke: "var(--worse)", strokeWidth: 2, marker: few ? "circle" : undefined }),
        ruleY([0], { strokeOpacity: 0.4 }),
      ],
    };
  }
  const keys: Key[] = [
    ["var(--fair)", names[1]],
    ["var(--worse)", names[0]],
  ];
  return (
    <Chart
      title="Sorted costs"
      keys={ideal ? [...keys, ["var(--dashes)", "ideal vector"]] : keys}
      note={
        ideal
          ? "For every k, the k worst costs of any solution add up to at least the ideal vector's first k."
          : "An ideal vector is shown once it is found, for costs of 0 or more that are minimised."
      }
      options={options}
      inputs={[costs, baseline, ideal, unit]}
    />
  );
}

export function ProgressChart({
  trace,
  result,
}: {
  trace: readonly Progress[];
  result: SolvedResult | undefined;
}): JSX.Element {
  function options(): PlotOptions {
    const steps = thinned(result ? [...trace, { ...result, seconds: result.stats.seconds }] : trace);
    const inSeconds = (steps.at(-1)?.seconds ?? 0) >= 1;
    const points = steps.map(({ seconds, value, lowerBound, upperBound }) => ({
      time: inSeconds ? seconds : 1000 * seconds,
      value,
      bound: upperBound ?? lowerBound,
    }));
    const stairs = { x: "time", curve: "step-after" } as const;
    return {
      x: { label: inSeconds ? "seconds" : "milliseconds", labelArrow: false, ticks: 5 },
      y: {
        label: "value",
        labelArrow: false,
        zero: points.every(({ bound }) => bound === points[0].value),
        nice: true,
        ticks: 5,
        tickFormat,
      },
      marks: [
        gridY({ ticks: 5 }),
        areaY(points, { ...stairs, y1: "bound", y2: "value", fill: "var(--fair)", fillOpacity: 0.1 }),
        line(points, { ...stairs, y: "bound", stroke: "var(--bound)", strokeWidth: 2 }),
        line(points, { ...stairs, y: "value", stroke: "var(--fair)", strokeWidth: 2 }),
        dot(points.slice(-1), { x: "time", y: "bound", fill: "var(--bound)", r: 5 }),
        dot(points.slice(-1), { x: "time", y: "value", fill: "var(--fair)", r: 3.5 }),
      ],
    };
  }
  return (
    <Chart
      title="Value and bound"
      keys={[
        ["var(--fair)", "best solution so far"],
        ["var(--bound)", "proved bound"],
      ]}
      note="The optimum lies between the two lines. Where they meet, the solution is proved optimal."
      options={options}
      inputs={[trace, result]}
    />
  );
}
