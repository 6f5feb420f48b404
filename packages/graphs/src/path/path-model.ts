import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import { addReachingFlow, bucketsBy } from "@minnorm/reduction/authoring";
import { addArcColumns } from "../arc-columns.js";
import { type Network, tailsOf } from "../network.js";
import { Dijkstra } from "./dijkstra.js";

/** One unit of flow that leaves no node twice. A directed path thus has one cost term a node. */
export function formulatePath(
  model: Model,
  { arcs, edges, source, target, directed, nodeCount }: Network,
  favoured?: Int32Array,
): Formulation {
  const column = directed ? arcs.element : addArcColumns(model, arcs, edges.count);
  if (directed) {
    const unusable = new Uint8Array(edges.count).fill(1);
    for (const e of arcs.element) unusable[e] = 0;
    model.addRow(
      Int32Array.from(unusable.keys()).filter((e) => unusable[e]),
      1,
      { upper: 0 },
    );
  }
  const incoming = bucketsBy(arcs.head, nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const leaving = column.subarray(arcs.start[node], arcs.start[node + 1]);
    const entering = incoming.members
      .subarray(incoming.start[node], incoming.start[node + 1])
      .map((arc) => column[arc]);
    const supply = +(node === source) - +(node === target);
    const signs = new Float64Array(leaving.length + entering.length).fill(1).fill(-1, leaving.length);
    model.addRow([...leaving, ...entering], signs, { lower: supply, upper: supply });
    model.addRow(leaving, 1, { upper: node === target ? 0 : 1 });
  }
  if (favoured) addReachingFlow(model, { ...arcs, nodeCount, tail: tailsOf(arcs), column }, source, favoured);
  const search = new Dijkstra(arcs);
  return {
    groups: directed ? edges.from : undefined,
    // The flow may also hold cycles that cost nothing under the norm.
    decode(chosen: number[]): number[] {
      const costs = new Float64Array(edges.count).fill(Infinity);
      for (const e of chosen) costs[e] = 0;
      return search.run(costs, source, target, Infinity) ? search.elementsTo(target) : chosen;
    },
  };
}
