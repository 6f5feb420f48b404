import { compareLeximax, type Norm, type NormLike, toNorm } from "@minnorm/norms";
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";
import { countOf } from "../vector.js";
import { demand } from "./demand.js";

/** The costs or the totals to minimise, worst first. A counted cost is repeated, so its count must be whole. */
export function profileOf({ costs, maximize, owners, counts }: Problem, subset: readonly number[]): number[] {
  const totalOf = (owner: number): number =>
    subset.reduce((sum, e) => sum + (owners?.of[e] === owner ? costs[e] : 0), 0);
  const repeated = (e: number): number[] => new Array(counts ? countOf(counts, e) : 1).fill(costs[e]);
  const entries = owners ? owners.names.map((_, owner) => totalOf(owner)) : subset.flatMap(repeated);
  return entries.map((entry) => (maximize ? -entry : entry) + 0).sort((a, b) => b - a);
}

/** Totals that differ only by the rounding of their sums are equal. */
function comesBefore({ owners }: Problem, first: readonly number[], second: readonly number[]): boolean {
  if (!owners) return compareLeximax(first, second) < 0;
  const rank = first.findIndex((total, at) => Math.abs(total - second[at]) > 1e-12 * Math.abs(total));
  return first[rank] < second[rank];
}

function normOf(norm: Norm, sorted: readonly number[]): number {
  if (norm.kind === "leximax") return sorted[0] ?? 0;
  if (norm.kind !== "ordered") return norm.value(sorted);
  return norm.weights(sorted.length).reduce((total, weight, rank) => total + weight * sorted[rank], 0);
}

function isPlainData(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || value === null)
    return value === null || ["string", "boolean"].includes(typeof value);
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
    Object.values(value).every(isPlainData)
  );
}

/** That bound ≤ optimum ≤ value, that each claim is true, and that the pick is what the result says. */
export function checkResult(
  problem: Problem,
  feasible: readonly (readonly number[])[],
  given: NormLike,
  result: Result,
): void {
  demand(isPlainData(result), "the result would not survive JSON; describe and explain must give plain data");
  if (result.status === "infeasible") {
    demand(feasible.length === 0, `it was called infeasible, but [${feasible[0]}] is feasible`);
    demand(/\w/.test(result.reason), "no reason was given");
    return;
  }
  const norm = toNorm(given);
  const profiles = feasible.map((subset) => profileOf(problem, subset));
  const optimum = profiles.reduce((least, sorted) => Math.min(least, normOf(norm, sorted)), Infinity);
  const slack = 1e-11 * (Math.abs(optimum) + +profiles.some((sorted) => (sorted.at(-1) ?? 0) < 0));
  const bound = problem.maximize ? -(result.upperBound ?? Number.NaN) : (result.lowerBound ?? Number.NaN);
  demand(bound <= optimum + slack, `the bound ${bound} is above the optimum ${optimum}`);
  if (result.status === "unknown") return;

  const value = problem.maximize ? -result.value : result.value;
  demand(bound <= value, `the bound ${bound} is above the value ${value}`);
  if (result.guarantee !== undefined) {
    const most = result.guarantee * optimum;
    demand(value <= most + result.guarantee * slack, `${value} is above the ${most} that was guaranteed`);
  }
  if (result.relaxed) return;
  demand(
    feasible.map(String).includes(String(result.selected)),
    `[${result.selected}] is not among the feasible subsets`,
  );
  const picked = profileOf(problem, result.selected);
  demand(Math.abs(value - normOf(norm, picked)) <= 1e-14 * Math.abs(value), `${value} is not the norm of the pick`);
  if (result.status !== "optimal") return;
  demand(
    value <= optimum + 1e-9 * Math.abs(optimum) + slack,
    `${value} was called optimal, but the optimum is ${optimum}`,
  );
  const better = norm.kind === "leximax" && profiles.find((other) => comesBefore(problem, other, picked));
  demand(!better, `[${picked}] was called optimal, but [${better}] comes before it`);
}
