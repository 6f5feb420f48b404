// Theorem 6. Give group j the cost 2^−j. A 1-valid subset then costs at most T, the number of groups, and a subset
// that costs at most αT is αT-valid. So an α-approximation for min-sum gives the factor 4αT + ε for every norm.
import type { BudgetAnswer, BudgetMethod, BudgetSolver, Budgets, MethodContext } from "../method.js";
import { groupCountFor } from "./groups.js";

export const weightedSum: BudgetMethod = {
  kind: "budget",
  name: "weighted-sum",
  createSolver({ problem, createOracle, limits }: MethodContext): BudgetSolver {
    const oracle = problem.createApproximation?.() ?? createOracle();
    const factor = (oracle.factor ?? 1) * groupCountFor(problem.costs.length);
    return {
      factor,
      async solve({ groupOf, groupCount }: Budgets): Promise<BudgetAnswer> {
        const costs = Float64Array.from(groupOf, (group) => (group === 0 ? Infinity : 2 ** -group));
        // Totals are multiples of the last group's cost.
        const cutoff = groupCount + 2 ** -(groupCount + 1);
        for (const effort of ["quick", "exact"] as const) {
          const answer = await oracle.minimize(costs, { effort, cutoff, limits, offer: () => {} });
          if (answer.infeasible) return { status: "refuted" };
          const { selected, lowerBound } = answer;
          const total = Array.from(selected ?? []).reduce((sum, e) => sum + costs[e], 0);
          if (selected && total <= factor) return { status: "valid", selected };
          if (lowerBound > groupCount * (1 + 1e-12)) return { status: "refuted" };
          if (limits.expired()) break;
          if (selected && effort === "exact" && oracle.factor !== undefined) return { status: "refuted" };
        }
        return { status: "unknown" };
      },
    };
  },
};
