// Logarithmic budgeted optimisation (LogBgt, Definition 4 of the paper), posed directly.

import { InputError } from "@minnorm/norms";
import { solveThroughNorm } from "./budgets/budgets-to-norm.js";
import { askSolver, groupCountFor, readGroups, validityIn } from "./budgets/groups.js";
import type { BudgetAnswer, Budgets, Method } from "./method.js";
import { chooseMethod } from "./methods/choose.js";
import { methodContext } from "./methods/method-context.js";
import { checkOptions, METHOD_OPTIONS, type MethodOptions, RUN_OPTIONS, type RunOptions } from "./options.js";
import { type Problem, requireProblem } from "./problem.js";
import type { Stats } from "./result.js";
import { Run } from "./run/run.js";

export interface BudgetOptions extends RunOptions, MethodOptions {
  /** A budget method, by default `weighted-sum`. Any other method is used as a norm approximation (Theorem 5). */
  readonly method?: string | Method;
  /** Uses even a budget method as a norm approximation. */
  readonly throughNorm?: boolean;
}

export interface BudgetResult<Solution = unknown> {
  readonly version: 1;
  readonly problem: string;
  /** `refuted` proves that no 1-valid subset exists. */
  readonly status: BudgetAnswer["status"];
  /** A `valid` subset holds at most `factor`·2^j elements of each group j. */
  readonly factor: number;
  /** The least factor for which this subset does; null without one. */
  readonly validity: number | null;
  readonly selected: readonly number[];
  readonly solution: Solution | null;
  /** From a bi-criteria method: the subset falls short of the problem's own demands. */
  readonly relaxed?: true;
  readonly method: string;
  readonly stats: Stats;
}

/**
 * Finds a feasible subset with about 2^j elements of each group j, or proves that none keeps to exactly that.
 * `groups` gives each element's group from 1, `null` for no budget, or 0 to forbid it. Costs only break ties.
 */
export async function solveBudgets<Solution>(
  problem: Problem<Solution>,
  groups: ArrayLike<number | null>,
  options: BudgetOptions = {},
): Promise<BudgetResult<Solution>> {
  requireProblem(problem);
  checkOptions(options, [...RUN_OPTIONS, ...METHOD_OPTIONS, "method", "throughNorm"]);
  if (problem.rules ?? problem.program) throw new InputError("budgets know no rules and no models; use solve");
  if (problem.owners) throw new InputError("budgets count single elements, and know no totals; leave the totals out");
  const given = readGroups(problem, groups);
  const groupCount = groupCountFor(given.length);
  // From the last group on, a budget is at least the number of elements, so solvers need not tell those groups apart.
  const budgets: Budgets = { groupCount, groupOf: Int32Array.from(given, (group) => Math.min(group, groupCount)) };
  const { throughNorm, ...rest } = options;
  const method = chooseMethod(problem, options.method ?? "weighted-sum");
  const report = (answer: BudgetAnswer, factor: number, stats: Stats): BudgetResult<Solution> => {
    const selected = answer.status === "valid" ? Array.from(answer.selected) : undefined;
    return {
      version: 1,
      problem: problem.name,
      status: answer.status,
      factor,
      validity: selected ? validityIn(selected, given) : null,
      selected: selected ?? [],
      solution: selected ? problem.describe(selected) : null,
      ...(selected && !problem.isFeasible(selected) && { relaxed: true }),
      method: method.name,
      stats,
    };
  };
  if (throughNorm || method.kind !== "budget") {
    const { answer, factor, result } = await solveThroughNorm(problem, budgets, {
      ...rest,
      method: options.method ?? method.name,
    });
    return report(answer, factor, result.stats);
  }

  const run = new Run(options);
  let answer: BudgetAnswer = { status: "unknown" };
  let factor = 1;
  await run.perform(async () => {
    const context = methodContext(problem, run, options);
    const solver = method.createSolver(context);
    factor = solver.factor;
    await run.checkpoint();
    run.count("budgetCalls");
    answer = await askSolver(context, solver, budgets);
  });
  return report(answer, factor, run.stats);
}
