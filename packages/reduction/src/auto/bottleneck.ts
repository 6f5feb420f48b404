// The least largest cost, by bisection on a threshold: each call forbids what lies above it and asks for any subset.
import { Stopped } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import { ValueRange } from "./value-range.js";

export function largestCost(sorted: Float64Array): number {
  return sorted[0] ?? 0;
}

/**
 * Returns the least largest cost. `onBound` hears each lower bound on it, and `known` is one.
 * The search must have a solution, and `scope` must hold it.
 */
export async function findBottleneck(
  whole: Scope,
  onBound: (cost: number) => void,
  known = -Infinity,
): Promise<number> {
  const { search } = whole;
  const own = await whole.minimizeInOrder(true);
  if (own?.largest !== undefined) {
    onBound(own.largest);
    return own.largest;
  }
  if (own) await search.checkpoint();
  let reached = largestCost(search.leader.sorted);
  let scope = whole.keepUpTo(whole.costs, reached, 0.5);
  let proved = Math.min(Math.max(known, search.tolerances.floor), reached);
  // Heuristic calls narrow the range first, because exact ones can be slow. Where one settles nothing, the first pass
  // goes on to higher thresholds and the second to lower ones. An exact oracle is done after the first pass.
  for (const pass of ["up", "down", "exact"] as const) {
    if (proved === reached) break;
    let range = ValueRange.between(scope.costs, proved, reached);
    while (!range.isSingle && range.low < reached) {
      const [lower, upper] = range.split();
      if (lower.high >= reached) {
        range = lower;
        continue;
      }
      const { costs, transformed } = scope;
      for (let e = 0; e < costs.length; e++) transformed[e] = costs[e] <= lower.high ? 0 : Infinity;
      const { candidate, bound } = await scope.minimize({ effort: pass === "exact" ? "exact" : "quick" });
      if (candidate) {
        reached = largestCost(candidate.sorted);
        scope = scope.keepUpTo(costs, reached, 0.5);
      } else if (bound === Infinity) {
        proved = upper.low;
        onBound(proved);
      } else if (pass === "exact") throw new Stopped();
      range = candidate || (bound < Infinity && pass === "down") ? lower : upper;
    }
  }
  onBound(reached);
  return reached;
}
