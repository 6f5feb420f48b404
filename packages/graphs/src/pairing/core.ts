import type { Duals } from "./duals.js";
import type { PairGraph } from "./pair-graph.js";
import { INNER, OUTER, type PrimalDual } from "./primal-dual.js";

/** Edges for each vertex in the first core. */
const NEAREST = 8;

/** The few edges that a cheapest matching is likely to use. It grows by those that a search on it shows to be missing. */
export class Core {
  private readonly holds: Uint8Array;
  private readonly edges: number[] = [];

  /** It starts with each vertex's edges of least `rank`. */
  constructor(
    private readonly graph: PairGraph,
    rank: (edge: number) => number,
  ) {
    const { vertexCount, ends, element } = graph;
    this.holds = new Uint8Array(element.length);
    const ranks = new Float64Array(NEAREST * vertexCount).fill(Infinity);
    const nearest = new Int32Array(ranks.length).fill(-1);
    for (let arc = 0; arc < ends.length; arc++) {
      const [first, own] = [NEAREST * ends[arc], rank(arc >> 1)];
      let place = first + NEAREST - 1;
      if (!(own < ranks[place])) continue;
      for (; place > first && ranks[place - 1] > own; place--) {
        ranks[place] = ranks[place - 1];
        nearest[place] = nearest[place - 1];
      }
      ranks[place] = own;
      nearest[place] = arc >> 1;
    }
    for (const edge of nearest) if (edge >= 0) this.add(edge);
  }

  get size(): number {
    return this.edges.length;
  }

  allowed(costs: Float64Array): Int32Array {
    return Int32Array.from(this.edges).filter((edge) => costs[edge] < Infinity);
  }

  /** After a search that left vertices unmatched: adds edges that would let its trees grow. */
  addEscapes({ blossoms: { outermost }, label }: PrimalDual, costs: Float64Array): void {
    const { ends, vertexCount } = this.graph;
    const cheapest = new Float64Array(vertexCount).fill(Infinity);
    // If all had the same cheapest neighbour, each round would match only one more pair.
    const isSpokenFor = new Uint8Array(vertexCount);
    for (let arc = 0; arc < ends.length; arc++) {
      const from = ends[arc];
      if (label[outermost[from]] !== OUTER) continue;
      const [to, cost] = [ends[arc ^ 1], costs[arc >> 1]];
      if (cost === Infinity || label[outermost[to]] === INNER || outermost[to] === outermost[from]) continue;
      if (!isSpokenFor[from] && !isSpokenFor[to]) isSpokenFor[from] = isSpokenFor[to] = 1;
      else if (cost >= cheapest[from]) continue;
      cheapest[from] = Math.min(cheapest[from], cost);
      this.add(arc >> 1);
    }
  }

  /**
   * Adds edges whose slack is below `-noise`: each that is the worst so far at one of its ends. Returns how far the
   * duals' total must be lowered to be a true bound, which is half of the worst shortfall at each vertex.
   */
  addUnderpriced(duals: Duals, costs: Float64Array, noise: number): number {
    const { ends, vertexCount } = this.graph;
    const { potential } = duals;
    const worst = new Float64Array(vertexCount);
    for (let edge = 0; edge < costs.length; edge++) {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      // Shared sets only lower the charge.
      if (costs[edge] >= potential[u] + potential[v]) continue;
      const shortfall = duals.charge(u, v) - costs[edge];
      if (!(shortfall > worst[u] || shortfall > worst[v])) continue;
      worst[u] = Math.max(worst[u], shortfall);
      worst[v] = Math.max(worst[v], shortfall);
      if (shortfall > noise) this.add(edge);
    }
    return worst.reduce((total, shortfall) => total + shortfall / 2, 0);
  }

  private add(edge: number): void {
    if (!this.holds[edge]) this.edges.push(edge);
    this.holds[edge] = 1;
  }
}
