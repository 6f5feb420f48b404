import type { Problem } from "@minnorm/reduction";
import { checkFields, readFlag } from "@minnorm/reduction/authoring";
import { readGraph } from "../edge-list.js";
import type { SpanningTreeInstance } from "../instances.js";
import type { SpanningTreeSolution } from "../solutions.js";
import { TreeOracle } from "./boruvka.js";
import { Components } from "./components.js";
import { formulateTree } from "./tree-model.js";

/** A tree that joins all nodes; edges have no direction. Trees form a matroid, so one is best under every norm. */
export function spanningTree(instance: SpanningTreeInstance): Problem<SpanningTreeSolution> {
  checkFields(instance, "spanning-tree", ["edges", "nodes", "maximize"]);
  const edges = readGraph(instance);
  const nodeCount = edges.fromNames.size;
  const solutionSize = Math.max(0, nodeCount - 1);
  return {
    name: "spanning-tree",
    costs: edges.costs,
    solutionSize,
    matroid: true,
    maximize: readFlag(instance.maximize, "maximize", false),
    locate: (element) => edges.locate(element),
    createOracle: () => new TreeOracle(edges),
    formulate: (model) => formulateTree(model, edges),
    isFeasible(selected: readonly number[]): boolean {
      const components = new Components(nodeCount);
      return selected.length === solutionSize && selected.every((e) => components.join(edges.from[e], edges.to[e]));
    },
    describe: (selected) => ({ edges: selected.map((element) => edges.describe(element)) }),
  };
}
