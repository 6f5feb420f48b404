// What a problem package re-exports, so that one install is enough for its users.
export {
  type AllNormsResult,
  allNorms,
  InputError,
  methodsOf,
  type NormLike,
  type Problem,
  type Progress,
  type Result,
  type SolveOptions,
  solve,
  solveBudgets,
} from "../index.js";
