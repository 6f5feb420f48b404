// Theorem 5, from budgets to norms. Give group j the cost 2^(−j/2), and take f = max_k Top_k / √k. A 1-valid subset
// has f ≤ 2√2, and one with f ≤ 2√2·c holds at most 8c²·2^j elements of group j. The paper states 47c².

import { type CustomNorm, customNorm, topSums } from "@minnorm/norms";
import type { BudgetAnswer, Budgets } from "../method.js";
import { DEFAULT_EPSILON, type SolveOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";
import { solve } from "../solve.js";

const MAX_FOR_VALID = 2 * Math.SQRT2;
/** No approximation that is any use picks an element this dear while a 1-valid subset exists. */
const FORBIDDING_COST = 1e5;

function steepestRank(sorted: readonly number[]): { count: number; value: number } {
  return topSums(sorted).reduce(
    (best, total, rank) =>
      total / Math.sqrt(rank + 1) > best.value ? { count: rank + 1, value: total / Math.sqrt(rank + 1) } : best,
    { count: 1, value: 0 },
  );
}

export const budgetNorm: CustomNorm = customNorm((sorted) => steepestRank(sorted).value, {
  name: "budget-norm",
  subgradient(sorted: readonly number[]): number[] {
    const { count } = steepestRank(sorted);
    return new Array(count).fill(1 / Math.sqrt(count));
  },
});

/** The approximation is `options.method`. Its c is its guarantee, or 1 + ε where it searches by the gap. */
export async function solveThroughNorm(
  problem: Problem,
  { groupOf }: Budgets,
  options: SolveOptions,
): Promise<{ answer: BudgetAnswer; factor: number; result: Result }> {
  const costs = Float64Array.from(groupOf, (group, e) =>
    problem.costs[e] === Infinity ? Infinity : group === 0 ? FORBIDDING_COST : 2 ** (-group / 2),
  );
  const epsilon = options.epsilon ?? DEFAULT_EPSILON;
  const recosted: Problem = Object.create(problem, { costs: { value: costs }, maximize: { value: false } });
  const result = await solve(recosted, budgetNorm, { ...options, gap: epsilon / (1 + epsilon) });
  const factor = 8 * Math.max(1 + epsilon, result.guarantee ?? 1) ** 2;
  if (result.status === "infeasible" || (result.lowerBound ?? 0) > MAX_FOR_VALID) {
    return { answer: { status: "refuted" }, factor, result };
  }
  const isAllowed = result.selected.every((e) => groupOf[e] > 0);
  const isValid = result.value !== null && !result.relaxed && isAllowed && result.value ** 2 <= factor;
  return { answer: isValid ? { status: "valid", selected: result.selected } : { status: "unknown" }, factor, result };
}
