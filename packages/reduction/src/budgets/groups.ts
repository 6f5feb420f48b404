import { InputError } from "@minnorm/norms";
import { fieldError, readList } from "../checking/fields.js";
import type { BudgetAnswer, BudgetSolver, Budgets, MethodContext } from "../method.js";
import type { Problem } from "../problem.js";
import type { TraceStep } from "../trace.js";

/** The paper's T. */
export function groupCountFor(elementCount: number): number {
  return Math.max(1, Math.ceil(Math.log2(elementCount)));
}

/** A user's group for each element: from 1, 0 to forbid it, or `Infinity` where they gave `null` for no budget. */
export function readGroups({ costs }: Problem, groups: ArrayLike<number | null>): Float64Array {
  if (readList(groups, "groups").length !== costs.length) {
    throw new InputError(`groups has ${groups.length} entries for ${costs.length} elements; give one each`, {
      path: ["groups"],
    });
  }
  return Float64Array.from(groups, (group, e) => {
    if (group === null || (Number.isInteger(group) && group >= 0))
      return costs[e] === Infinity ? 0 : (group ?? Infinity);
    throw fieldError(["groups", e], group, "give a group from 1, null for no budget, or 0 to forbid the element");
  });
}

/** The elements of each group that has any, from the first group up. */
export function membersByGroup(groupOf: ArrayLike<number>): [group: number, elements: number[]][] {
  const members = new Map<number, number[]>();
  for (let e = 0; e < groupOf.length; e++) if (!members.get(groupOf[e])?.push(e)) members.set(groupOf[e], [e]);
  return [...members].sort(([a], [b]) => a - b);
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
export function validityOf(selected: ArrayLike<number>, { groupOf }: Budgets): number {
  return validityIn(selected, groupOf);
}

/** The same for any groups, such as those of `readGroups`. */
export function validityIn(selected: ArrayLike<number>, groupOf: ArrayLike<number>): number {
  const held = membersByGroup(Array.from(selected, (e) => groupOf[e]));
  return Math.max(0, ...held.map(([group, { length }]) => (group === 0 ? Infinity : length / 2 ** group)));
}

/** The solver's answer, after checking that it keeps its promise. */
export async function askSolver(
  { problem, trace }: MethodContext,
  solver: BudgetSolver,
  budgets: Budgets,
): Promise<BudgetAnswer> {
  trace?.(budgetsStep(budgets));
  const answer = await solver.solve(budgets);
  if (answer.status !== "valid") {
    trace?.({ step: "answer", status: answer.status });
    return answer;
  }
  const selected = Array.from(answer.selected).sort((a, b) => a - b);
  const validity = validityOf(selected, budgets);
  if (!(validity <= solver.factor * (1 + 1e-12))) {
    throw new Error(`a budget solver promised a ${solver.factor}-valid subset, and gave a ${validity}-valid one`);
  }
  if (!(problem.isFeasible(selected) || solver.accepts?.(selected))) {
    throw new Error(`a budget solver for ${problem.name} chose an infeasible subset`);
  }
  trace?.({ step: "answer", status: "valid", selected, validity });
  return { status: "valid", selected };
}

function budgetsStep({ groupOf }: Budgets): TraceStep {
  const groups = membersByGroup(groupOf).map(([group, elements]) => ({ group, budget: group && 2 ** group, elements }));
  return { step: "budgets", groups };
}
