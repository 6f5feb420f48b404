// Any ordered norm, to proven optimality given time. Descent finds solutions and the ideal vector a first bound.
// That bounds how many costs a better solution has at each level, and branching on those counts does the rest.
import { dot, topFactors } from "../run/objective.js";
import type { Scope } from "../run/scope.js";
import { CountBox, Levels } from "./count-box.js";
import { branchOnCounts } from "./count-branching.js";
import { descend, descendFromIdeal } from "./descent.js";
import { IdealCounts } from "./ideal-counts.js";
import { IdealSweep } from "./ideal-vector.js";
import { sumsOfWeights } from "./weight-sums.js";

const SWEEP_CALLS = 128;
const CALLS_BETWEEN_NARROWING = 8;

export async function minimizeOrdered(scope: Scope, weights: Float64Array): Promise<void> {
  const { search } = scope;
  await descend(scope, weights, search.leader, 3);
  const sweep = new IdealSweep(scope);
  const importance = topFactors(weights, sweep.bounds.length);
  for (let call = 0; call < SWEEP_CALLS; call++) {
    // Further lines are not worth their calls once they could only close a sliver of the gap.
    if (!(await sweep.refine(importance, (search.ceiling - search.incumbent.findings.bound) / 200))) break;
    const ideal = sweep.vector();
    search.raiseBound(dot(weights, ideal));
    if (call % CALLS_BETWEEN_NARROWING > 0) continue;
    const mostUseful = new IdealCounts(search, ideal, (sorted) => dot(weights, sorted)).largestUsefulCost();
    sweep.scope = sweep.scope.keepUpTo(sweep.scope.costs, mostUseful, 0.6);
  }
  await descendFromIdeal(sweep.scope, weights, sweep.vector());
  await proveOrdered(sweep.scope, weights, sweep.vector(), Infinity);
}

/** Searches the counts until the leader is proved optimal under `weights`, or about `calls` are spent. */
export async function proveOrdered(
  whole: Scope,
  weights: Float64Array,
  ideal: Float64Array,
  calls: number,
): Promise<void> {
  const { search } = whole;
  const lastCall = search.run.stats.oracleCalls + calls;
  await search.checkpoint();
  const idealCounts = new IdealCounts(search, ideal, (sorted) => dot(weights, sorted));
  const useful = whole.keepUpTo(whole.costs, idealCounts.largestUsefulCost());
  const box = CountBox.whole(new Levels(useful, sumsOfWeights(weights)));
  idealCounts.narrow(box);
  await branchOnCounts(box, lastCall);
}
