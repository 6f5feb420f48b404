// Rules on a model. Its elements are its columns, and an amount counts as often as its column's value says.
import type { Model } from "@minnorm/lp";
import { type Limit, useOf } from "../rules/limits.js";
import type { RuleUse } from "../rules/rule.js";
import { normOfVector } from "../vector.js";
import { evaluate, isBetween, objectiveAt, type ProgramProblem, vectorAt } from "./program.js";

/** All but the limits on norms of the outcomes. */
export function addLinearRules(model: Model, { costs, program }: ProgramProblem, limits: readonly Limit[]): void {
  for (const limit of limits) {
    const { min, max } = limit;
    if (limit.kind === "amounts") model.addRow(limit.elements, limit.amounts, { lower: min, upper: max });
    else if (limit.kind !== "norm") {
      const bounds = limit.kind === "require" ? { lower: 1 } : { lower: 0, upper: 0 };
      for (const column of limit.elements) model.addRow([column], 1, bounds);
    } else if (limit.norm === "objective") {
      const { constant } = program.objective;
      const [lower, upper] = [min - 1e-13 * Math.abs(min), max + 1e-13 * Math.abs(max)];
      model.addRow(
        Array.from(costs, (_, column) => column),
        costs,
        { lower: lower - constant, upper: upper - constant },
      );
    }
  }
}

export function programUses(problem: ProgramProblem, limits: readonly Limit[], values: Float64Array): RuleUse[] {
  const vector = vectorAt(problem, values);
  return limits.map((limit) => {
    const within = (used: number, size: number): RuleUse =>
      useOf(limit, used, isBetween(used, limit.min, limit.max, size));
    if (limit.kind === "norm") {
      const { norm } = limit;
      return norm === "objective"
        ? within(
            objectiveAt(problem, values),
            values.reduce((sum, x, j) => sum + Math.abs(x * problem.costs[j]), 0),
          )
        : within(normOfVector(problem, norm, vector), normOfVector(problem, norm, vector.map(Math.abs)));
    }
    const [used, size] = evaluate({ columns: limit.elements, coefficients: limit.amounts }, values);
    if (limit.kind === "amounts") return within(used, size);
    const [least, most] = limit.kind === "require" ? [1, Infinity] : [0, 0];
    return useOf(
      limit,
      used,
      limit.elements.every((column) => isBetween(values[column], least, most, 1)),
    );
  });
}
