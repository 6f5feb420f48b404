// Randomised rounding for set cover (Section 1, which leaves the details out). Solve the budget LP, and take each set
// with probability min(1, λx), where λ = ln 4m for m items. Some item stays bare with probability at most 1/4, and
// by Chernoff's bound some group passes 2λ·2^j with probability at most Σ (e/4)^(λ·2^j) < 1/2. So one LP and, on
// average, at most four draws give a 2λ-valid cover, and the factor 8·ln 4m + ε for every norm.
import {
  type BudgetAnswer,
  type BudgetMethod,
  type BudgetSolver,
  type Budgets,
  type MethodContext,
  validityOf,
} from "@minnorm/reduction";
import { budgetModel, scarcestFirst } from "../budget-model.js";
import { addRows, type CoverProgram } from "../program/program.js";
import { ProgramTally, withoutSpare } from "../program/tally.js";

export function randomRounding(program: CoverProgram): BudgetMethod {
  const boost = Math.log(4 * Math.max(1, program.demand.length));
  const factor = 2 * boost;
  const createSolver = ({ problem, openLp, random, limits, trace }: MethodContext): BudgetSolver => ({
    factor,
    async solve(budgets: Budgets): Promise<BudgetAnswer> {
      const { groupOf, groupCount } = budgets;
      const model = budgetModel(groupOf, groupCount, (group) => 2 ** group);
      addRows(model, program);
      const lp = openLp(model);
      const { status, values } = await lp.solve();
      lp.dispose();
      if (!values) return { status: status === "infeasible" ? "refuted" : "unknown" };

      const support = Array.from(values.keys()).filter((set) => values[set] > 0);
      const candidates = scarcestFirst(support, groupOf, problem.costs);
      do {
        const drawn = candidates.filter((set) => random() < boost * values[set]);
        trace?.({ step: "rounding", stage: "drawn", selected: drawn });
        const selected = validityOf(drawn, budgets) <= factor && withoutSpare(new ProgramTally(program), drawn);
        if (selected) return { status: "valid", selected };
        await limits.pause();
      } while (!limits.expired());
      return { status: "unknown" };
    },
  });
  return { kind: "budget", name: "random-rounding", createSolver };
}
