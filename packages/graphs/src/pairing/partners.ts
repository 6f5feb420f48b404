import { type ElementPlace, InputError } from "@minnorm/reduction";
import {
  type ChosenEdge,
  CostMatrix,
  type EdgeList,
  type Id,
  readGraph,
  readNamesFor,
  showName,
} from "@minnorm/reduction/authoring";
import type { PairingInstance } from "./definition.js";
import { edgesWhere, type PairGraph, withEdges } from "./pair-graph.js";

/** Who may pair with whom, from a matrix or a list of edges. */
export interface Partners {
  readonly names: readonly Id[];
  /** By element; `Infinity` for a cell that is no pair. */
  readonly costs: Float64Array;
  readonly graph: PairGraph;
  endsOf(element: number): [number, number];
  describe(element: number): ChosenEdge;
  locate(element: number): ElementPlace;
}

export function readPartners(instance: PairingInstance): Partners {
  if (instance.costs) return fromMatrix(instance.costs, instance.nodes);
  const edges = readGraph(instance);
  checkRepeats(edges);
  const { names } = edges.fromNames;
  const element = new Int32Array(edges.count).map((_, e) => e);
  const ends = new Int32Array(2 * edges.count).map((_, arc) => (arc & 1 ? edges.to : edges.from)[arc >> 1]);
  const withLoops = { vertexCount: names.length, ends, element };
  return {
    names,
    costs: edges.costs,
    graph: withEdges(
      withLoops,
      edgesWhere(withLoops, (e) => edges.from[e] !== edges.to[e]),
    ),
    endsOf: (e) => [edges.from[e], edges.to[e]],
    describe: (e) => edges.describe(e),
    locate: (e) => edges.locate(e),
  };
}

/** A pair that is listed twice may hold each one's own cost, and choosing either would ignore the other. */
function checkRepeats({ from, to, costs, count, fromNames: { names } }: EdgeList): void {
  const listed = new Map<number, number>();
  for (let e = 0; e < count; e++) {
    const pair = Math.min(from[e], to[e]) * names.length + Math.max(from[e], to[e]);
    const earlier = listed.get(pair) ?? costs[e];
    listed.set(pair, earlier);
    if (earlier === costs[e] || from[e] === to[e]) continue;
    const fault = `${showName(names[from[e]])} with ${showName(names[to[e]])} is listed at ${earlier} and at ${costs[e]}`;
    throw new InputError(`${fault}; a pair has one cost, so keep one of them`, { path: ["edges", e] });
  }
}

function fromMatrix(rows: readonly ArrayLike<number | null>[], nodes: readonly Id[] | undefined): Partners {
  const { costs, rowCount: size, columnCount } = new CostMatrix(rows, "costs");
  if (columnCount !== size) {
    throw new InputError(`costs has ${size} rows and ${columnCount} columns; give a row and a column for each node`, {
      path: ["costs"],
    });
  }
  const names = readNamesFor(nodes, "nodes", size);
  const endsOf = (e: number): [number, number] => [Math.floor(e / size), e % size];
  const element = new Int32Array((size * (size - 1)) / 2);
  const ends = new Int32Array(2 * element.length);
  let count = 0;
  for (let row = 0; row < size; row++) {
    for (let column = row + 1; column < size; column++) {
      const cost = costs[row * size + column];
      if (cost !== costs[column * size + row]) throw asymmetry(rows, names, row, column);
      if (cost === Infinity) continue;
      ends[2 * count] = row;
      ends[2 * count + 1] = column;
      element[count++] = row * size + column;
    }
    costs.fill(Infinity, row * size, row * size + row + 1);
  }
  return {
    names,
    costs,
    graph: { vertexCount: size, ends: ends.subarray(0, 2 * count), element: element.subarray(0, count) },
    endsOf,
    describe: (e) => ({ from: names[endsOf(e)[0]], to: names[endsOf(e)[1]], cost: costs[e], element: e }),
    locate: (e) => ({
      name: `the pair of ${endsOf(e)
        .map((node) => showName(names[node]))
        .join(" and ")}`,
      path: ["costs", ...endsOf(e)],
    }),
  };
}

function asymmetry(rows: readonly ArrayLike<number | null>[], names: readonly Id[], a: number, b: number): InputError {
  const way = (from: number, to: number): string =>
    `${showName(names[from])} with ${showName(names[to])} ${rows[from][to] === null ? "is forbidden" : `costs ${rows[from][to]}`}`;
  return new InputError(`${way(a, b)}, but ${way(b, a)}; a pair has one cost, so make the two cells agree`, {
    path: ["costs", b, a],
  });
}
