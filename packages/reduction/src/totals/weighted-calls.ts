// With a weight for each owner, the least weighted sum of the totals is one min-sum call. Its reduced costs show which
// elements a good solution may use.
import type { Owners } from "../problem.js";
import type { Call, CallOptions, Scope } from "../run/scope.js";

/** Weights for the owners, and what they prove. */
export interface Prices {
  readonly weights: Float64Array;
  /** The bound on the goal that follows from a bound on the weighted sum. */
  boundFrom(weightedSum: number): number;
}

/** `bound` is on the weighted sum of the solutions with no total above `largestTotal`. */
export async function callWeighted(
  scope: Scope,
  weights: Float64Array,
  largestTotal: number,
  options: CallOptions = {},
): Promise<Call> {
  const { costs, transformed, elements } = scope;
  const { problem, lowest } = scope.search.objective;
  const { of } = problem.owners as Owners;
  const dearest = Math.min(largestTotal - lowest, Number.MAX_VALUE);
  let least = 0;
  for (let e = 0; e < costs.length; e++) {
    transformed[e] = costs[e] <= dearest ? weights[of[elements ? elements[e] : e]] * costs[e] : Infinity;
    if (transformed[e] < least) least = transformed[e];
  }
  if (least === 0 || (problem.takesNegativeCosts && problem.createOracle))
    return scope.minimize({ ...options, isSigned: least < 0 });
  for (let e = 0; e < costs.length; e++) transformed[e] -= least;
  const call = await scope.minimize(options);
  const offset = least * (problem.solutionSize ?? 0);
  return { ...call, bound: call.bound + offset * (1 + 2 ** -48) };
}
