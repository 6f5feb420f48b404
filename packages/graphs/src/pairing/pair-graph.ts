import { InputError } from "@minnorm/reduction";
import { PrimalDual } from "./primal-dual.js";

const MAX_STAND_IN_EDGES = 16_000_000;

/** Edge e joins `ends[2e]` and `ends[2e + 1]`, which differ. */
export interface PairGraph {
  readonly vertexCount: number;
  readonly ends: Int32Array;
  /** By edge: its element, or -1 for a free edge to a stand-in. */
  readonly element: Int32Array;
}

export function withEdges({ vertexCount, ends, element }: PairGraph, edges: Int32Array): PairGraph {
  const kept = new Int32Array(2 * edges.length);
  for (let arc = 0; arc < kept.length; arc++) kept[arc] = ends[2 * edges[arc >> 1] + (arc & 1)];
  return { vertexCount, ends: kept, element: edges.map((e) => element[e]) };
}

export function edgesWhere({ element }: PairGraph, accepts: (edge: number) => boolean): Int32Array {
  const edges = new Int32Array(element.length);
  let count = 0;
  for (let e = 0; e < element.length; e++) if (accepts(e)) edges[count++] = e;
  return edges.slice(0, count);
}

/**
 * The graph whose perfect matchings are this one's largest: with a stand-in for each vertex that those leave out.
 * Stand-ins are alike, so the i-th need only reach the vertices that could be the i-th left out.
 */
export function withStandIns(graph: PairGraph): PairGraph {
  const { vertexCount, element } = graph;
  const search = new PrimalDual(vertexCount, graph.ends, new Float64Array(element.length));
  let leftOut = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) leftOut += +!search.match(vertex);
  const reach = vertexCount - leftOut + 1;
  if (leftOut * reach > MAX_STAND_IN_EDGES) {
    const fix = "remove the nodes that have no partner, or solve each connected part on its own";
    throw new InputError(`${leftOut} of the ${vertexCount} nodes would be left out, too many for partial; ${fix}`, {
      path: ["partial"],
    });
  }
  const ends = new Int32Array(graph.ends.length + 2 * leftOut * reach);
  ends.set(graph.ends);
  for (let i = 0, arc = graph.ends.length; i < leftOut; i++) {
    for (let vertex = i; vertex < i + reach; vertex++, arc += 2) [ends[arc], ends[arc + 1]] = [vertex, vertexCount + i];
  }
  const elements = new Int32Array(ends.length / 2).fill(-1);
  elements.set(element);
  return { vertexCount: vertexCount + leftOut, ends, element: elements };
}
