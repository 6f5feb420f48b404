// With negative costs, bounds are totals measured from the lowest cost, plus a negative offset. One outlier far below
// the rest would drown them in rounding, even if the norm never counts it. So find the lowest cost that can count.
import type { Scope } from "../run/scope.js";
import { ValueRange } from "./value-range.js";

/** Raises the floor to the least cost that any feasible subset has at the last rank with a weight. */
export async function raiseFloor(scope: Scope, weights: Float64Array): Promise<void> {
  const { search, costs, transformed } = scope;
  const counted = weights.findLastIndex((weight) => weight > 0) + 1;
  let range = ValueRange.between(costs, search.tolerances.floor, search.leader.sorted[counted - 1]);
  while (!range.isSingle) {
    const [lower, upper] = range.split();
    for (let e = 0; e < costs.length; e++) transformed[e] = costs[e] === Infinity ? Infinity : +(costs[e] >= upper.low);
    const { bound } = await scope.minimize();
    range = bound > counted - 0.5 ? upper : lower;
  }
  search.tolerances.raiseFloor(range.low);
}
