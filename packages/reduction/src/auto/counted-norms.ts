// Norms of counted costs that are neither a sum over the worst-off nor ℓp. No list has an entry for each person: the
// ideal vector has a few hundred steps, and an ordered norm is known by the sums of its weights.
import { countedWeights } from "@minnorm/norms";
import { canModel } from "../milp/element-model.js";
import { dearestUsefulCost, minimizeByMilp } from "../milp/norm-milp.js";
import type { Candidate } from "../run/incumbent.js";
import type { Scope } from "../run/scope.js";
import { CountBox, Levels } from "./count-box.js";
import { branchOnCounts } from "./count-branching.js";
import { stepDown } from "./descent.js";
import { MAX_FOR_MILP } from "./general-norm.js";
import { IdealSweep } from "./ideal-vector.js";
import { sumsOfNorm } from "./weight-sums.js";

const SWEEP_CALLS = 128;
const CALLS_BETWEEN_DESCENTS = 16;
const DESCENT_STEPS = 8;

export async function minimizeCountedNorm(scope: Scope): Promise<void> {
  const { search } = scope;
  const { objective } = search;
  await boundByIdeal(scope);
  const sums = sumsOfNorm(objective);
  const useful = scope.keepUpTo(scope.costs, dearestUsefulCost(search));
  if (sums) await branchOnCounts(CountBox.whole(new Levels(useful, sums)), Infinity);
  else if (canModel(objective.problem) && useful.size <= MAX_FOR_MILP) await minimizeByMilp(search);
}

/** Descent for picks and the ideal vector for a bound, under any norm. */
export async function boundByIdeal(scope: Scope): Promise<void> {
  const { search } = scope;
  const { objective } = search;
  const weightsEach = (costs: Float64Array, counts: Float64Array): Float64Array =>
    countedWeights(objective.norm, { costs, counts }, objective.length).map((weight, at) => weight / counts[at]);
  const descend = async (start: Candidate): Promise<void> => {
    for (let step = 0, current = start; step < DESCENT_STEPS && current.value > 0; step++) {
      const { sorted, counts = sorted.map(() => 1) } = current;
      const next = await stepDown(scope, weightsEach(sorted, counts), sorted);
      if (!next || next.value >= current.value * (1 - 1e-4)) return;
      current = next;
    }
  };
  await descend(search.leader);
  const sweep = new IdealSweep(scope);
  const counts = sweep.counts ?? sweep.bounds.map(() => 1);
  for (let call = 1, descended = search.leader; call <= SWEEP_CALLS; call++) {
    const weights = weightsEach(sweep.reachedVector(), counts);
    const importance = weights.map((weight, at) => weight - (weights[at + 1] ?? 0));
    if (!(await sweep.refine(importance, (search.ceiling - search.incumbent.findings.bound) / 200))) break;
    search.raiseBound(objective.value(sweep.vector(), sweep.counts) * (1 - 1e-13));
    if (call % CALLS_BETWEEN_DESCENTS > 0 || descended === search.leader) continue;
    await descend(search.leader);
    descended = search.leader;
  }
}
