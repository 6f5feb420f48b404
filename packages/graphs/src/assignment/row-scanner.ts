// Scans long rows of a market with WebAssembly SIMD (assembly/row-kernel.ts), several times as fast as a plain loop.
import type { Market } from "./market.js";
import { ROW_KERNEL } from "./row-kernel.generated.js";

type Constant = { readonly value: number };

interface Kernel extends Record<"MAX_LENGTH" | "VALUES" | "SELLERS" | "BY_SELLER" | "FOUND" | "FIGURES", Constant> {
  readonly memory: { readonly buffer: ArrayBuffer };
  addPrices(length: number, hasSellers: number): number;
  shortlist(length: number, firstLimit: number, fewest: number, most: number, turn: number): number;
  findNearer(length: number, hasSellers: number, reached: number, paid: number, within: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernel };
};

/** All prices are copied in for each row, which pays while the sellers are at most this many times its arcs. */
const MAX_SELLERS_AN_ARC = 40;

/** `null` where there is no WebAssembly with SIMD, or a page forbids it. */
let shared: RowScanner | null | undefined;

/** One serves all runs: it holds only the row last loaded, and no caller waits between its calls. */
export function rowScanner(): RowScanner | undefined {
  if (shared !== undefined) return shared ?? undefined;
  try {
    const bytes = Uint8Array.from(atob(ROW_KERNEL), (character) => character.charCodeAt(0));
    shared = new RowScanner(new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports);
  } catch {
    shared = null;
  }
  return shared ?? undefined;
}

export class RowScanner {
  /** The places in the row that the last call found. */
  readonly found: Int32Array;
  /** After `shortlist`: the least value, and a bound on those left out. */
  readonly figures: Float64Array;
  private readonly values: Float64Array;
  private readonly sellers: Int32Array;
  private readonly bySeller: Float64Array;
  private length = 0;
  private hasSellers = 0;
  private firstLimit = 0;

  constructor(private readonly kernel: Kernel) {
    const { buffer } = kernel.memory;
    const size = kernel.MAX_LENGTH.value;
    this.found = new Int32Array(buffer, kernel.FOUND.value, size);
    this.figures = new Float64Array(buffer, kernel.FIGURES.value, 2);
    this.values = new Float64Array(buffer, kernel.VALUES.value, size);
    this.sellers = new Int32Array(buffer, kernel.SELLERS.value, size);
    this.bySeller = new Float64Array(buffer, kernel.BY_SELLER.value, size);
  }

  /** Takes in a buyer's costs plus prices, unless a plain loop suits the row better. Says whether it did. */
  load(market: Market, buyer: number, costs: Float64Array, price: Float64Array): boolean {
    const first = market.start[buyer];
    const last = market.start[buyer + 1];
    const length = last - first;
    if (Math.max(length, price.length) > this.values.length || price.length > MAX_SELLERS_AN_ARC * length) return false;
    this.values.set(costs.subarray(first, last));
    this.bySeller.set(price);
    if (!market.isMatrix) this.sellers.set(market.seller.subarray(first, last));
    this.length = length;
    this.hasSellers = +!market.isMatrix;
    this.firstLimit = this.kernel.addPrices(length, this.hasSellers);
    return true;
  }

  /** Finds the best places of the loaded row. Ties are taken from about `turn` on, and may pass `fewest` by 7. */
  shortlist(fewest: number, most: number, turn: number): number {
    return this.kernel.shortlist(this.length, this.firstLimit, fewest, most, turn);
  }

  /** Finds the places of the loaded row where reached + (value − paid) is below `within` and the seller's distance. */
  findNearer(reached: number, paid: number, within: number, distance: Float64Array): number {
    this.bySeller.set(distance);
    return this.kernel.findNearer(this.length, this.hasSellers, reached, paid, within);
  }
}
