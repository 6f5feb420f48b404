// Wong's dual ascent. Direct the tree away from a root: every set of nodes with a terminal but not the root is entered
// by some arc. So the least cost on the arcs into such a set can be taken off all of them and added to the bound.
import FlatQueue from "flatqueue";
import type { Graph } from "./graph.js";

export class CutAscent {
  /** `Infinity` if some terminal cannot be reached. */
  bound = 0;
  /** By arc. A tree costs at least the bound plus what is left on its arcs. */
  readonly remaining: Float64Array;
  /** Arcs read: a measure of time that is the same on every machine. */
  work = 0;
  private readonly isActive: Uint8Array;
  private readonly seenAt: Int32Array;
  private turn = 0;

  /** Stops early once the bound is `enough`, or `mustStop` says so. */
  constructor(
    private readonly graph: Graph,
    private readonly terminals: readonly number[],
    private readonly root: number,
    enough: number,
    mustStop: () => boolean,
  ) {
    this.remaining = new Float64Array(graph.ends.length).map((_, arc) => graph.cost[arc >> 1]);
    this.isActive = new Uint8Array(graph.nodeCount);
    this.seenAt = new Int32Array(graph.nodeCount);
    // The set with the fewest arcs into it goes first, as it uses up the least cost.
    const queue = new FlatQueue<number>();
    for (const terminal of terminals) {
      this.isActive[terminal] = 1;
      if (terminal !== root) queue.push(terminal, 0);
    }
    while (queue.length > 0 && this.bound < enough && !(this.turn % 64 === 63 && mustStop())) {
      const terminal = queue.pop() as number;
      const cutSize = this.grow(terminal, 1.25 * (queue.peekValue() ?? Infinity));
      if (cutSize > 0) queue.push(terminal, cutSize);
      else this.isActive[terminal] = 0;
    }
    this.bound *= 1 - 1e-13;
  }

  /** For each edge, a bound on the trees that need it: a path from the root, the arc, and a path on to a terminal. */
  boundsThroughEdges(): Float64Array {
    const { ends, cost } = this.graph;
    const before = this.distancesFrom([this.root], 0);
    const after = this.distancesFrom(
      this.terminals.filter((node) => node !== this.root),
      1,
    );
    const through = (arc: number): number => before[ends[arc]] + this.remaining[arc] + after[ends[arc ^ 1]];
    return cost.map((_, e) => this.bound + Math.min(through(2 * e), through(2 * e + 1)) * (1 - 1e-13));
  }

  /** Raises the set that reaches the terminal for free. Returns its cut's size, or 0 once another's set reaches it. */
  private grow(terminal: number, mostArcs: number): number {
    const { remaining, seenAt } = this;
    const { start, leaving, ends } = this.graph;
    const turn = ++this.turn;
    seenAt[terminal] = turn;
    const pending = [terminal];
    let cut: number[] = [];
    for (;;) {
      for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        if (node !== terminal && this.isActive[node]) return 0;
        for (let i = start[node]; i < start[node + 1]; i++) {
          const entering = leaving[i] ^ 1;
          if (seenAt[ends[entering]] === turn) continue;
          if (remaining[entering] > 0) cut.push(entering);
          else {
            seenAt[ends[entering]] = turn;
            pending.push(ends[entering]);
          }
        }
        this.work += start[node + 1] - start[node];
      }
      cut = cut.filter((arc) => seenAt[ends[arc]] !== turn);
      this.work += 3 * cut.length;
      if (cut.length > mostArcs) return cut.length;
      const least = cut.reduce((amount, arc) => Math.min(amount, remaining[arc]), Infinity);
      this.bound += least;
      if (least === Infinity) return 0;
      for (const arc of cut) {
        remaining[arc] -= least;
        if (remaining[arc] > 0 || seenAt[ends[arc]] === turn) continue;
        seenAt[ends[arc]] = turn;
        pending.push(ends[arc]);
      }
    }
  }

  /** Under the remaining costs; with `reversed` 1, against the arcs. */
  private distancesFrom(origins: readonly number[], reversed: 0 | 1): Float64Array {
    const { start, leaving, ends, nodeCount } = this.graph;
    const distance = new Float64Array(nodeCount).fill(Infinity);
    const queue = new FlatQueue<number>();
    for (const node of origins) {
      distance[node] = 0;
      queue.push(node, 0);
    }
    while (queue.length > 0) {
      const reached = queue.peekValue() as number;
      const node = queue.pop() as number;
      for (let i = start[node]; reached === distance[node] && i < start[node + 1]; i++) {
        const next = ends[leaving[i] ^ 1];
        const through = reached + this.remaining[leaving[i] ^ reversed];
        if (through >= distance[next]) continue;
        distance[next] = through;
        queue.push(next, through);
      }
    }
    return distance;
  }
}
