import type { Market } from "./market.js";
import { type RowScanner, rowScanner } from "./row-scanner.js";

/** A list that reaches the most is cut back to the least. */
const MAX_LISTED = 40;
const MIN_LISTED = 16;

/**
 * Each buyer's few best arcs by cost plus price, so that a search rarely reads a whole row of a dense matrix.
 * Prices only rise during a solve, so `rest` stays a lower bound on the arcs left out.
 */
export class Shortlists {
  /** Buyer b's list starts at `first[b]`. */
  readonly arcs: Int32Array;
  readonly first: Int32Array;
  readonly length: Uint8Array;
  readonly rest: Float64Array;
  /** Set while it holds the row of the last `refresh`. */
  scanned: RowScanner | undefined;
  private readonly values: Float64Array = new Float64Array(MAX_LISTED);
  private readonly scratch: Float64Array = new Float64Array(MAX_LISTED);

  constructor(private readonly market: Market) {
    const { start, demand } = market;
    this.first = new Int32Array(demand.length + 1);
    for (let buyer = 0; buyer < demand.length; buyer++) {
      this.first[buyer + 1] = this.first[buyer] + Math.min(MAX_LISTED, start[buyer + 1] - start[buyer]);
    }
    this.arcs = new Int32Array(this.first[demand.length]);
    this.length = new Uint8Array(demand.length);
    this.rest = new Float64Array(demand.length);
  }

  /** Lists the buyer's arcs afresh, and returns the best value. */
  refresh(buyer: number, costs: Float64Array, price: Float64Array): number {
    const { start } = this.market;
    const length = start[buyer + 1] - start[buyer];
    const scanner = length < MAX_LISTED ? undefined : rowScanner();
    this.scanned = scanner?.load(this.market, buyer, costs, price) ? scanner : undefined;
    return this.scanned ? this.takeFrom(this.scanned, buyer, length) : this.scan(buyer, costs, price);
  }

  private takeFrom(scanner: RowScanner, buyer: number, length: number): number {
    const { arcs } = this;
    const { found, figures } = scanner;
    const count = scanner.shortlist(MIN_LISTED, MAX_LISTED, buyer % length);
    const firstArc = this.market.start[buyer];
    for (let i = 0, base = this.first[buyer]; i < count; i++) arcs[base + i] = firstArc + found[i];
    this.length[buyer] = count;
    this.rest[buyer] = figures[1];
    return figures[0];
  }

  private scan(buyer: number, costs: Float64Array, price: Float64Array): number {
    const { arcs, values } = this;
    const { start, seller } = this.market;
    const first = start[buyer];
    const last = start[buyer + 1];
    const base = this.first[buyer];
    let limit = last - first < MAX_LISTED ? Infinity : this.limitFromOldList(buyer, costs, price);
    let length = 0;
    // Each buyer starts at its own place, so that under ties they do not all list the same sellers.
    const turn = last > first ? first + (buyer % (last - first)) : first;
    for (let lap = 0; lap < 2; lap++) {
      for (let arc = lap === 0 ? turn : first, end = lap === 0 ? last : turn; arc < end; arc++) {
        const value = costs[arc] + price[seller[arc]];
        if (!(value < limit)) continue;
        values[length] = value;
        arcs[base + length++] = arc;
        if (length < MAX_LISTED) continue;
        limit = this.cutBack(base);
        length = MIN_LISTED;
      }
    }
    this.length[buyer] = length;
    this.rest[buyer] = limit;
    let best = Infinity;
    for (let i = 0; i < length; i++) if (values[i] < best) best = values[i];
    return best;
  }

  /** Just above a value that enough of the old arcs still reach, which spares most insertions. */
  private limitFromOldList(buyer: number, costs: Float64Array, price: Float64Array): number {
    const { arcs, scratch } = this;
    const { seller } = this.market;
    const length = this.length[buyer];
    if (length < MIN_LISTED) return Infinity;
    for (let i = 0, place = this.first[buyer]; i < length; i++, place++) {
      scratch[i] = costs[arcs[place]] + price[seller[arcs[place]]];
    }
    const value = select(scratch, length, MIN_LISTED - 1);
    return value + Math.abs(value) * 2 ** -51 + 2 ** -1000;
  }

  /** Keeps the best of a full list, in their order, and returns the worst value kept. */
  private cutBack(base: number): number {
    const { arcs, values, scratch } = this;
    let ties = MIN_LISTED;
    for (let i = 0; i < MAX_LISTED; i++) scratch[i] = values[i];
    const limit = select(scratch, MAX_LISTED, MIN_LISTED - 1);
    for (let i = 0; i < MAX_LISTED; i++) ties -= +(values[i] < limit);
    for (let i = 0, kept = 0; kept < MIN_LISTED; i++) {
      if (values[i] > limit || (values[i] === limit && ties-- <= 0)) continue;
      values[kept] = values[i];
      arcs[base + kept++] = arcs[base + i];
    }
    return limit;
  }
}

/** The value of this rank, from 0, among the first `length`, by Hoare's selection. It reorders them. */
function select(values: Float64Array, length: number, rank: number): number {
  for (let low = 0, high = length - 1; low < high; ) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
