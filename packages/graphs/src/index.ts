export * from "@minnorm/reduction/solving";
export { assignment } from "./assignment/assignment.js";
export { cut } from "./cut/cut.js";
export { assignmentGapInstance, cutGapInstance, type GapInstance, pathGapInstance } from "./gap-instances.js";
export type * from "./instances.js";
export { path } from "./path/path.js";
export { type PathAsAssignment, pathToAssignment } from "./path/path-to-assignment.js";
export type * from "./solutions.js";
export { spanningTree } from "./spanning-tree/spanning-tree.js";
