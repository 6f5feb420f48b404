// The one place that turns a solution into the vector that the norm is taken of.

import { type NormLike, toNorm } from "@minnorm/norms";
import type { Owners, Problem } from "./problem.js";

/** How many entries every solution's vector has, if that is one number. */
export function vectorLength(problem: Problem): number | undefined {
  if (problem.program) return problem.program.outcomes.length || 1;
  return problem.owners?.names.length ?? problem.solutionSize;
}

/** In the order of the owners. Costs are added in the order of the elements, so that a subset always rounds alike. */
export function totalsOf(owners: Owners, costs: ArrayLike<number>, selected: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(owners.names.length);
  for (const e of new Int32Array(selected).sort()) totals[owners.of[e]] += costs[e];
  return totals;
}

/** Largest first. `costs` are the problem's own, or a multiple of them. */
export function worstFirst({ owners }: Problem, costs: ArrayLike<number>, selected: ArrayLike<number>): Float64Array {
  if (owners) return totalsOf(owners, costs, selected).sort().reverse();
  const entries = new Float64Array(selected.length);
  for (let i = 0; i < selected.length; i++) entries[i] = costs[selected[i]];
  return entries.sort().reverse();
}

/** A pick's vector in the user's units, worst first, as in a result's `costs`. */
export function vectorOf(problem: Problem, selected: ArrayLike<number>): number[] {
  const vector = Array.from(worstFirst(problem, problem.costs, selected));
  return problem.maximize ? vector.reverse() : vector;
}

/** The value that a result with this vector has. Weights are applied here, as a norm knows nothing of signs or scores. */
export function normOfVector(problem: Problem, given: NormLike, vector: readonly number[]): number {
  const norm = toNorm(given);
  if (norm.kind === "leximax") return vector[0] ?? 0;
  // A relaxed pick is short, and a norm such as `linear` must still see the full length.
  const padded = Array.from({ length: vectorLength(problem) ?? vector.length }, (_, rank) => vector[rank] ?? 0);
  if (norm.kind !== "ordered") return norm.value(padded);
  return norm.weights(padded.length).reduce((sum, weight, rank) => sum + weight * padded[rank], 0);
}
