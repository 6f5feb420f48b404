// One large solve in a process of its own, so that its peak memory can be read. Prints a `LargeRun` as JSON.
import { assignment, path, type SolveOptions, solve } from "@minnorm/graphs";
import type { SolvedResult } from "@minnorm/reduction";
import { checkAssignment, checkPath } from "./checks.js";
import { type CostKind, gridOf, matrixOf } from "./instances.js";

export interface LargeRun {
  readonly gap: number;
  readonly seconds: number;
  /** Of the whole process, with the plain instance still in memory. */
  readonly mebibytes: number;
}

const [kind, size, norm] = process.argv.slice(2);
const options: SolveOptions = { timeLimit: 120 };

async function solveGrid(): Promise<SolvedResult> {
  const instance = gridOf(Number(size), 1);
  return checkPath(instance, await solve(path(instance), norm, options));
}

async function solveMatrix(): Promise<SolvedResult> {
  const costs = matrixOf(Number(size), kind as CostKind, 1);
  return checkAssignment(costs, await solve(assignment({ costs }), norm, options));
}

const { gap, stats } = await (kind === "grid" ? solveGrid() : solveMatrix());
const run: LargeRun = { gap, seconds: stats.seconds, mebibytes: process.resourceUsage().maxRSS / 1024 };
console.log(JSON.stringify(run));
