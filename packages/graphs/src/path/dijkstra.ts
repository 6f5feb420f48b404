// Dijkstra's algorithm, O(m log m). Transformed costs are mostly zero, so nodes at the current distance wait in a
// plain queue and skip the heap; that also makes free stretches of a route short.
import type { Limits } from "@minnorm/reduction";
import FlatQueue from "flatqueue";
import type { Arcs } from "../network.js";

const NODES_BETWEEN_CHECKS = 8192;

export class Dijkstra {
  /** Exact where it is at most `radius`. */
  readonly distance: Float64Array;
  /** No node that the last run left unsettled is nearer than this. */
  radius = 0;
  private readonly parent: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly level: Int32Array;
  private readonly heap: FlatQueue<number> = new FlatQueue();

  constructor(readonly arcs: Arcs) {
    const nodeCount = arcs.start.length - 1;
    this.distance = new Float64Array(nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.parentArc = new Int32Array(nodeCount);
    this.level = new Int32Array(nodeCount);
  }

  /** Settles nodes nearer than `within`, and returns true as soon as `goal` is one of them. */
  run(costs: Float64Array, origin: number, goal: number, within: number, limits?: Limits): boolean {
    const { distance, parent, parentArc, level, heap } = this;
    const { start, head, element } = this.arcs;
    distance.fill(Infinity);
    distance[origin] = 0;
    parent[origin] = -1;
    heap.clear();
    heap.push(origin, 0);
    let untilCheck = NODES_BETWEEN_CHECKS;
    while (heap.length > 0) {
      const radius = heap.peekValue() as number;
      level[0] = heap.pop() as number;
      if (distance[level[0]] < radius) continue;
      this.radius = radius;
      if (radius >= within) return false;
      for (let next = 0, end = 1; next < end; next++) {
        const node = level[next];
        if (node === goal) return true;
        if (--untilCheck === 0) {
          if (limits?.expired()) return false;
          untilCheck = NODES_BETWEEN_CHECKS;
        }
        for (let arc = start[node], last = start[node + 1]; arc < last; arc++) {
          const neighbour = head[arc];
          const through = radius + costs[element[arc]];
          if (through >= distance[neighbour]) continue;
          distance[neighbour] = through;
          parent[neighbour] = node;
          parentArc[neighbour] = arc;
          if (through === radius) level[end++] = neighbour;
          else heap.push(neighbour, through);
        }
      }
    }
    this.radius = Infinity;
    return false;
  }

  /** The elements on the way to a settled node, from the last back. */
  elementsTo(goal: number): number[] {
    const elements: number[] = [];
    for (let node = goal; this.parent[node] >= 0; node = this.parent[node]) {
      elements.push(this.arcs.element[this.parentArc[node]]);
    }
    return elements;
  }
}
