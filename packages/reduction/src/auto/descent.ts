// An ordered norm is ∫ W(N(τ)) dτ, where N(τ) counts the chosen costs above τ and W sums the first weights.
// W is concave, so its tangent at a solution's counts lies above it: the min-sum optimum under the tangent's costs
// is never worse than that solution.
import type { Candidate } from "../run/incumbent.js";
import { dot } from "../run/objective.js";
import type { Scope } from "../run/scope.js";

/** Costs rise with slope `weights[rank]` between the solution's costs of that rank and the one before. */
function costByTangent(scope: Scope, weights: Float64Array, sorted: Float64Array): void {
  const { costs, transformed } = scope;
  const { floor } = scope.search.tolerances;
  const knots = [floor];
  const heights = [0];
  const slopes: number[] = [];
  let rank = sorted.length;
  for (;;) {
    const knot = knots[knots.length - 1];
    while (rank > 0 && sorted[rank - 1] <= knot) rank--;
    // Any slope between the weights on either side of the count is a tangent.
    const slope = rank === 0 ? weights[0] : ((weights[rank - 1] ?? 0) + (weights[rank] ?? 0)) / 2;
    if (slope === slopes.at(-1)) {
      knots.pop();
      heights.pop();
    } else slopes.push(slope);
    if (rank === 0) break;
    const last = knots.length - 1;
    heights.push(heights[last] + slope * (sorted[rank - 1] - knots[last]));
    knots.push(sorted[rank - 1]);
  }

  const top = knots.length - 1;
  for (let e = 0; e < costs.length; e++) {
    const cost = costs[e];
    let piece = top;
    if (cost < knots[top]) {
      piece = 0;
      for (let high = top; high - piece > 1; ) {
        const middle = (piece + high) >> 1;
        if (knots[middle] <= cost) piece = middle;
        else high = middle;
      }
    }
    transformed[e] = Math.max(0, heights[piece] + slopes[piece] * (cost - knots[piece]));
  }
}

/** One step of descent from the sorted costs `start` under the ordered norm with these weights. */
export async function stepDown(
  scope: Scope,
  weights: Float64Array,
  start: Float64Array,
): Promise<Candidate | undefined> {
  costByTangent(scope, weights, start);
  return (await scope.minimize()).candidate;
}

/** Steps down until nothing improves. */
export async function descend(scope: Scope, weights: Float64Array, start: Candidate, steps = 20): Promise<Candidate> {
  let current = start;
  for (let step = 0; step < steps; step++) {
    const next = await stepDown(scope, weights, current.sorted);
    if (!next || dot(weights, next.sorted) >= dot(weights, current.sorted)) break;
    current = next;
  }
  return current;
}

/** Descent stops at the first local optimum, so it starts again from points between the leader and the ideal vector. */
export async function descendFromIdeal(scope: Scope, weights: Float64Array, ideal: Float64Array): Promise<void> {
  const { search } = scope;
  await descend(scope, weights, search.leader);
  for (const share of [1, 0.5]) {
    const { sorted } = search.leader;
    const start = ideal.map((cost, rank) => share * cost + (1 - share) * (sorted[rank] ?? 0));
    const first = await stepDown(scope, weights, start);
    if (first) await descend(scope, weights, first);
  }
}
