import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import { type Network, reachable } from "../network.js";
import { minimalCut } from "./cut-oracle.js";
import type { ResidualGraph } from "./max-flow.js";

/** Each node has a potential, 0 at the source and 1 at the target, which may rise only across chosen edges. */
export function formulateCut(model: Model, network: Network, graph: ResidualGraph): Formulation {
  const { arcs, source, target, nodeCount } = network;
  const potential = Array.from({ length: nodeCount }, (_, node) =>
    model.addColumn({ lower: +(node === target), upper: +(node !== source) }),
  );
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = arcs.start[node]; arc < arcs.start[node + 1]; arc++) {
      model.addRow([arcs.element[arc], potential[node], potential[arcs.head[arc]]], [1, 1, -1], { lower: 0 });
    }
  }
  return {
    decode(chosen: number[]): number[] {
      const removed = new Set(chosen);
      const reached = reachable(arcs, source, (arc) => !removed.has(arcs.element[arc]));
      return reached[target] ? chosen : minimalCut(network, graph, (node) => !reached[node]);
    },
  };
}
