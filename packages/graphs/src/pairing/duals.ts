import type { PrimalDual } from "./primal-dual.js";

/**
 * The duals of a finished search, for pricing edges that it never saw. In an order in which each blossom is a stretch
 * of vertices, the sum of z over the sets that hold two vertices is the least such sum among the neighbours between them.
 */
export class Duals {
  readonly potential: Float64Array;
  /** The sets with z above 0. */
  readonly setCount: number = 0;
  private readonly place: Int32Array;
  /** Level k has the least over each stretch of 2^k pairs of neighbours. */
  private readonly least: Float64Array[];

  /** With `countsSets`, each set with z above 0 weighs 1, and a vertex's potential is the number that hold it. */
  constructor({ blossoms, dual }: PrimalDual, countsSets: boolean = false) {
    const { vertexCount, outermost, children } = blossoms;
    this.potential = dual.slice(0, vertexCount);
    this.place = new Int32Array(vertexCount);
    const shared = new Float64Array(vertexCount);
    // Each has the sum over the sets around it, and the sum that it shares with the vertex before it.
    const pending = [...new Set(outermost)].map((node) => ({ node, around: 0, withLast: 0 }));
    for (let count = 0, next = pending.pop(); next; next = pending.pop()) {
      const { node, around, withLast } = next;
      if (node < vertexCount) {
        if (countsSets) this.potential[node] = around;
        shared[count] = withLast;
        this.place[node] = count++;
        continue;
      }
      const inside = around + (dual[node] > 0 ? (countsSets ? 1 : dual[node]) : 0);
      if (dual[node] > 0) this.setCount++;
      for (const [i, child] of children[node].entries()) {
        pending.push({ node: child, around: inside, withLast: i === children[node].length - 1 ? withLast : inside });
      }
    }
    this.least = [shared];
    for (let width = 1; 2 * width < vertexCount; width *= 2) {
      const below = this.least[this.least.length - 1];
      this.least.push(below.subarray(0, below.length - width).map((sum, i) => Math.min(sum, below[i + width])));
    }
  }

  /** What the duals charge an edge between two different vertices. Its cost less this is its slack. */
  charge(u: number, v: number): number {
    const first = Math.min(this.place[u], this.place[v]) + 1;
    const last = Math.max(this.place[u], this.place[v]);
    const level = 31 - Math.clz32(last - first + 1);
    const shared = Math.min(this.least[level][first], this.least[level][last + 1 - (1 << level)]);
    return this.potential[u] - shared + (this.potential[v] - shared);
  }
}
