import type { Problem } from "@minnorm/reduction";
import { Components, matroidFromGrower, readGraph } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { TreeOracle } from "./boruvka.js";
import { SPANNING_TREE, type SpanningTreeInstance, type SpanningTreeSolution } from "./definition.js";
import { formulateTree } from "./tree-model.js";

/** A tree that joins all nodes; edges have no direction. Trees form a matroid, so one is best under every norm. */
export function spanningTree(instance: SpanningTreeInstance): Problem<SpanningTreeSolution> {
  checkInstance("spanning-tree", [SPANNING_TREE], instance);
  const edges = readGraph(instance);
  const nodeCount = edges.fromNames.size;
  const solutionSize = Math.max(0, nodeCount - 1);
  const matroid = matroidFromGrower(() => {
    const components = new Components(nodeCount);
    return (e) => components.join(edges.from[e], edges.to[e]);
  });
  return {
    name: "spanning-tree",
    costs: edges.costs,
    solutionSize,
    matroid,
    maximize: instance.maximize ?? false,
    locate: (element) => edges.locate(element),
    createOracle: () => new TreeOracle(edges),
    formulate: (model) => formulateTree(model, edges),
    isFeasible: (selected) => selected.length === solutionSize && matroid.isIndependent(selected),
    describe: (selected) => ({ edges: selected.map((element) => edges.describe(element)) }),
  };
}
