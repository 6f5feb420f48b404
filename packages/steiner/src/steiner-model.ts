import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import { addReachingFlow } from "@minnorm/reduction/authoring";
import type { Graph } from "./graph.js";

const MAX_FLOW_COLUMNS = 30_000;

/**
 * The tree is directed away from the first terminal, which sends a unit of flow to each other one along it. A flow of
 * its own for each terminal gives the best bound; where that is too large, terminals share flows.
 */
export function formulateSteiner(
  model: Model,
  graph: Graph,
  terminals: readonly number[],
  favoured?: Int32Array,
): Formulation {
  const { ends, start, leaving, nodeCount } = graph;
  const [root, ...others] = terminals;
  const used = ends.map(() => model.addColumn({ upper: 1 }));
  for (let e = 0; 2 * e < ends.length; e++)
    model.addRow([e, used[2 * e], used[2 * e + 1]], [-1, 1, 1], { lower: favoured ? 0 : -Infinity, upper: 0 });
  if (favoured) allowOnlyTrees(model, graph, terminals, used, favoured);
  const flowCount = Math.min(others.length, Math.max(1, Math.floor(MAX_FLOW_COLUMNS / (ends.length + nodeCount))));
  for (let index = 0; index < flowCount; index++) {
    const sinks = new Set(others.filter((_, i) => i % flowCount === index));
    const flow = used.map((column) => {
      const amount = model.addColumn({ upper: sinks.size });
      model.addRow([amount, column], [1, -sinks.size], { upper: 0 });
      return amount;
    });
    for (let node = 0; node < nodeCount; node++) {
      if (node === root) continue;
      const arcs = Array.from(leaving.subarray(start[node], start[node + 1]));
      const kept = +sinks.has(node);
      model.addRow(
        arcs.flatMap((arc) => [flow[arc ^ 1], flow[arc]]),
        arcs.flatMap(() => [1, -1]),
        { lower: kept, upper: kept },
      );
    }
  }
  return { decode: (chosen) => graph.treeWithin(chosen, terminals) ?? chosen };
}

/** One arc at most enters a node, and none the root. A branch goes on until it meets a terminal. */
function allowOnlyTrees(
  model: Model,
  graph: Graph,
  terminals: readonly number[],
  used: Int32Array,
  favoured: Int32Array,
): void {
  const { ends, start, leaving, nodeCount } = graph;
  const isTerminal = new Set(terminals);
  for (let node = 0; node < nodeCount; node++) {
    const out = Array.from(leaving.subarray(start[node], start[node + 1]));
    const entering = out.map((arc) => used[arc ^ 1]);
    model.addRow(entering, 1, { upper: node === terminals[0] || terminals.length < 2 ? 0 : 1 });
    if (isTerminal.has(node)) continue;
    model.addRow([...entering, ...out.map((arc) => used[arc])], [...out.map(() => 1), ...out.map(() => -1)], {
      upper: 0,
    });
  }
  const head = ends.map((_, arc) => ends[arc ^ 1]);
  const element = ends.map((_, arc) => arc >> 1);
  addReachingFlow(model, { nodeCount, tail: ends, head, element, column: used }, terminals[0], favoured);
}
