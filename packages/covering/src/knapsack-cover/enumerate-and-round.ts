// Theorem 9. In d dimensions, rounding up an extreme point adds at most d items to a group, which is within
// (1 + δ)·2^j unless δ·2^j < d. The subsets of those early groups are enumerated: n^O(d/δ) LPs at worst.
// Half of ε goes to the budgets, as δ = ε/8, and half to the guesses of Theorem 5, which makes 4 + ε.
import type { BudgetMethod } from "@minnorm/reduction";
import type { Dimension } from "./dimension.js";
import { RoundingSearch } from "./rounding-search.js";

export function enumerateAndRound(dimensions: readonly Dimension[]): BudgetMethod {
  return {
    kind: "budget",
    name: "enumerate-and-round",
    createSolver(context) {
      const factor = 1 + context.epsilon / 8;
      return {
        factor,
        guarantee: 4 + context.epsilon,
        solve: (budgets) => new RoundingSearch(context, dimensions, budgets, factor, []).run(),
      };
    },
  };
}
