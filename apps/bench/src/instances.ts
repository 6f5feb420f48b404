import type { IntervalCoverInstance, SetCoverInstance, VertexCoverInstance } from "@minnorm/covering";
import type { Edge, RouteInstance } from "@minnorm/graphs";
import { seededRandom } from "@minnorm/reduction/authoring";

export const COST_KINDS = ["plane", "uniform"] as const;
export type CostKind = (typeof COST_KINDS)[number];

/** `plane`: rounded distances between random points in a square of side 1000. `uniform`: whole numbers to 1000. */
export function matrixOf(size: number, kind: CostKind, seed: number): number[][] {
  const random = seededRandom(seed);
  const points = (): number[][] => Array.from({ length: size }, () => [1000 * random(), 1000 * random()]);
  const sites = points();
  return points().map(([x, y]) =>
    sites.map(([u, v]) =>
      kind === "plane" ? Math.round(Math.sqrt((x - u) ** 2 + (y - v) ** 2)) : 1 + Math.floor(1000 * random()),
    ),
  );
}

/** A square, undirected grid with uniform costs, from one corner to the opposite one. */
export function gridOf(edgeCount: number, seed: number): RouteInstance {
  const random = seededRandom(seed);
  const side = Math.ceil(Math.sqrt(edgeCount / 2) + 0.5);
  const edges: Edge[] = [];
  for (let from = 0; from < side * side; from++) {
    if ((from + 1) % side > 0) edges.push({ from, to: from + 1, cost: 1 + Math.floor(1000 * random()) });
    if (from + side < side * side) edges.push({ from, to: from + side, cost: 1 + Math.floor(1000 * random()) });
  }
  return { edges, source: 0, target: side * side - 1, directed: false };
}

/** Each point of the target lies in about 50 intervals. */
export function intervalsOf(count: number, seed: number): IntervalCoverInstance {
  const random = seededRandom(seed);
  const intervals = Array.from({ length: count }, () => {
    const start = count * random() - 100;
    return { start, end: start + 100 * random(), cost: 1000 * random() };
  });
  return { intervals, target: [0, count - 100] };
}

/** There are a tenth as many items. Each set holds one by turns, and four at random. */
export function setsOf(count: number, seed: number): SetCoverInstance {
  const random = seededRandom(seed);
  const itemCount = Math.ceil(count / 10);
  const sets = Array.from({ length: count }, (_, set) => ({
    covers: [set % itemCount, ...Array.from({ length: 4 }, () => Math.floor(itemCount * random()))],
    cost: 1 + Math.floor(1000 * random()),
  }));
  return { sets };
}

/** With three random edges for each vertex. */
export function verticesOf(count: number, seed: number): VertexCoverInstance {
  const random = seededRandom(seed);
  return {
    vertices: Array.from({ length: count }, (_, id) => ({ id, cost: 1 + Math.floor(1000 * random()) })),
    edges: Array.from({ length: 3 * count }, (_, k) => ({ from: k % count, to: Math.floor(count * random()) })),
  };
}
