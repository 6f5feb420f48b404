// What a problem package re-exports, so that one install is enough for its users.
export {
  type AllNormsResult,
  allNorms,
  type FrontierResult,
  frontier,
  InputError,
  methodsOf,
  type NormLike,
  type Problem,
  type Progress,
  type Result,
  type Rule,
  type SolveOptions,
  solve,
  solveBudgets,
  withRules,
} from "../index.js";
