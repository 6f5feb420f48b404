// The heuristic of Takahashi and Matsuyama, within twice the optimum: join the nearest terminal to the tree by a
// shortest path, until all are in. A cheapest spanning tree of the nodes reached, once pruned, is then no worse.
import type { Infeasibility, MinSumOracle, OracleAnswer } from "@minnorm/reduction";
import FlatQueue from "flatqueue";
import { Graph } from "./graph.js";

export function nearestTerminalOracle(
  { nodeCount, ends, element }: Graph,
  terminals: readonly number[],
  explain: () => Infeasibility,
): MinSumOracle {
  return {
    factor: 2,
    minimize(costs: Float64Array): OracleAnswer {
      const graph = new Graph(nodeCount, ends, costs, element);
      // A forbidden edge is never on a shortest path, and comes too late for the spanning tree.
      const selected = terminals.length === 0 ? [] : growTree(graph, terminals, terminals[0], () => true);
      if (!selected) return { infeasible: true, explain };
      return { selected, lowerBound: selected.reduce((total, e) => total + costs[e], 0) / 2 };
    },
  };
}

/** Uses only the arcs that `isUsable` accepts to choose the nodes. Undefined if they miss a terminal. */
export function growTree(
  graph: Graph,
  terminals: readonly number[],
  root: number,
  isUsable: (arc: number) => boolean,
): number[] | undefined {
  const { start, leaving, ends, cost, nodeCount } = graph;
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const via = new Int32Array(nodeCount);
  const inTree = new Uint8Array(nodeCount);
  const missing = new Set(terminals);
  const queue = new FlatQueue<number>();
  const take = (node: number): void => {
    inTree[node] = 1;
    distance[node] = 0;
    missing.delete(node);
    queue.push(node, 0);
  };
  take(root);
  while (missing.size > 0) {
    const reached = queue.peekValue();
    if (reached === undefined) return undefined;
    const node = queue.pop() as number;
    if (reached > distance[node]) continue;
    if (missing.has(node)) for (let on = node; !inTree[on]; on = ends[via[on]]) take(on);
    else {
      for (let i = start[node]; i < start[node + 1]; i++) {
        const arc = leaving[i];
        const through = reached + cost[arc >> 1];
        if (through >= distance[ends[arc ^ 1]] || !isUsable(arc)) continue;
        distance[ends[arc ^ 1]] = through;
        via[ends[arc ^ 1]] = arc;
        queue.push(ends[arc ^ 1], through);
      }
    }
  }
  const inside = graph.edgesWhere((e) => inTree[ends[2 * e]] + inTree[ends[2 * e + 1]] === 2);
  return graph.treeWithin(
    inside.sort((a, b) => cost[a] - cost[b]),
    terminals,
  );
}
