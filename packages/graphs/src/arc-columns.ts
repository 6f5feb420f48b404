import type { Model } from "@minnorm/lp";
import { bucketsBy } from "@minnorm/reduction/authoring";
import type { Arcs } from "./network.js";

/** For undirected edges: adds a column for each arc, such that an edge's arcs sum to it. Returns them by arc. */
export function addArcColumns(model: Model, arcs: Arcs, edgeCount: number): Int32Array {
  const column = arcs.element.map(() => model.addColumn({ upper: 1 }));
  const { start, members } = bucketsBy(arcs.element, edgeCount);
  for (let e = 0; e < edgeCount; e++) {
    const ways = Array.from(members.subarray(start[e], start[e + 1]), (arc) => column[arc]);
    model.addRow([e, ...ways], [-1, ...ways.map(() => 1)], { lower: 0, upper: 0 });
  }
  return column;
}
