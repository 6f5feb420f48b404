// Every kind of assignment in one shape: each buyer must be given a seller, and a seller serves up to its capacity.
// Buyers are the side that is fully matched, which may be the rows or the columns.

import type { PairTable } from "@minnorm/reduction/authoring";
import { groupArcs } from "../network.js";

export interface Market {
  /** The arcs of buyer b are `start[b]` up to `start[b + 1]`. */
  readonly start: Int32Array;
  readonly seller: Int32Array;
  /** Absent where arcs and elements have the same numbers. */
  readonly element: Int32Array | undefined;
  /** How many sellers each buyer needs. Above 1 only where all of its sellers have capacity 1. */
  readonly demand: Int32Array;
  readonly capacity: Int32Array;
  /** Each buyer has one arc to each seller, in their order. */
  readonly isMatrix?: boolean;
}

export function marketOf(table: PairTable, rowsBuy: boolean, capacity: Int32Array): Market {
  const { costs, rowOf, columnOf } = table;
  const buyerCount = rowsBuy ? table.rows.length : table.columns.length;
  const demand = new Int32Array(buyerCount).fill(1);
  if (table.isMatrix && rowsBuy) {
    const width = table.columns.length;
    const columns = new Int32Array(width).map((_, column) => column);
    const seller = new Int32Array(costs.length);
    for (let row = 0; row < buyerCount; row++) seller.set(columns, row * width);
    const start = new Int32Array(buyerCount + 1).map((_, row) => row * width);
    return { start, seller, element: undefined, demand, capacity, isMatrix: true };
  }
  const [buyerOf, sellerOf] = rowsBuy ? [rowOf, columnOf] : [columnOf, rowOf];
  const elements = new Int32Array(costs.length).map((_, e) => e);
  const buyers = elements.map((e) => (costs[e] < Infinity ? buyerOf(e) : -1));
  const { start, head, element } = groupArcs(buyerCount, buyers, elements.map(sellerOf), elements);
  return { start, seller: head, element, demand, capacity };
}

/** An order is one unit of a buyer's demand. */
export function buyersOfOrders({ demand }: Market): Int32Array {
  const buyerOf = new Int32Array(demand.reduce((a, b) => a + b, 0));
  for (let buyer = 0, order = 0; buyer < demand.length; buyer++) {
    for (let unit = 0; unit < demand[buyer]; unit++) buyerOf[order++] = buyer;
  }
  return buyerOf;
}

/** By arc. */
export function elementsOf({ element, seller }: Market): Int32Array {
  return element ?? seller.map((_, arc) => arc);
}

/** The market with only these arcs (ascending), which stand for these elements. */
export function withArcs(market: Market, arcs: Int32Array, element: Int32Array | undefined): Market {
  const start = new Int32Array(market.start.length);
  for (let buyer = 1, kept = 0; buyer < start.length; buyer++) {
    while (kept < arcs.length && arcs[kept] < market.start[buyer]) kept++;
    start[buyer] = kept;
  }
  const seller = new Int32Array(arcs.length);
  for (let place = 0; place < arcs.length; place++) seller[place] = market.seller[arcs[place]];
  return { start, seller, element, demand: market.demand, capacity: market.capacity };
}

export function arcsWhere({ seller }: Market, accepts: (arc: number) => boolean): Int32Array {
  const arcs: number[] = [];
  for (let arc = 0; arc < seller.length; arc++) if (accepts(arc)) arcs.push(arc);
  return Int32Array.from(arcs);
}
