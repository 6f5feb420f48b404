// Any ordered norm, to proven optimality given time. Descent finds solutions and the ideal vector a first bound.
// Rounds of tightening and elimination then shrink the problem, and branching on counts finishes it.
import { dot } from "../run/objective.js";
import type { Scope } from "../run/scope.js";
import { CountBox, Levels } from "./count-box.js";
import { branchOnCounts } from "./count-branching.js";
import { descend } from "./descent.js";
import { IdealCounts } from "./ideal-counts.js";
import { IdealSweep, topFactors } from "./ideal-vector.js";
import { Tightening } from "./tightening.js";

const SWEEP_CALLS = 96;
const TIGHTENING_ROUNDS = 60;
/** Tightening goes on while a round leaves at most this share of the secants' gap. */
const STALLED = 0.97;

export async function minimizeOrdered(scope: Scope, weights: Float64Array): Promise<void> {
  const { search } = scope;
  await descend(scope, weights, search.leader, 3);
  const sweep = new IdealSweep(scope);
  const importance = topFactors(weights, sweep.bounds.length);
  for (let call = 0; call < SWEEP_CALLS; call++) {
    // Further lines are not worth their calls once they could only close a sliver of the gap.
    if (!(await sweep.refine(importance, (search.ceiling - search.bound) / 200))) break;
    search.raiseBound(dot(weights, sweep.vector()));
  }
  await descend(scope, weights, search.leader);
  await proveOrdered(scope, weights, sweep.vector(), Infinity);
}

/** Searches the counts until the leader is proved optimal under `weights`, or about `calls` are spent. */
export async function proveOrdered(
  whole: Scope,
  weights: Float64Array,
  ideal: Float64Array,
  calls: number,
): Promise<void> {
  const { search } = whole;
  const lastCall = search.oracleCalls + calls;
  await search.checkpoint();
  const idealCounts = new IdealCounts(search, ideal, (sorted) => dot(weights, sorted));
  let box = new CountBox(new Levels(whole.keepUpTo(whole.costs, idealCounts.largestUsefulCost()), weights));
  idealCounts.narrow(box);

  const tightening = new Tightening();
  let bound = -Infinity;
  for (let round = 0; !box.isEmpty; round++) {
    const { scope } = box.levels;
    const constant = box.costBySecants();
    const call = await scope.minimize({ cutoff: search.cutoff - constant, wantReducedCosts: true });
    const lastGap = search.ceiling - bound;
    bound = Math.max(bound, constant + call.bound);
    search.raiseBound(bound);
    if (search.closes(bound)) return;

    const slack = search.closingBound - constant - call.bound;
    const useful = scope.keepUpTo(
      call.reducedCosts ?? scope.transformed,
      slack + (call.reducedCosts ? 0 : call.bound),
      0.9,
    );
    if (useful !== scope) {
      const wider = box;
      box = new CountBox(new Levels(useful, weights));
      box.inherit(wider);
    }
    const gap = search.ceiling - bound;
    if (box.isEmpty || gap > STALLED * lastGap || round === TIGHTENING_ROUNDS || search.oracleCalls >= lastCall) break;
    await tightening.round(box, gap);
  }
  await branchOnCounts(box, bound, lastCall);
}
