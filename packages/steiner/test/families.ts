import fc from "fast-check";
import { between, COST_STYLES, listOf, minimalSubsetsOf, numbers } from "../../reduction/test/brute-force.js";
import { steinerTree } from "../src/index.js";

export const instances = fc
  .tuple(fc.constantFrom(...COST_STYLES), between(2, 7), between(5, 11))
  .chain(([cost, nodeCount, edgeCount]) => {
    const node = between(0, nodeCount - 1);
    return fc.record({
      nodes: fc.constant(numbers(nodeCount)),
      edges: listOf(fc.record({ from: node, to: node, cost }), edgeCount),
      terminals: between(0, 5).chain((count) => listOf(node, count)),
    });
  });

export function allTrees({ nodes, edges, terminals }) {
  return minimalSubsetsOf(edges.length, (subset) => {
    const reached = new Set(terminals.slice(0, 1));
    for (const { from, to } of nodes.flatMap(() => subset.map((e) => edges[e]))) {
      if (reached.has(from) || reached.has(to)) reached.add(from).add(to);
    }
    return terminals.every((node) => reached.has(node));
  });
}

export const FAMILIES = [["Steiner trees", instances, steinerTree, allTrees]];
