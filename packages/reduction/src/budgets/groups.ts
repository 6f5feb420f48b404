import type { BudgetAnswer, BudgetSolver, Budgets } from "../method.js";
import type { Problem } from "../problem.js";

/** The paper's T. */
export function groupCountFor(elementCount: number): number {
  return Math.max(1, Math.ceil(Math.log2(elementCount)));
}

/**
 * `thresholds[s]` guesses the optimum's cost of rank 2^s. Group j holds the costs above `thresholds[j]` up to
 * `thresholds[j − 1]`, and the last group all below. A cost above the first threshold is forbidden, and gets 0.
 */
export function budgetGroupOf(cost: number, thresholds: ArrayLike<number>): number {
  let group = 0;
  while (group < thresholds.length && cost <= thresholds[group]) group++;
  return group;
}

export function budgetsFor(costs: Float64Array, thresholds: ArrayLike<number>): Budgets {
  return { groupCount: thresholds.length, groupOf: Int32Array.from(costs, (cost) => budgetGroupOf(cost, thresholds)) };
}

/** The least c for which the subset keeps to c·2^j elements of each group j; `Infinity` if it has a forbidden one. */
export function validityOf(selected: ArrayLike<number>, { groupOf, groupCount }: Budgets): number {
  const counts = new Float64Array(groupCount + 1);
  for (let i = 0; i < selected.length; i++) counts[groupOf[selected[i]]]++;
  return counts[0] > 0 ? Infinity : counts.reduce((most, count, group) => Math.max(most, count / 2 ** group), 0);
}

/** The solver's answer, after checking that it keeps its promise. */
export async function askSolver(problem: Problem, solver: BudgetSolver, budgets: Budgets): Promise<BudgetAnswer> {
  const answer = await solver.solve(budgets);
  if (answer.status !== "valid") return answer;
  const selected = Array.from(answer.selected).sort((a, b) => a - b);
  const validity = validityOf(selected, budgets);
  if (!(validity <= solver.factor * (1 + 1e-12))) {
    throw new Error(`a budget solver promised a ${solver.factor}-valid subset, and gave a ${validity}-valid one`);
  }
  if (!(problem.isFeasible(selected) || solver.accepts?.(selected))) {
    throw new Error(`a budget solver for ${problem.name} chose an infeasible subset`);
  }
  return { status: "valid", selected };
}
