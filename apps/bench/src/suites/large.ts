import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { intervalCover } from "@minnorm/covering";
import { assignment, cut, type Problem, path, solve } from "@minnorm/graphs";
import { showGap, showTime } from "../figures.js";
import { COST_KINDS, gridOf, intervalsOf, matrixOf } from "../instances.js";
import type { LargeRun } from "../large-run.js";
import type { Row, Suite } from "../suite.js";

const SCRIPT = fileURLToPath(new URL("../large-run.js", import.meta.url));

export function largeRun(kind: string, size: number | string, norm: string): LargeRun {
  return JSON.parse(execFileSync(process.execPath, [SCRIPT, kind, String(size), norm], { encoding: "utf8" }));
}

export function memoryRow(work: string, kind: string, size: number, norm: string): Row {
  const { gap, isOptimal, seconds, mebibytes } = largeRun(kind, size, norm);
  return {
    work: `${work}, \`${norm}\``,
    target: "optimal in 10 s, within 1 GiB",
    measured: `${showGap(gap)}; ${showTime(seconds)}, ${mebibytes.toFixed(0)} MiB`,
    met: isOptimal && seconds <= 10 && mebibytes <= 1024,
  };
}

/** Each at a tenth of its elements too. */
export const memorySuite: Suite = {
  name: "memory",
  async *run(): AsyncGenerator<Row> {
    for (const edges of [400_000, 4_000_000]) {
      yield memoryRow(`grid of ${edges.toLocaleString("en")} edges`, "grid", edges, "top:100");
    }
    for (const kind of COST_KINDS) {
      for (const size of [949, 3000])
        yield memoryRow(`${size}×${size} ${kind}`, kind, size, `top:${Math.round(size / 10)}`);
    }
  },
};

export const overshootSuite: Suite = {
  name: "overshoot",
  async *run(): AsyncGenerator<Row> {
    const runs: [work: string, make: () => Problem, norm: string, limits: number[]][] = [
      ["1000×1000 plane", () => assignment({ costs: matrixOf(1000, "plane", 1) }), "harmonic", [0.05, 0.3, 1, 3]],
      ["3000×3000 plane", () => assignment({ costs: matrixOf(3000, "plane", 1) }), "top:300", [0.3, 1, 3]],
      ["grid of 4,000,000 edges", () => path(gridOf(4_000_000, 1)), "top:100", [0.3, 1, 3]],
      ["cut of a grid of 400,000 edges", () => cut(gridOf(400_000, 1)), "harmonic", [0.05, 0.3]],
      ["100,000 intervals", () => intervalCover(intervalsOf(100_000, 1)), "harmonic", [0.05, 0.3, 1]],
    ];
    for (const [work, make, norm, limits] of runs) {
      const problem = make();
      const overshoots: number[] = [];
      for (const timeLimit of limits) {
        const start = performance.now();
        await solve(problem, norm, { timeLimit });
        overshoots.push(Math.max(0, (performance.now() - start) / 1000 - timeLimit));
      }
      yield {
        work: `${work}, \`${norm}\`, limits of ${limits.join(", ")} s`,
        target: "over by ≤ 10% or 100 ms",
        measured: `over by ${overshoots.map((seconds) => (1000 * seconds).toFixed(0)).join(", ")} ms`,
        met: overshoots.every((seconds, i) => seconds <= Math.max(0.1, limits[i] / 10)),
      };
    }
  },
};
