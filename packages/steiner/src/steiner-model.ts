import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import type { Graph } from "./graph.js";

const MAX_FLOW_COLUMNS = 30_000;

/**
 * The tree is directed away from the first terminal, which sends a unit of flow to each other one along it. A flow of
 * its own for each terminal gives the best bound; where that is too large, terminals share flows.
 */
export function formulateSteiner(model: Model, graph: Graph, terminals: readonly number[]): Formulation {
  const { ends, start, leaving, nodeCount } = graph;
  const [root, ...others] = terminals;
  const used = ends.map(() => model.addColumn({ upper: 1 }));
  for (let e = 0; 2 * e < ends.length; e++) model.addRow([e, used[2 * e], used[2 * e + 1]], [-1, 1, 1], { upper: 0 });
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
