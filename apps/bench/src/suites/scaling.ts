import { writeFile } from "node:fs/promises";
import { assignment, solve } from "@minnorm/graphs";
import { seededRandom } from "@minnorm/reduction/authoring";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { checkAssignment } from "../checks.js";
import { FAMILIES } from "../families.js";
import { showTime, timed } from "../figures.js";
import { findPython, runMunkres, runScipy } from "../plain-solvers.js";
import type { Row, Settings, Suite } from "../suite.js";

const SIZES = [10, 20, 30, 50, 100, 200, 500, 1000, 2000];
const MILP_SECONDS = 10;

interface Point {
  readonly series: string;
  readonly size: number;
  readonly seconds: number;
}

function plotOf(points: readonly Point[]): string {
  const at = { x: "size", y: "seconds", z: "series" };
  const figure = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 760,
    height: 440,
    marginLeft: 60,
    marginRight: 40,
    marginTop: 30,
    marginBottom: 44,
    x: { type: "log", label: "rows and columns of a plane assignment", ticks: SIZES, tickFormat: "d" },
    y: {
      type: "log",
      label: "time to a proved optimum",
      grid: true,
      ticks: [1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10],
      tickFormat: showTime,
    },
    marks: [
      Plot.line(points, { ...at, stroke: "series", marker: true }),
      ...[...new Set(points.map(({ series }) => series))].map((series, i) =>
        Plot.text([series], { frameAnchor: "bottom-right", dy: -12 - 18 * i, fill: () => series, fontWeight: "bold" }),
      ),
    ],
  });
  figure.setAttribute("style", "background: white; color: black; font-size: 13px");
  figure.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${figure.outerHTML}\n`;
}

export const scalingSuite: Suite = {
  name: "scaling",
  async *run({ plot }: Settings): AsyncGenerator<Row> {
    const points: Point[] = [];
    const python = findPython();
    let milpKeepsUp = true;
    for (const size of SIZES) {
      const costs = FAMILIES.plane(size, seededRandom(1));
      const repeats = size > 500 ? 1 : size > 100 ? 7 : 201;
      points.push({ series: "munkres, sum", size, seconds: (await runMunkres(costs, repeats)).seconds });
      if (python) points.push({ series: "scipy, sum", size, seconds: runScipy(python, costs, repeats).seconds });
      for (const norm of ["sum", "leximax", "top:10%"]) {
        const { seconds, outcome } = await timed(() => solve(assignment({ costs }), norm, { timeLimit: 60 }), repeats);
        if (checkAssignment(costs, outcome).status === "optimal")
          points.push({ series: `minnorm, ${norm}`, size, seconds });
      }
      if (!milpKeepsUp) continue;
      const { status, stats } = await solve(assignment({ costs }), "top:10%", {
        method: "milp",
        timeLimit: MILP_SECONDS,
      });
      milpKeepsUp = status === "optimal";
      if (milpKeepsUp) points.push({ series: "milp on HiGHS, top:10%", size, seconds: stats.seconds });
    }
    if (plot) await writeFile(plot, plotOf(points));
    const largest = points.filter(({ size }) => size === SIZES.at(-1));
    yield {
      work: `${SIZES.at(-1)}×${SIZES.at(-1)} plane`,
      measured: largest.map(({ series, seconds }) => `${series} ${showTime(seconds)}`).join("; "),
    };
  },
};
