import { bucketsBy, Components } from "@minnorm/reduction/authoring";

/** An undirected graph. Edge e has the arcs 2e and 2e + 1, and arc a leads from `ends[a]` to `ends[a ^ 1]`. */
export class Graph {
  /** The arcs that leave node v are `leaving[start[v]]` up to `leaving[start[v + 1]]`. */
  readonly start: Int32Array;
  readonly leaving: Int32Array;

  constructor(
    readonly nodeCount: number,
    readonly ends: Int32Array,
    readonly cost: Float64Array,
    /** The instance's number for each edge. */
    readonly element: Int32Array,
  ) {
    ({ start: this.start, members: this.leaving } = bucketsBy(ends, nodeCount));
  }

  /** With only these edges, and each node renamed by `merged`. */
  withEdges(edges: ArrayLike<number>, merged?: (node: number) => number): Graph {
    const kept = Int32Array.from(edges);
    const ends = new Int32Array(2 * kept.length).map((_, arc) => this.ends[2 * kept[arc >> 1] + (arc & 1)]);
    const cost = Float64Array.from(kept, (e) => this.cost[e]);
    return new Graph(
      this.nodeCount,
      merged ? ends.map(merged) : ends,
      cost,
      kept.map((e) => this.element[e]),
    );
  }

  edgesWhere(accepts: (edge: number) => boolean): number[] {
    const edges: number[] = [];
    for (let e = 0; e < this.cost.length; e++) if (accepts(e)) edges.push(e);
    return edges;
  }

  /**
   * A spanning forest that prefers the earlier of these edges, less its branches that lead to no terminal.
   * Undefined if it does not join all terminals.
   */
  treeWithin(edges: readonly number[], terminals: readonly number[]): number[] | undefined {
    const { ends } = this;
    const components = new Components(this.nodeCount);
    const forest = edges.filter((e) => components.join(ends[2 * e], ends[2 * e + 1]));
    if (terminals.some((node) => components.rootOf(node) !== components.rootOf(terminals[0]))) return undefined;

    // A leaf's one arc is the exclusive or of all that it has left.
    const degree = new Int32Array(this.nodeCount);
    const arcs = new Int32Array(this.nodeCount);
    for (const node of terminals) degree[node] = 2;
    for (const arc of forest.flatMap((e) => [2 * e, 2 * e + 1])) {
      degree[ends[arc]]++;
      arcs[ends[arc]] ^= arc;
    }
    const dropped = new Set<number>();
    for (let first = 0; first < degree.length; first++) {
      for (let node = first; degree[node] === 1; ) {
        const arc = arcs[node];
        dropped.add(arc >> 1);
        degree[node]--;
        node = ends[arc ^ 1];
        degree[node]--;
        arcs[node] ^= arc ^ 1;
      }
    }
    return forest.filter((e) => !dropped.has(e));
  }
}
