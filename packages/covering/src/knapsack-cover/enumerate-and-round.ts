// Theorem 9. In d dimensions, rounding up an extreme point adds at most d items to a group, which is within
// (1 + δ)·2^j unless δ·2^j < d. The subsets of those early groups are enumerated: n^O(d/δ) LPs at worst.
// Half of ε goes to the budgets, as δ = ε/8, and half to the guesses of Theorem 5, which makes 4 + ε.
import type { BudgetMethod } from "@minnorm/reduction";
import { alikeItems } from "./alike-items.js";
import type { Dimension } from "./dimension.js";
import { type RoundingRule, RoundingSearch } from "./rounding-search.js";

export function enumerateAndRound(dimensions: readonly Dimension[]): BudgetMethod {
  return {
    kind: "budget",
    name: "enumerate-and-round",
    createSolver(context) {
      const factor = 1 + context.epsilon / 8;
      const isEarly = (group: number): boolean => group > 0 && (factor - 1) * 2 ** group < dimensions.length;
      return {
        factor,
        guarantee: 4 + context.epsilon,
        solve(budgets) {
          const { groupOf } = budgets;
          const early = Array.from(groupOf.keys()).filter((item) => isEarly(groupOf[item]));
          const rule: RoundingRule = { factor, branchFirstOn: () => alikeItems(dimensions, early, groupOf) };
          return new RoundingSearch(context, dimensions, budgets, rule).run();
        },
      };
    },
  };
}
