export type { ChosenEdge, Edge, Id } from "@minnorm/reduction/authoring";
export * from "@minnorm/reduction/solving";
export type { SteinerTreeInstance, SteinerTreeSolution } from "./definition.js";
export { steinerTree } from "./steiner-tree.js";
