export type { ChosenEdge, Edge, Id } from "@minnorm/reduction/authoring";
export * from "@minnorm/reduction/solving";
export { type SteinerTreeInstance, type SteinerTreeSolution, steinerTree } from "./steiner-tree.js";
