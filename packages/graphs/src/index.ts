export {
  type AllNormsResult,
  allNorms,
  InputError,
  integralityGap,
  methodsOf,
  type NormLike,
  type Problem,
  type Progress,
  type Result,
  type SolveOptions,
  solve,
  solveBudgets,
} from "@minnorm/reduction";
export { assignment } from "./assignment/assignment.js";
export { cut } from "./cut/cut.js";
export { assignmentGapInstance, cutGapInstance, type GapInstance, pathGapInstance } from "./gap-instances.js";
export type * from "./instances.js";
export { path } from "./path/path.js";
export { type PathAsAssignment, pathToAssignment } from "./path/path-to-assignment.js";
export type * from "./solutions.js";
export { spanningTree } from "./spanning-tree/spanning-tree.js";
