export { InputError, type Norm, type NormLike } from "@minnorm/norms";
export { type AllNormsResult, allNorms } from "./all-norms.js";
export { budgetGroupOf, groupCountFor, validityOf } from "./budgets/groups.js";
export { type FrontierOptions, type FrontierPoint, type FrontierResult, frontier } from "./frontier.js";
export { type IntegralityGapResult, integralityGap } from "./integrality-gap.js";
export { type MatroidInstance, type MatroidSolution, matroidBasis } from "./matroids/matroid-basis.js";
export { graphicMatroid, type Matroid, partitionMatroid, uniformMatroid } from "./matroids/matroids.js";
export type * from "./method.js";
export { methodsOf } from "./methods/choose.js";
export { type MilpModel, milpModel } from "./milp-model.js";
export {
  DEFAULT_EPSILON,
  DEFAULT_TIME_LIMIT,
  type MethodOptions,
  type RunOptions,
  type SolveOptions,
} from "./options.js";
export type * from "./oracle.js";
export type { Plugin } from "./plugin.js";
export type { Counts, ElementPlace, Formulation, Infeasibility, Owners, Problem, Walk } from "./problem.js";
export { type Expression, type Program, recheckPoint } from "./program/program.js";
export type * from "./result.js";
export type { Rule, RuleUse } from "./rules/rule.js";
export { ruleUses, withBests, withRules } from "./rules/with-rules.js";
export type * from "./shortcuts.js";
export { solve } from "./solve.js";
export { type BudgetOptions, type BudgetResult, solveBudgets } from "./solve-budgets.js";
export type * from "./trace.js";
export { countOf, countsOf, normOfVector, totalOf, totalsOf, vectorLength, vectorOf } from "./vector.js";
