// Says whether a choice of sites may beat the best so far, mostly without a sort. A tangent of the norm at a like
// choice rules out most. For the rest, evening out distances of like size can only lower the norm.
import { compareCounts, countedValue, countedWeights, type Norm } from "@minnorm/norms";
import type { ShortcutContext } from "@minnorm/reduction";
import { type Siting, serveFrom } from "./siting.js";

/** A new tangent takes a sort, so it is taken only once in this many misses. */
const MISSES_A_TANGENT = 400;

export class Judge {
  private value = Infinity;
  private total = Infinity;
  /** The best pick's distance for each client. */
  private best: Float64Array | undefined;
  private largest = 0;
  private readonly weights: Float64Array;
  private readonly size: number;
  private readonly people: Float64Array;
  private readonly sums: Float64Array;
  /** Clients, the weightiest first, and weights whose sum over any distances is at most their norm. */
  private tangent: { readonly clients: Int32Array; readonly weights: Float64Array } | undefined;
  private misses = 0;

  constructor(
    private readonly siting: Siting,
    private readonly clients: Int32Array,
    private readonly norm: Norm,
    private readonly context: ShortcutContext,
  ) {
    this.weights = Float64Array.from(clients, (client) => siting.weights?.[client] ?? 1);
    this.size = this.weights.reduce((a, b) => a + b, 0);
    this.people = new Float64Array(Math.min(48, 4 + (clients.length >> 1)));
    this.sums = this.people.slice();
  }

  get hasPick(): boolean {
    return this.best !== undefined;
  }

  offer(sites: ArrayLike<number>): void {
    const { siting, clients, weights, norm, best } = this;
    const selected = serveFrom(siting, sites);
    const all = Float64Array.from(selected, (e, client) => siting.distance(client, e % siting.siteCount));
    if (all.includes(Infinity)) return;
    const value = this.context.offer(selected);
    const own = Float64Array.from(clients, (client) => all[client]);
    const total = own.reduce((sum, distance, c) => sum + weights[c] * distance, 0);
    const isBetter =
      norm.kind === "leximax" && best
        ? this.orderAgainst(best, own, own) < 0
        : (value - this.value || total - this.total) < 0;
    if (!isBetter) return;
    [this.value, this.total, this.best] = [value, total, own];
    this.largest = own.reduce((a, b) => Math.max(a, b), 0);
  }

  /** Whether the lesser of the two lists, client by client, may be better than the best pick. */
  mayWin(first: Float64Array, second: Float64Array): boolean {
    const { best, people, sums, weights } = this;
    if (!best) return first.every((distance, c) => Math.min(distance, second[c]) < Infinity);
    if (this.norm.kind === "leximax") return this.orderAgainst(best, first, second) < 0;
    if (this.largest === 0 || this.isAboveTangent(first, second)) return false;
    if (this.misses++ % MISSES_A_TANGENT === 0) this.takeTangent(first, second);
    const last = people.length - 1;
    const scale = last / this.largest;
    people.fill(0);
    sums.fill(0);
    for (let c = 0; c < first.length; c++) {
      const distance = Math.min(first[c], second[c]);
      const place = distance * scale;
      const bucket = place < last ? place | 0 : last;
      people[bucket] += weights[c];
      sums[bucket] += weights[c] * distance;
    }
    const [costs, counts]: number[][] = [[], []];
    let total = 0;
    for (let bucket = last; bucket >= 0; bucket--) {
      if (people[bucket] === 0) continue;
      costs.push(sums[bucket] / people[bucket]);
      counts.push(people[bucket]);
      total += sums[bucket];
    }
    if (total === Infinity) return false;
    const bound = countedValue(this.norm, { costs, counts }, this.size);
    return bound < this.value * (total < this.total * (1 - 1e-13) ? 1 + 1e-13 : 1 - 1e-13);
  }

  private isAboveTangent(first: Float64Array, second: Float64Array): boolean {
    if (!this.tangent) return false;
    const { clients, weights } = this.tangent;
    const limit = this.value * (1 + 1e-9);
    for (let i = 0, total = 0; i < clients.length; i++) {
      total += weights[i] * Math.min(first[clients[i]], second[clients[i]]);
      if (total > limit) return true;
    }
    return false;
  }

  private takeTangent(first: Float64Array, second: Float64Array): void {
    const distances = first.map((distance, c) => Math.min(distance, second[c]));
    if (distances.includes(Infinity)) return;
    const order = Int32Array.from(distances.keys()).sort((a, b) => distances[b] - distances[a]);
    const [costs, counts] = [distances, this.weights].map((list) => Float64Array.from(order, (c) => list[c]));
    const weights = countedWeights(this.norm, { costs, counts }, this.size);
    this.tangent = {
      clients: order.filter((_, at) => weights[at] > 0),
      weights: weights.filter((weight) => weight > 0),
    };
  }

  /** Negative if leximax prefers the lesser of the two lists. Only the clients that differ from `best` matter. */
  private orderAgainst(best: Float64Array, first: Float64Array, second: Float64Array): number {
    const { weights } = this;
    for (let below = Infinity, isFirst = true; below > 0; isFirst = false) {
      let [level, own, other] = [0, 0, 0];
      for (let c = 0; c < best.length; c++) {
        const distance = Math.min(first[c], second[c]);
        if (isFirst && distance > this.largest) return 1;
        if (distance === best[c]) continue;
        const higher = Math.max(distance < below ? distance : 0, best[c] < below ? best[c] : 0);
        if (higher > level) [level, own, other] = [higher, 0, 0];
        if (distance === level) own += weights[c];
        if (best[c] === level) other += weights[c];
      }
      if (level > 0 && compareCounts(own, other) !== 0) return own - other;
      below = level;
    }
    return 0;
  }
}
