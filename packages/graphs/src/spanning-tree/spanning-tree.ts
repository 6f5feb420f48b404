import type { Problem } from "@minnorm/reduction";
import { readGraph } from "../edge-list.js";
import type { GraphInstance } from "../instances.js";
import type { SpanningTreeSolution } from "../solutions.js";
import { TreeOracle } from "./boruvka.js";
import { Components } from "./components.js";

/** A tree that joins all nodes; edges have no direction. Trees form a matroid, so one is best under every norm. */
export function spanningTree(instance: GraphInstance): Problem<SpanningTreeSolution> {
  const edges = readGraph(instance);
  const nodeCount = edges.fromNames.size;
  const solutionSize = Math.max(0, nodeCount - 1);
  return {
    name: "spanning-tree",
    costs: edges.costs,
    solutionSize,
    matroid: true,
    locate: (element) => edges.locate(element),
    createOracle: () => new TreeOracle(edges),
    isFeasible(selected: readonly number[]): boolean {
      const components = new Components(nodeCount);
      return selected.length === solutionSize && selected.every((e) => components.join(edges.from[e], edges.to[e]));
    },
    describe: (selected) => ({ edges: selected.map((element) => edges.describe(element)) }),
  };
}
