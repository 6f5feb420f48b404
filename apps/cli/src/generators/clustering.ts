import type { ClusteringInstance, Point } from "@minnorm/clustering";
import { between, type Generator, listOf } from "./generator.js";

/** Points in a square, with rounded distances. */
export const planeClustering: Generator<ClusteringInstance> = {
  unit: "points",
  maxSize: 3000,
  generate: (size, random) => ({
    k: Math.floor(Math.sqrt(size)),
    metric: "tsplib-euc",
    points: listOf(size, (): Point => [between(0, 1000, random), between(0, 1000, random)]),
  }),
};
