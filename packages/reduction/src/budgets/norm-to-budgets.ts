// Theorem 5, from norms to budgets. If t_s is the optimum's cost of rank 2^s, it has fewer than 2^j costs in group j,
// so it is 1-valid; and a c-valid subset has at most 4c times its top-k sums, so at most 4c times its norm.

import { findFirstSolution } from "../auto/auto.js";
import { IdealSweep } from "../auto/ideal-vector.js";
import type { BudgetMethod } from "../method.js";
import { checkApproximable, methodContext } from "../methods/method-context.js";
import { oracleFor } from "../milp/oracle-for.js";
import type { MethodOptions, RunOptions } from "../options.js";
import { Incumbent } from "../run/incumbent.js";
import { untilStopped } from "../run/run.js";
import { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { searchGuessBoxes } from "./guess-boxes.js";
import { enumerateGuesses } from "./guess-enumeration.js";
import { GuessTrials } from "./guess-trials.js";

const SWEEP_CALLS = 40;
/** The share of the time limit that the ideal vector may take. */
const SWEEP_TIME = 0.4;
/** The multiples of the ideal vector's profile that are tried first. */
const LIKELY_SCALES = [1, 1.05, 1.15, 1.3, 1.6, 2.2];
const LIKELY_SOLUTIONS = 3;

export async function runBudgetMethod(
  search: Search,
  method: BudgetMethod,
  options: RunOptions & MethodOptions,
): Promise<void> {
  checkApproximable(search, method.name);
  const context = methodContext(search.objective.problem, search.run, options);
  const solver = method.createSolver(context);
  const guarantee = solver.guarantee ?? 4 * solver.factor + context.epsilon;
  search.incumbent.claimFactor(guarantee);
  if (solver.accepts) search.incumbent.acceptAlso(solver.accepts.bind(solver));
  const trials = new GuessTrials(search, solver, context);

  const { guesses = "search" } = options;
  // Even with no calls for the vector, the oracle is asked whether there is any solution, as it can say why not.
  const ideal = await idealVector(search, guesses === "search" ? SWEEP_CALLS : 0);
  if (search.incumbent.findings.infeasibility) return;
  if (guesses === "search" && ideal) {
    search.raiseBound(search.objective.norm.value(ideal));
    await tryLikelyGuesses(trials, ideal);
  }
  const mayBeFeasible = await (guesses === "enumerate"
    ? enumerateGuesses(trials, solver.factor, guarantee)
    : searchGuessBoxes(trials, guarantee));
  if (mayBeFeasible || search.incumbent.findings.best) return;
  if (ideal) throw new Error(`${method.name} refuted every guess on a feasible instance`);
  search.incumbent.proveInfeasible({ reason: "the budget solver refutes even budgets that allow every element" });
}

/** A bound for all guesses at once. It has an incumbent of its own, so that none of its solutions reaches the result. */
async function idealVector(search: Search, calls: number): Promise<Float64Array | undefined> {
  const { objective, run } = search;
  const { clock } = run;
  const { problem } = objective;
  if (!problem.createOracle && !problem.formulate && !problem.matroid) return undefined;
  const aside = new Search(run, new Incumbent(objective));
  let sweep: IdealSweep | undefined;
  await untilStopped(async () => {
    const scope = new Scope(aside, oracleFor(problem, run));
    await findFirstSolution(scope);
    sweep = new IdealSweep(scope);
    const importance = sweep.bounds.map((_, rank) => 1 / (rank + 1) ** 2);
    for (let call = 0; call < calls && (await sweep.refine(importance, 0)); call++) {
      if (clock.seconds() < SWEEP_TIME * clock.timeLimit) continue;
      // From here on the run depends on the clock.
      clock.noteLimit();
      break;
    }
  });
  const { infeasibility } = aside.incumbent.findings;
  if (infeasibility) search.incumbent.proveInfeasible(infeasibility);
  return sweep?.vector();
}

/** The optimum lies a little above the ideal vector, so guesses there give the best subsets, not only bounded ones. */
async function tryLikelyGuesses(trials: GuessTrials, ideal: Float64Array): Promise<void> {
  let found = 0;
  for (const scale of LIKELY_SCALES) {
    const profile = Array.from({ length: trials.length }, (_, s) => {
      // An average over the ranks, as the ideal vector's entries are, may fall between two costs.
      const wanted = scale * (ideal[2 ** s - 1] ?? 0);
      const below = trials.levelAtMost(wanted);
      return trials.levels[Math.min(trials.levels.length - 1, below + +(trials.levels[below] < wanted * (1 - 1e-9)))];
    });
    if ((await trials.attempt(profile)) === "valid" && ++found === LIKELY_SOLUTIONS) return;
  }
}
