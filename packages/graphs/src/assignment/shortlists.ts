import type { Market } from "./market.js";

export const SHORTLIST_LENGTH = 12;

/**
 * Each buyer's few best arcs by cost plus price, so that a search rarely reads a whole row of a dense matrix.
 * Prices only rise during a solve, so `rest` stays a lower bound on the arcs left out.
 */
export class Shortlists {
  /** Buyer b's list starts at `b * SHORTLIST_LENGTH`, best first. */
  readonly arcs: Int32Array;
  readonly length: Uint8Array;
  readonly rest: Float64Array;
  private readonly values: Float64Array = new Float64Array(SHORTLIST_LENGTH);

  constructor(private readonly market: Market) {
    const buyerCount = market.demand.length;
    this.arcs = new Int32Array(buyerCount * SHORTLIST_LENGTH);
    this.length = new Uint8Array(buyerCount);
    this.rest = new Float64Array(buyerCount);
  }

  /** Lists the buyer's arcs afresh, and returns the best value. */
  refresh(buyer: number, costs: Float64Array, price: Float64Array): number {
    const { arcs, values } = this;
    const { start, seller } = this.market;
    const first = start[buyer];
    const last = start[buyer + 1];
    const base = buyer * SHORTLIST_LENGTH;
    let length = 0;
    let worst = Infinity;
    // Each buyer starts at its own place, so that under ties they do not all list the same sellers.
    const turn = last > first ? first + (buyer % (last - first)) : first;
    for (let lap = 0; lap < 2; lap++) {
      for (let arc = lap === 0 ? turn : first, end = lap === 0 ? last : turn; arc < end; arc++) {
        const value = costs[arc] + price[seller[arc]];
        if (!(value < worst)) continue;
        let place = length < SHORTLIST_LENGTH ? length++ : length - 1;
        for (; place > 0 && values[place - 1] > value; place--) {
          values[place] = values[place - 1];
          arcs[base + place] = arcs[base + place - 1];
        }
        values[place] = value;
        arcs[base + place] = arc;
        if (length === SHORTLIST_LENGTH) worst = values[length - 1];
      }
    }
    this.length[buyer] = length;
    this.rest[buyer] = last - first > length ? worst : Infinity;
    return length > 0 ? values[0] : Infinity;
  }
}
