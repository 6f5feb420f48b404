// Let t be a subset's k-th largest cost, so that Top_k = k·t + Σ (v − t)⁺. If t lies in [low, high], fewer than k costs
// exceed `high`, so lowering t to `low` in k·t + Σ_{v > high} (v − t) can only lower it. Hence, for every k at once,
//   Top_k ≥ k·low + Σ_{v > high} (v − low),
// and one min-sum call bounds the last term. Where low = high this is the identity above, so nothing is lost.
import type { Scope } from "../run/scope.js";
import type { Vector } from "../vector.js";
import type { ValueRange } from "./value-range.js";

/** Sets the costs whose min-sum optimum is the intercept of the range's line in k. */
export function costForRange({ costs, transformed }: Scope, { low, high }: ValueRange): void {
  // A branch here would be mispredicted so often that the loop took five times as long.
  for (let e = 0; e < costs.length; e++) transformed[e] = (costs[e] - low) * +(costs[e] > high) + 0;
}

/** What the range's line makes of these costs, which no bound from the range can exceed. */
export function valueOnLine({ low, high }: ValueRange, count: number, { sorted, counts }: Vector): number {
  let total = count * low;
  for (let rank = 0; rank < sorted.length && sorted[rank] > high; rank++)
    total += (sorted[rank] - low) * (counts ? counts[rank] : 1);
  return total;
}
