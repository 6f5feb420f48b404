// Bar-Yehuda and Even's algorithm. Each edge takes as much as it can from the costs of both its ends, and the vertices
// that run out are the cover. Any cover pays each edge's amount at least once, and this one at most twice.
import type { Approximation } from "../program/approximation.js";

/** Edge k joins `ends[2k]` and `ends[2k + 1]`. */
export function localRatio(ends: Int32Array): Approximation {
  const cover = (costs: Float64Array): number[] => {
    const left = costs.slice();
    for (let end = 0; end < ends.length; end += 2) {
      const [u, v] = [ends[end], ends[end + 1]];
      const amount = Math.min(left[u], left[v]);
      left[u] -= amount;
      if (v !== u) left[v] -= amount;
    }
    return Array.from(left.keys()).filter((vertex) => left[vertex] === 0);
  };
  return { factor: 2, cover };
}
