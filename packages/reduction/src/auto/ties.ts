import type { Scope } from "../run/scope.js";

/**
 * A norm that ignores the low ranks leaves them arbitrary: a route could wander for free. Takes the cheapest subset
 * of the best solution's own elements and those no dearer than its last counted cost, which can be no worse.
 */
export async function lowerUncountedCosts(whole: Scope, counted: number): Promise<void> {
  const { search, costs, transformed } = whole;
  const { sorted, counts, selected } = search.leader;
  if (!counts && sorted.length <= counted && search.objective.problem.solutionSize !== undefined) return;
  const threshold = sorted[counts ? entryReaching(counts, counted) : counted - 1] ?? 0;
  const { lowest } = search.objective;
  for (let e = 0; e < costs.length; e++) transformed[e] = costs[e] <= threshold ? costs[e] - lowest : Infinity;
  for (const e of selected) transformed[e] = costs[e] - lowest;
  await whole.minimize();
}

/** The entry at which the counts come to this many people, or one past the last. */
function entryReaching(counts: Float64Array, people: number): number {
  let entry = 0;
  for (let reached = 0; entry < counts.length && reached + counts[entry] < people; entry++) reached += counts[entry];
  return entry;
}
