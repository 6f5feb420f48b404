// Dijkstra's algorithm, O(m log m). Transformed costs are mostly zero, so nodes at the current distance wait in a
// plain queue and skip the heap; that also makes free stretches of a route short.
import type { Limits } from "@minnorm/reduction";
import { firstAtLeast } from "@minnorm/reduction/authoring";
import type { Arcs } from "../network.js";
import { Fringe } from "./fringe.js";

const NODES_BETWEEN_CHECKS = 8192;

export class Dijkstra {
  /** Exact where it is at most `radius`. */
  readonly distance: Float64Array;
  /** No node that the last run left unsettled is nearer than this. */
  radius = 0;
  private readonly parentArc: Int32Array;
  private readonly level: Int32Array;
  private readonly fringe: Fringe;

  constructor(readonly arcs: Arcs) {
    const nodeCount = arcs.start.length - 1;
    this.distance = new Float64Array(nodeCount);
    this.parentArc = new Int32Array(nodeCount);
    this.level = new Int32Array(nodeCount);
    this.fringe = new Fringe(this.distance);
  }

  /** Settles nodes nearer than `within`, and returns true as soon as `goal` is one of them. */
  run(costs: Float64Array, origin: number, goal: number, within: number, limits?: Limits): boolean {
    const { distance, parentArc, level, fringe } = this;
    const { start, head, element } = this.arcs;
    distance.fill(Infinity);
    distance[origin] = 0;
    parentArc[origin] = -1;
    fringe.clear();
    let untilCheck = NODES_BETWEEN_CHECKS;
    for (level[0] = origin; level[0] >= 0; level[0] = fringe.pop()) {
      const radius = distance[level[0]];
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
          parentArc[neighbour] = arc;
          if (through === radius) level[end++] = neighbour;
          else fringe.push(neighbour, through);
        }
      }
    }
    this.radius = Infinity;
    return false;
  }

  /** The elements on the way to a settled node, from the last back. */
  elementsTo(goal: number): number[] {
    const elements: number[] = [];
    const { start, element } = this.arcs;
    // Finding each arc's tail here spares the search an array, and with it a fifth of its cache misses.
    for (let arc = this.parentArc[goal]; arc >= 0; arc = this.parentArc[firstAtLeast(start, arc + 1) - 1]) {
      elements.push(element[arc]);
    }
    return elements;
  }
}
