// Mixtures, maxima and custom norms. The ideal vector bounds any of them. A subgradient at a sorted vector is an
// ordered norm that never exceeds the real one, so it serves for descent, and its proved bounds hold for both.
// A small instance with a linear model is then finished as an integer program.

import { supportingWeights } from "@minnorm/norms";
import { canModel } from "../milp/element-model.js";
import { minimizeByMilp } from "../milp/norm-milp.js";
import { topFactors } from "../run/objective.js";
import { Stopped } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import { MinorantSearch, type Search } from "../run/search.js";
import { descend } from "./descent.js";
import { IdealCounts } from "./ideal-counts.js";
import { IdealSweep } from "./ideal-vector.js";
import { proveOrdered } from "./ordered-norm.js";

const SWEEP_CALLS = 128;
const CALLS_BETWEEN_SLOPES = 16;
const MAX_BLACK_BOX_RANKS = 4096;
const MINORANTS = 8;
const CALLS_PER_MINORANT = 400;
/** With more useful elements than this, an integer program has no hope. */
export const MAX_FOR_MILP = 5000;

function slopesAt({ objective, run }: Search, sorted: Float64Array, ranks: number): Float64Array {
  if (run.clock.expired()) throw new Stopped();
  const point = new Float64Array(Math.max(ranks, sorted.length));
  point.set(sorted);
  // A black box is evaluated dozens of times, so a very long vector is cut short. That only lowers the weights.
  const isLong = !objective.norm.subgradient && objective.length === undefined && point.length > MAX_BLACK_BOX_RANKS;
  return supportingWeights(objective.norm, isLong ? point.subarray(0, MAX_BLACK_BOX_RANKS) : point);
}

export async function minimizeGeneral(scope: Scope): Promise<void> {
  const { search } = scope;
  const { norm, problem } = search.objective;
  const sweep = new IdealSweep(scope);
  const ranks = sweep.bounds.length;
  let importance = topFactors(slopesAt(search, search.leader.sorted, ranks), ranks);
  // A maximum of norms may turn to any rank, so every rank keeps some importance.
  const spread = (factors: Float64Array): Float64Array => {
    const base = factors.reduce((a, b) => a + b, 0) / ranks / 10;
    return factors.map((factor) => factor + base);
  };
  for (let call = 1; call <= SWEEP_CALLS && (await sweep.refine(spread(importance), 0)); call++) {
    const ideal = sweep.vector();
    search.raiseBound(norm.value(ideal));
    if (call % CALLS_BETWEEN_SLOPES === 0) importance = topFactors(slopesAt(search, ideal, ranks), ranks);
  }

  const ideal = sweep.vector();
  await followMinorants(scope, ideal);
  if (!canModel(problem)) return;
  const mostUseful = new IdealCounts(search, ideal, norm.value).largestUsefulCost();
  const useful = scope.costs.reduce((count, cost) => count + +(cost <= mostUseful), 0);
  if (useful <= MAX_FOR_MILP) await minimizeByMilp(search, mostUseful);
}

/** Each minorant is taken at the mean of the optima of those before, as in the Frank-Wolfe method. */
async function followMinorants(scope: Scope, ideal: Float64Array): Promise<void> {
  const { search } = scope;
  const ranks = ideal.length;
  const mean = new Float64Array(ranks);
  for (let round = 0, last = search.leader; round < MINORANTS; round++) {
    for (let rank = 0; rank < ranks; rank++) mean[rank] += ((last.sorted[rank] ?? 0) - mean[rank]) / (round + 1);
    const weights = new Float64Array(search.objective.length ?? scope.size);
    weights.set(slopesAt(search, mean, ranks));
    if (!(weights[0] > 0)) return;
    last = await descend(scope, weights, last);
    const minorant = new MinorantSearch(search, weights, last);
    await proveOrdered(scope.within(minorant), weights, ideal, CALLS_PER_MINORANT);
    last = minorant.leader;
  }
}
