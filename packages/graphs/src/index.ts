export { integralityGap } from "@minnorm/reduction";
export type { ChosenEdge, Edge, GraphInstance, Id, Pair } from "@minnorm/reduction/authoring";
export * from "@minnorm/reduction/solving";
export { assignment } from "./assignment/assignment.js";
export type {
  AssignmentInstance,
  AssignmentSolution,
  DenseAssignmentInstance,
  SparseAssignmentInstance,
} from "./assignment/definition.js";
export { cut } from "./cut/cut.js";
export type { CutSolution } from "./cut/definition.js";
export { assignmentGapInstance, cutGapInstance, type GapInstance, pathGapInstance } from "./gap-instances.js";
export { type PairingInstance, type PairingSolution, pairing } from "./pairing/pairing.js";
export type { PathSolution } from "./path/definition.js";
export { path } from "./path/path.js";
export { type PathAsAssignment, pathToAssignment } from "./path/path-to-assignment.js";
export type { RouteInstance } from "./route-fields.js";
export type { SpanningTreeInstance, SpanningTreeSolution } from "./spanning-tree/definition.js";
export { spanningTree } from "./spanning-tree/spanning-tree.js";
