// One solution for every norm at once. With L_k the ideal vector's bound on Top_k, a subset is within the factor
// max_k Top_k / L_k of optimal under every symmetric monotone norm (Lemma 3 of the paper).

import { InputError, max, topSums } from "@minnorm/norms";
import { findFirstSolution, isGreedy } from "./auto/auto.js";
import { findBottleneck } from "./auto/bottleneck.js";
import { stepDown } from "./auto/descent.js";
import { IdealSweep } from "./auto/ideal-vector.js";
import { oracleFor } from "./milp/oracle-for.js";
import { checkOptions, RUN_OPTIONS, type RunOptions } from "./options.js";
import { type Problem, requireListed, requireProblem } from "./problem.js";
import type { Stats, StopReason } from "./result.js";
import { Attempts } from "./rules/attempts.js";
import { settleBests } from "./rules/bests.js";
import { explainConflict } from "./rules/conflict.js";
import { pricedProblem } from "./rules/priced-problem.js";
import { type Candidate, Incumbent } from "./run/incumbent.js";
import { Objective } from "./run/objective.js";
import { checkedSelection, OPTIMAL_GAP } from "./run/report.js";
import { Run } from "./run/run.js";
import { Scope } from "./run/scope.js";
import { Search } from "./run/search.js";
import { sketchAllNorms } from "./totals/all-norms-totals.js";
import { openTotals } from "./totals/minimize-totals.js";
import type { Vector } from "./vector.js";

interface AllNormsBase {
  readonly version: 1;
  readonly problem: string;
  readonly stoppedBy: StopReason;
  /** As in a `Result`. */
  readonly selected: readonly number[];
  readonly costs: readonly number[];
  readonly counts?: readonly number[];
  /** Largest first. Every feasible subset weakly majorizes it, so any norm of it bounds that norm's optimum. */
  readonly ideal: readonly number[];
  /** For counted costs: the people behind each entry of `ideal`. */
  readonly idealCounts?: readonly number[];
  readonly stats: Stats;
}

export type AllNormsResult<Solution = unknown> = AllNormsBase &
  (
    | {
        /** `optimal` means optimal under every norm. */
        readonly status: "optimal" | "feasible";
        /** Proved: under every norm, the pick is within this factor of the optimum. Null if stopped before any proof. */
        readonly factor: number | null;
        readonly solution: Solution;
      }
    | {
        readonly status: "infeasible" | "unknown";
        readonly factor: null;
        readonly solution: null;
        readonly reason?: string;
        readonly witness?: Readonly<Record<string, unknown>>;
      }
  );

const SWEEP_CALLS = 256;
const BALANCING_CALLS = 48;

/** Finds one solution that is near-optimal under every symmetric monotone norm, with its proved factor. */
export async function allNorms<Solution>(
  given: Problem<Solution>,
  options: RunOptions = {},
): Promise<AllNormsResult<Solution>> {
  requireProblem(given);
  checkOptions(options, RUN_OPTIONS);
  requireListed(given, "allNorms");
  const run = new Run(options);
  if (given.program) throw new InputError("allNorms needs a problem of chosen elements; solve a model for each norm");
  if (new Objective(given, max).lowest < 0 || given.maximize) {
    throw new InputError("allNorms needs costs of 0 or more, and no maximize; turn the scores into costs first");
  }
  const attempts = given.rules && new Attempts(run, given.rules.base, options);
  const bests = attempts && (await settleBests(attempts, given.rules?.limits ?? []));
  const problem = (
    attempts && bests ? await pricedProblem({ base: attempts.base, limits: bests.limits }, run) : given
  ) as Problem<Solution>;
  const isSettled = !bests || [...bests.searches.values()].every(({ status }) => status === "optimal");
  const objective = new Objective(problem, max);
  const pool: Candidate[] = [];
  const incumbent = new Incumbent(objective, { onCandidate: (candidate) => void pool.push(candidate) });
  const search = new Search(run, incumbent);
  let ideal = (): Vector => ({ sorted: new Float64Array(0) });

  await run.perform(async () => {
    if (bests?.failure?.status === "unknown") return run.clock.noteLimit();
    if (problem.owners) {
      const [whole, totals] = await openTotals(search, "quick");
      ideal = (): Vector => ({ sorted: totals.vector() });
      return sketchAllNorms(whole, totals, options.seed ?? 0);
    }
    const scope = new Scope(search, oracleFor(search.objective.problem, search.run));
    if (isGreedy(scope, await findFirstSolution(scope))) {
      ideal = (): Vector => search.leader;
      return;
    }
    const sweep = new IdealSweep(scope, true);
    ideal = (): Vector => ({ sorted: sweep.vector(), counts: sweep.counts });
    await findBottleneck(scope, (cost) => sweep.knowLargest(cost));
    const importance = (): Float64Array => sweep.bounds.map((bound) => 1 / bound / sweep.bounds.length);
    for (let call = 0; call < SWEEP_CALLS; call++) if (!(await sweep.refine(importance(), 0))) break;
    if (!sweep.counts) await balance(scope, ideal().sorted, fairest(pool, ideal()));
  });

  const head = { version: 1, problem: problem.name } as const;
  const limit = search.run.clock.stoppedBy ?? "method";
  const vector = ideal();
  const tail = {
    ideal: Array.from(vector.sorted, (cost) => objective.toUserUnits(cost)),
    ...(vector.counts && { idealCounts: Array.from(vector.counts) }),
    stats: run.stats,
  };
  if (pool.length === 0) {
    const nothing = { factor: null, selected: [], costs: [], solution: null };
    let { infeasibility } = incumbent.findings;
    if (infeasibility && attempts && bests) infeasibility = await explainConflict(attempts, bests.limits);
    return infeasibility
      ? { ...head, status: "infeasible", stoppedBy: "proof", ...nothing, ...infeasibility, ...tail }
      : { ...head, status: "unknown", stoppedBy: limit, ...nothing, ...tail };
  }
  const best = fairest(pool, vector);
  const factor = factorOf(best, vector);
  const optimal = isSettled && factor <= 1 + OPTIMAL_GAP;
  const selected = checkedSelection(incumbent, best);
  return {
    ...head,
    status: optimal ? "optimal" : "feasible",
    stoppedBy: optimal ? "proof" : limit,
    factor: factor < Infinity ? factor : null,
    selected,
    costs: Array.from(best.sorted, (cost) => objective.toUserUnits(cost)),
    ...(best.counts && { counts: Array.from(best.counts) }),
    solution: problem.describe(selected),
    ...tail,
  };
}

/** `majorizationFactor` for vectors that are sorted already, as a pool holds hundreds. */
function factorOf({ sorted, counts }: Vector, ideal: Vector): number {
  let factor = 1;
  // The ideal's sums are concave, so the ratio is greatest where an entry of the pick ends.
  let [entry, used] = [0, 0];
  for (let rank = 0, total = 0, bound = 0; rank < sorted.length && sorted[rank] > 0; rank++) {
    let people = counts?.[rank] ?? 1;
    total += people * sorted[rank];
    while (people > 0 && entry < ideal.sorted.length) {
      const left = (ideal.counts?.[entry] ?? 1) - used;
      bound += Math.min(people, left) * ideal.sorted[entry];
      [entry, used] = people < left ? [entry, used + people] : [entry + 1, 0];
      people -= left;
    }
    factor = Math.max(factor, total / bound);
  }
  return factor;
}

/** The least factor; among equals, the least total. */
function fairest(pool: readonly Candidate[], ideal: Vector): Candidate {
  const rated = pool.map((candidate) => ({ candidate, factor: factorOf(candidate, ideal) }));
  return rated.reduce((a, b) => ((b.factor - a.factor || b.candidate.total - a.candidate.total) < 0 ? b : a)).candidate;
}

/** Descends under an ordered norm that gains weight, at each step, on the rank that was furthest from its bound. */
async function balance(scope: Scope, ideal: Float64Array, start: Candidate): Promise<void> {
  const bounds = topSums(ideal);
  if (!(bounds[0] > 0)) return;
  const weights = new Float64Array(ideal.length);
  for (let call = 0, current = start; call < BALANCING_CALLS; call++) {
    const ratios = topSums(current.sorted, ideal.length).map((total, rank) => total / bounds[rank]);
    const worst = ratios.reduce((best, ratio, rank) => (ratio > ratios[best] ? rank : best), 0);
    if (ratios[worst] <= 1 + OPTIMAL_GAP) return;
    for (let rank = 0; rank <= worst; rank++) weights[rank] += bounds[0] / bounds[worst];
    current = (await stepDown(scope, weights, current.sorted)) ?? current;
  }
}
