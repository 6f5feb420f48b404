export * from "@minnorm/reduction/solving";
export type * from "./instances.js";

export { intervalCover } from "./interval-cover/interval-cover.js";
export { knapsackCover } from "./knapsack-cover/knapsack-cover.js";
export { setCover } from "./set-cover/set-cover.js";
export type * from "./solutions.js";
export { treeCover } from "./tree-cover/tree-cover.js";
export { vertexCover } from "./vertex-cover/vertex-cover.js";
