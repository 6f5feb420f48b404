export type { Id, Metric, Point } from "@minnorm/reduction/definition";
export * from "@minnorm/reduction/solving";
export { clustering } from "./clustering.js";
export type { ClusteringInstance, ClusteringSolution, DistanceInstance, PointInstance } from "./definition.js";
