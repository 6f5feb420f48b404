// Shortest augmenting paths with distance labels (Ahuja and Orlin), O(n²m), without recursion. Flow only ever moves
// along whole paths, so a huge capacity cannot swamp a small flow as it would in a preflow method.
import type { Limits } from "@minnorm/reduction";
import { bucketsBy } from "@minnorm/reduction/authoring";
import type { Arcs, Network } from "../network.js";

const MOVES_BETWEEN_CHECKS = 16_384;

/** Two opposite arcs for each usable edge. */
export interface ResidualGraph extends Arcs {
  readonly opposite: Int32Array;
  /** 1 where the arc has its edge's capacity, 0 where it only returns flow. */
  readonly carries: Uint8Array;
}

export function residualGraph(network: Network): ResidualGraph {
  const { from, to, count } = network.edges;
  const tail = new Int32Array(2 * count).fill(-1);
  for (let e = 0; e < count; e++) if (network.isUsable(e)) [tail[2 * e], tail[2 * e + 1]] = [from[e], to[e]];
  const { start, members } = bucketsBy(tail, network.nodeCount);
  const place = new Int32Array(2 * count);
  for (let arc = 0; arc < members.length; arc++) place[members[arc]] = arc;
  return {
    start,
    head: members.map((way) => tail[way ^ 1]),
    element: members.map((way) => way >> 1),
    opposite: members.map((way) => place[way ^ 1]),
    carries: Uint8Array.from(members, (way) => +(!network.directed || way % 2 === 0)),
  };
}

export class MaxFlow {
  /** The caller fills in the capacities. */
  readonly residual: Float64Array;
  /** `Infinity` once a path of unlimited capacity is found. */
  value = 0;
  /** Since `begin`. */
  private phases = 0;
  /** Arcs to the target in the residual graph, or -1. Exact when `pushPhase` has returned false. */
  readonly stepsToTarget: Int32Array;
  private readonly nextArc: Int32Array;
  /** The queue of the breadth-first search, and then the arcs of the path being grown. */
  private readonly scratch: Int32Array;

  constructor(
    private readonly graph: ResidualGraph,
    private readonly source: number,
    private readonly target: number,
  ) {
    const nodeCount = graph.start.length - 1;
    this.residual = new Float64Array(graph.head.length);
    this.stepsToTarget = new Int32Array(nodeCount);
    this.nextArc = new Int32Array(nodeCount);
    this.scratch = new Int32Array(nodeCount);
  }

  /** `value` is that of the flow which `residual` already allows for. */
  begin(value: number): void {
    this.value = value;
    this.phases = 0;
  }

  /**
   * Measures all distances, and augments until they have drifted or about a graph's worth of work is done.
   * Returns false if there was no path, so that the flow is a maximum.
   */
  pushPhase(limits: Limits): boolean {
    this.measureSteps();
    const { residual, stepsToTarget: steps, nextArc, scratch: trail, source, target } = this;
    if (steps[source] < 0) return false;
    const { start, head } = this.graph;
    nextArc.set(start.subarray(0, nextArc.length));
    // Where measuring afresh keeps failing to end the search, it is done less often.
    let relabelling = (head.length / 2) * Math.min(16, 1 + this.phases++ / 8);
    let walking = 16 * head.length;
    let moves = 0;
    for (
      let node = source, depth = 0;
      relabelling > 0 && walking > 0;
      node = depth > 0 ? head[trail[depth - 1]] : source
    ) {
      if (++moves % MOVES_BETWEEN_CHECKS === 0 && limits.expired()) break;
      if (node === target) {
        walking -= depth;
        depth = this.augment(depth);
        if (this.value === Infinity) break;
        continue;
      }
      const wanted = steps[node] - 1;
      const last = start[node + 1];
      let arc = nextArc[node];
      while (arc < last && !(steps[head[arc]] === wanted && residual[arc] > 0)) arc++;
      nextArc[node] = arc;
      if (arc < last) {
        trail[depth++] = arc;
        continue;
      }
      relabelling -= last - start[node];
      this.relabel(node);
      if (depth > 0) depth--;
      else if (steps[source] < 0) break;
    }
    return true;
  }

  /** Fills the path of `length` arcs, and returns how many of them are still open from the source. */
  private augment(length: number): number {
    const { residual, scratch: trail } = this;
    const { opposite } = this.graph;
    let narrowest = 0;
    let amount = Infinity;
    for (let i = 0; i < length; i++) {
      if (residual[trail[i]] >= amount) continue;
      amount = residual[trail[i]];
      narrowest = i;
    }
    this.value += amount;
    for (let i = 0; i < length && amount < Infinity; i++) {
      residual[trail[i]] -= amount;
      residual[opposite[trail[i]]] += amount;
    }
    return narrowest;
  }

  private relabel(node: number): void {
    const { residual, stepsToTarget: steps } = this;
    const { start, head } = this.graph;
    let nearest = steps.length;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      const own = steps[head[arc]];
      if (own >= 0 && own < nearest && residual[arc] > 0) nearest = own;
    }
    steps[node] = nearest + 1 < steps.length ? nearest + 1 : -1;
    this.nextArc[node] = start[node];
  }

  private measureSteps(): void {
    const { residual, stepsToTarget, scratch: queue, target } = this;
    const { start, head, opposite } = this.graph;
    stepsToTarget.fill(-1);
    stepsToTarget[target] = 0;
    queue[0] = target;
    for (let next = 0, end = 1; next < end; next++) {
      const node = queue[next];
      for (let arc = start[node], last = start[node + 1]; arc < last; arc++) {
        const neighbour = head[arc];
        if (stepsToTarget[neighbour] >= 0 || !(residual[opposite[arc]] > 0)) continue;
        stepsToTarget[neighbour] = stepsToTarget[node] + 1;
        queue[end++] = neighbour;
      }
    }
  }
}
