// The one place that turns a solution into the vector that the norm is taken of.

import { countedValue, type NormLike, toNorm } from "@minnorm/norms";
import type { Counts, Owners, Problem } from "./problem.js";

/** Largest first. Counted costs have the people behind each entry, and leave out those that have none. */
export interface Vector {
  readonly sorted: Float64Array;
  readonly counts?: Float64Array;
}

/** How many entries, or people, every solution's vector has, if that is one number. */
export function vectorLength(problem: Problem): number | undefined {
  if (problem.program) return problem.program.outcomes.length || 1;
  if (problem.counts) return problem.counts.total;
  return problem.owners?.names.length ?? problem.solutionSize;
}

export function countOf({ values, placeOf }: Counts, element: number): number {
  return values[placeOf ? placeOf(element) : element];
}

/** In the order of the owners. Costs are added in the order of the elements, so that a subset always rounds alike. */
export function totalsOf(owners: Owners, costs: ArrayLike<number>, selected: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(owners.names.length);
  for (const e of new Int32Array(selected).sort()) totals[owners.of[e]] += costs[e];
  return totals;
}

/** `costs` are the problem's own, or a multiple of them. */
export function worstFirst({ owners, counts }: Problem, costs: ArrayLike<number>, selected: ArrayLike<number>): Vector {
  if (owners) return { sorted: totalsOf(owners, costs, selected).sort().reverse() };
  const entries = new Float64Array(selected.length);
  for (let i = 0; i < selected.length; i++) entries[i] = costs[selected[i]];
  if (!counts) return { sorted: entries.sort().reverse() };
  const people = entries.map((_, i) => countOf(counts, selected[i]));
  const order = Array.from(entries.keys())
    .filter((i) => people[i] > 0)
    .sort((a, b) => entries[b] - entries[a] || people[b] - people[a]);
  return { sorted: Float64Array.from(order, (i) => entries[i]), counts: Float64Array.from(order, (i) => people[i]) };
}

/** A pick's vector in the user's units, worst first, as in a result's `costs`. */
export function vectorOf(problem: Problem, selected: ArrayLike<number>): number[] {
  const vector = Array.from(worstFirst(problem, problem.costs, selected).sorted);
  return problem.maximize ? vector.reverse() : vector;
}

/** The people behind each entry of that, as in a result's `counts`. */
export function countsOf(problem: Problem, selected: ArrayLike<number>): number[] | undefined {
  const counts = problem.counts && worstFirst(problem, problem.costs, selected).counts;
  return counts && Array.from(counts);
}

/** The sum of a result's vector. */
export function totalOf({ costs, counts }: { costs: readonly number[]; counts?: readonly number[] }): number {
  return costs.reduce((total, cost, at) => total + cost * (counts?.[at] ?? 1), 0);
}

/** The value that a result with this vector has. Weights are applied here, as a norm knows nothing of signs or scores. */
export function normOfVector(
  problem: Problem,
  given: NormLike,
  vector: readonly number[],
  counts?: readonly number[],
): number {
  const norm = toNorm(given);
  if (problem.counts) {
    if (!counts) throw new Error(`the costs of ${problem.name} are counted; give the result's counts too`);
    return countedValue(norm, { costs: vector, counts }, problem.counts.total);
  }
  if (norm.kind === "leximax") return vector[0] ?? 0;
  // A relaxed pick is short, and a norm such as `linear` must still see the full length.
  const padded = Array.from({ length: vectorLength(problem) ?? vector.length }, (_, rank) => vector[rank] ?? 0);
  if (norm.kind !== "ordered") return norm.value(padded);
  return norm.weights(padded.length).reduce((sum, weight, rank) => sum + weight * padded[rank], 0);
}
