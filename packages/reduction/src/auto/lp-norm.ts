// ℓp is min-sum on the p-th powers. They are taken relative to a unit, so that they neither overflow nor vanish.
import type { Scope } from "../run/scope.js";
import { findBottleneck, largestCost } from "./bottleneck.js";

/** How many powers of ten the optimum's p-th power may lie below the unit's. */
const SAFE_DECADES = 100;

/** Minimises `factor` times the ℓp norm. */
export async function minimizeLp(scope: Scope, p: number, factor: number): Promise<void> {
  const { search, costs, transformed } = scope;
  const { single } = search.objective;
  let unit = largestCost(search.leader.sorted);
  if (p * Math.log10(unit / search.objective.grain) > SAFE_DECADES) {
    unit = await findBottleneck(scope, (cost) => search.raiseBound(single * cost));
  }
  if (unit === 0) return;

  // With the bottleneck as the unit, this limit keeps each power at most the size of a solution. The last digits of
  // a norm are rounded, so it also admits the costs that equal the unit.
  const limit = Math.max(unit, search.ceiling / single);
  for (let e = 0; e < costs.length; e++) {
    const ratio = costs[e] / unit;
    transformed[e] = costs[e] > limit ? Infinity : p === 2 ? ratio * ratio : ratio ** p;
  }
  for (const effort of ["quick", "exact"] as const) {
    const call = await scope.minimize({ effort, cutoff: (search.cutoff / factor / unit) ** p });
    search.raiseBound(factor * unit * call.bound ** (1 / p));
    if (call.exact) return;
  }
}
