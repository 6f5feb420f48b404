// The least largest cost, by bisection on a threshold: each call forbids what lies above it and asks for any subset.
import type { Scope } from "../run/scope.js";
import { Stopped } from "../run/search.js";
import { ValueRange } from "./value-range.js";

export function largestCost(sorted: Float64Array): number {
  return sorted[0] ?? 0;
}

/**
 * Returns the least largest cost. `onBound` hears each lower bound on it.
 * The search must have a solution, and `scope` must hold it.
 */
export async function findBottleneck(whole: Scope, onBound: (cost: number) => void): Promise<number> {
  const { search } = whole;
  let reached = largestCost(search.leader.sorted);
  let scope = whole.keepUpTo(whole.costs, reached, 0.5);
  let range = ValueRange.between(scope.costs, Math.min(search.floor, reached), reached);
  while (range.low < reached) {
    const [lower, upper] = range.split();
    if (lower.high >= reached) {
      range = lower;
      continue;
    }
    const { costs, transformed } = scope;
    for (let e = 0; e < costs.length; e++) transformed[e] = costs[e] <= lower.high ? 0 : Infinity;
    const { candidate, bound } = await scope.minimizeExactly();
    if (candidate) {
      reached = largestCost(candidate.sorted);
      range = lower;
      scope = scope.keepUpTo(costs, reached, 0.5);
    } else if (bound === Infinity) {
      range = upper;
      onBound(range.low);
    } else throw new Stopped();
  }
  onBound(reached);
  return reached;
}
