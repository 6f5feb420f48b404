// Mixtures, maxima and custom norms. The ideal vector bounds any of them. A subgradient at a sorted vector is an
// ordered norm that never exceeds the real one, so it serves for descent, and its proved bounds hold for both.
import type { Norm } from "@minnorm/norms";
import type { Scope } from "../run/scope.js";
import { descend } from "./descent.js";
import { IdealSweep, topFactors } from "./ideal-vector.js";
import { proveOrdered } from "./ordered-norm.js";

const SWEEP_CALLS = 128;
const CALLS_BETWEEN_SLOPES = 16;
const MINORANTS = 8;
const CALLS_PER_MINORANT = 400;

/** Non-increasing weights that touch the norm at `sorted`. Only estimates where the norm has no subgradient. */
function slopesAt(norm: Norm, sorted: Float64Array, ranks: number): Float64Array {
  const point = new Float64Array(Math.max(ranks, sorted.length));
  point.set(sorted);
  return (norm.subgradient?.(point) ?? estimateSlopes(norm, point)).sort().reverse();
}

/** Differences over blocks of ranks that grow in length, so that a long vector needs few evaluations. */
function estimateSlopes(norm: Norm, point: Float64Array): Float64Array {
  const step = 1e-6 * point[0] || 1;
  const slopes = new Float64Array(point.length);
  let before = norm.value(point);
  for (let start = 0, end = 1; start < point.length; start = end, end = Math.min(point.length, Math.ceil(1.2 * end))) {
    const after = norm.value(point.map((cost, rank) => (rank < end ? cost + step : cost)));
    slopes.fill(Math.max(0, after - before) / step / (end - start), start, end);
    before = after;
  }
  return slopes;
}

export async function minimizeGeneral(scope: Scope): Promise<void> {
  const { search } = scope;
  const { norm, problem } = search.objective;
  const sweep = new IdealSweep(scope);
  const ranks = sweep.bounds.length;
  let importance = topFactors(slopesAt(norm, search.leader.sorted, ranks), ranks);
  // A maximum of norms may turn to any rank, so every rank keeps some importance.
  const spread = (factors: Float64Array): Float64Array => {
    const base = factors.reduce((a, b) => a + b, 0) / ranks / 10;
    return factors.map((factor) => factor + base);
  };
  for (let call = 1; call <= SWEEP_CALLS && (await sweep.refine(spread(importance), 0)); call++) {
    const ideal = sweep.vector();
    search.raiseBound(norm.value(ideal));
    if (call % CALLS_BETWEEN_SLOPES === 0) importance = topFactors(slopesAt(norm, ideal, ranks), ranks);
  }

  // Each minorant is taken at the mean of the optima of those before, as in the Frank-Wolfe method.
  const ideal = sweep.vector();
  const mean = new Float64Array(ranks);
  for (let round = 0, last = search.leader; round < MINORANTS; round++) {
    for (let rank = 0; rank < ranks; rank++) mean[rank] += ((last.sorted[rank] ?? 0) - mean[rank]) / (round + 1);
    const weights = new Float64Array(problem.solutionSize ?? scope.size);
    weights.set(slopesAt(norm, mean, ranks));
    if (!(weights[0] > 0)) return;
    last = await descend(scope, weights, last);
    if (!norm.subgradient) continue;
    search.aimAt(weights, last);
    await proveOrdered(scope, weights, ideal, CALLS_PER_MINORANT);
    last = search.leader;
    search.aimAtNorm();
  }
}
