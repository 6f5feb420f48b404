// Dinic's algorithm, O(n²m), without recursion. It only ever moves flow along whole paths, so a huge capacity cannot
// swamp a small flow as it would in a preflow method.
import { bucketsBy } from "@minnorm/reduction/authoring";
import type { Arcs, Network } from "../network.js";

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
  /** Arcs to the target in the residual graph, or -1. Complete when `pushPhase` has returned false. */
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

  /** Saturates all shortest paths. Returns false if there was none, so that the flow is a maximum. */
  pushPhase(): boolean {
    if (!this.measureSteps()) return false;
    const { residual, stepsToTarget, nextArc, scratch: trail, source, target } = this;
    const { start, head, opposite } = this.graph;
    nextArc.set(start.subarray(0, nextArc.length));
    for (let node = source, depth = 0; depth >= 0; node = depth > 0 ? head[trail[depth - 1]] : source) {
      if (node === target) {
        let narrowest = 0;
        for (let i = 1; i < depth; i++) if (residual[trail[i]] < residual[trail[narrowest]]) narrowest = i;
        const amount = residual[trail[narrowest]];
        this.value += amount;
        if (amount === Infinity) break;
        for (let i = 0; i < depth; i++) {
          residual[trail[i]] -= amount;
          residual[opposite[trail[i]]] += amount;
        }
        depth = narrowest;
        continue;
      }
      const wanted = stepsToTarget[node] - 1;
      const last = start[node + 1];
      let arc = nextArc[node];
      while (arc < last && !(stepsToTarget[head[arc]] === wanted && residual[arc] > 0)) arc++;
      nextArc[node] = arc;
      if (arc < last) trail[depth++] = arc;
      else {
        stepsToTarget[node] = -1;
        depth--;
      }
    }
    return true;
  }

  private measureSteps(): boolean {
    const { residual, stepsToTarget, scratch: queue, source, target } = this;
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
        if (neighbour === source) return true;
        queue[end++] = neighbour;
      }
    }
    return false;
  }
}
