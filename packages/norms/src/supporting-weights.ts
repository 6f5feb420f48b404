// An ordered norm that never exceeds a given norm and nearly touches it at a point. Without a subgradient it is found
// from values alone: if g is a subgradient at x, then f(x − h·1_k) ≥ f(x) − h·(g_1 + … + g_k), which bounds the sums
// of g from below. They are concave in k, so a few k are enough.
import { leastMajorant } from "./majorization.js";
import type { Norm } from "./norm.js";
import { sortMagnitudes } from "./sorting.js";

/** How far the costs are spread apart, relative to the largest, to move the point off the norm's corners. */
const SPREAD = 1e-4;
const VALUE_ROUNDING = 4e-15;

/**
 * Non-increasing weights w, one a cost, such that Σ w_i·y_i ≤ norm(y) for every sorted y, with equality at `costs`
 * or, where the norm has no subgradient, close to it.
 */
export function supportingWeights(norm: Norm, costs: ArrayLike<number>): Float64Array {
  const sorted = sortMagnitudes(costs);
  if (norm.subgradient) return norm.subgradient(sorted).sort().reverse();

  const { length } = sorted;
  const spacing = SPREAD / length;
  const point = sorted.map((cost, rank) => cost / (sorted[0] || 1) + spacing * (length - rank));
  const value = norm.value(point);
  const step = spacing / 2;
  const sums = new Float64Array(length);
  for (let count = 1, done = 0; done < length; count = Math.min(length, Math.max(count + 1, Math.floor(1.2 * count)))) {
    const lowered = norm.value(point.map((cost, rank) => (rank < count ? cost - step : cost)));
    sums.fill(Math.max(sums[count - 1], (value * (1 - VALUE_ROUNDING) - lowered) / step), count - 1);
    done = count;
  }
  return leastMajorant(sums);
}
