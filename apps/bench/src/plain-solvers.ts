// The solvers of plain min-sum assignment that we are measured against.
import { execFileSync, spawnSync } from "node:child_process";
import { munkres } from "munkres";
import { timed } from "./figures.js";

export interface PlainRun {
  readonly seconds: number;
  readonly total: number;
}

/** It reads a square matrix of doubles, and times only the solver. */
const SCIPY = `
import json, sys, time, numpy
from scipy.optimize import linear_sum_assignment
size, repeats = map(int, sys.argv[1:])
costs = numpy.frombuffer(sys.stdin.buffer.read()).reshape(size, size).copy()
times = []
for _ in range(repeats + 1):
    start = time.perf_counter()
    pairs = linear_sum_assignment(costs)
    times.append(time.perf_counter() - start)
print(json.dumps({"seconds": numpy.median(times[1:]), "total": costs[pairs].sum()}))`;

/** A Python that has scipy. Debian's package serves the system's own, which need not be first on the path. */
export function findPython(): string | undefined {
  const found = ["python3", "/usr/bin/python3"].find(
    (python) => spawnSync(python, ["-c", "import scipy"]).status === 0,
  );
  if (!found) console.error("Skipping scipy: no python3 has it. On Debian: apt-get install python3-scipy");
  return found;
}

export function runScipy(python: string, costs: readonly number[][], repeats: number): PlainRun {
  const input = Float64Array.from(costs.flat());
  const words = ["-c", SCIPY, String(costs.length), String(repeats)];
  return JSON.parse(execFileSync(python, words, { input, encoding: "utf8" }));
}

export async function runMunkres(costs: number[][], repeats: number): Promise<PlainRun> {
  const { seconds, outcome } = await timed(() => munkres(costs), repeats);
  return { seconds, total: outcome.reduce((total, [row, column]) => total + costs[row][column], 0) };
}
