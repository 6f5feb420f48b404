// One large solve in a process of its own, so that its peak memory can be read. Prints a `LargeRun` as JSON.
import { readFileSync } from "node:fs";
import { type AllocationInstance, allocation } from "@minnorm/allocation";
import { assignment, path, type SolveOptions, solve } from "@minnorm/graphs";
import type { SolvedResult } from "@minnorm/reduction";
import { checkAllocation, reviewsOf, studentsOf } from "./allocations.js";
import { checkAssignment, checkPath } from "./checks.js";
import { type CostKind, gridOf, matrixOf } from "./instances.js";
import { problemIn } from "./suite.js";

export interface LargeRun {
  readonly gap: number;
  readonly isOptimal: boolean;
  readonly seconds: number;
  readonly firstPickSeconds: number;
  /** Of the whole process, with the plain instance still in memory. */
  readonly mebibytes: number;
}

// For reviews and for sites, a file stands in place of the size.
const [kind, size, norm] = process.argv.slice(2);
let firstPickSeconds = Infinity;
const options: SolveOptions = {
  timeLimit: kind === "students" ? 10 : kind.startsWith("sites") ? 60 : 120,
  onProgress({ seconds }) {
    firstPickSeconds = Math.min(firstPickSeconds, seconds);
  },
};

async function solveAllocation(instance: AllocationInstance): Promise<SolvedResult> {
  return checkAllocation(instance, await solve(allocation(instance), norm, options));
}

async function solveGrid(): Promise<SolvedResult> {
  const instance = gridOf(Number(size), 1);
  return checkPath(instance, await solve(path(instance), norm, options));
}

async function solveMatrix(): Promise<SolvedResult> {
  const costs = matrixOf(Number(size), kind as CostKind, 1);
  return checkAssignment(costs, await solve(assignment({ costs }), norm, options));
}

async function solveSites(k: number): Promise<SolvedResult> {
  const weightColumn = size.includes(".csv") ? "pop" : undefined;
  return (await solve(await problemIn({ seeds: 1 }, size, { k }, { weightColumn }), norm, options)) as SolvedResult;
}

const SOLVERS: Readonly<Record<string, () => Promise<SolvedResult>>> = {
  grid: solveGrid,
  "sites-10": () => solveSites(10),
  "sites-50": () => solveSites(50),
  students: () => solveAllocation(studentsOf(Number(size), 1)),
  reviews: () => solveAllocation(reviewsOf(JSON.parse(readFileSync(size, "utf8")), 1)),
};
const { gap, status, stats } = await (SOLVERS[kind] ?? solveMatrix)();
const mebibytes = process.resourceUsage().maxRSS / 1024;
const run: LargeRun = { gap, isOptimal: status === "optimal", seconds: stats.seconds, firstPickSeconds, mebibytes };
console.log(JSON.stringify(run));
