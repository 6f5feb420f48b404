// Theorem 16 on a forest whose groups need not rise. A node in no later group than some ancestor is left out, and
// that ancestor stands in for it. Group j may then stand in for all groups up to j, so c₀ is 2: the cover is 9-valid,
// and the factor for norms is 36 + ε. Where no group falls from ancestor to descendant, c₀ is 1 and it is 5-valid.
import type { BudgetMethod, Budgets } from "@minnorm/reduction";
import type { Forest } from "./forest.js";
import { contract, type GroupedForest } from "./grouped-forest.js";
import { roundedValidity, solveTreeBudgets } from "./tree-budgets.js";

const VALIDITY_WITH_STAND_INS = 2;

/** A 1-valid cover of the forest gives a `validity`-valid one of `tree`, which is undefined if there is no cover. */
export function withRisingGroups(forest: Forest, budgets: Budgets): { tree?: GroupedForest; validity: number } {
  const { groupOf, groupCount } = budgets;
  let validity = 1;
  const keeps = (node: number, keptAbove: number): boolean => {
    const [own, above] = [groupOf[node], keptAbove < 0 ? 0 : groupOf[keptAbove]];
    // The last group's budget never binds, so it stands in at no cost.
    if (own > 0 && own < above && above < groupCount) validity = VALIDITY_WITH_STAND_INS;
    return own > above;
  };
  const tree = contract({ forest, ...budgets }, keeps, forest.leaves());
  return { tree, validity };
}

export function treeCoverMethod(forest: Forest): BudgetMethod {
  return {
    kind: "budget",
    name: "tree-cover",
    createSolver: (context) => ({
      factor: roundedValidity(VALIDITY_WITH_STAND_INS),
      solve(budgets) {
        const { tree, validity } = withRisingGroups(forest, budgets);
        return tree ? solveTreeBudgets(tree, validity, context) : { status: "refuted" };
      },
    }),
  };
}
