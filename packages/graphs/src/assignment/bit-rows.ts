import type { Market } from "./market.js";

/**
 * Each buyer's arcs as bits, in words of 32 sellers, so that a search passes over sellers it has seen 32 at a time.
 * Only words with an arc are stored. Of parallel arcs the cheapest is kept, and each arc kept has a slot.
 * One more buyer comes last, with a free arc to every seller.
 */
export class BitRows {
  /** Buyer b's words are `first[b]` up to `end[b]`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** By word: its sellers start at 32 times this. */
  readonly block: Int32Array;
  /** By word: the arcs still in use. */
  readonly live: Int32Array;
  /** By slot. The last buyer's costs are `-Infinity`. */
  readonly cost: Float64Array;
  readonly element: Int32Array;
  private readonly stored: Int32Array;
  private readonly firstSlot: Int32Array;

  /** Keeps the arcs that cost at most `limit`. `costs` are by element. */
  constructor(market: Market, costs: Float64Array, limit: number) {
    const { start, seller, element, demand, capacity } = market;
    const blockCount = (capacity.length + 31) >> 5;
    const wordCount = Math.min(seller.length, demand.length * blockCount) + blockCount;
    this.first = new Int32Array(demand.length + 1);
    this.end = new Int32Array(demand.length + 1);
    this.block = new Int32Array(wordCount);
    this.stored = new Int32Array(wordCount);
    this.firstSlot = new Int32Array(wordCount);
    this.cost = new Float64Array(seller.length + capacity.length);
    this.element = new Int32Array(seller.length + capacity.length);

    const bits = new Int32Array(blockCount);
    const cheapest = new Int32Array(capacity.length);
    for (let buyer = 0, word = 0, slot = 0; buyer <= demand.length; buyer++) {
      const isLast = buyer === demand.length;
      this.first[buyer] = word;
      for (let arc = isLast ? 0 : start[buyer], end = isLast ? capacity.length : start[buyer + 1]; arc < end; arc++) {
        const e = isLast ? -1 : element ? element[arc] : arc;
        if (!isLast && costs[e] > limit) continue;
        const s = isLast ? arc : seller[arc];
        if (bits[s >> 5] === 0) this.block[word++] = s >> 5;
        if ((bits[s >> 5] & (1 << s)) === 0 || costs[e] < costs[cheapest[s]]) cheapest[s] = e;
        bits[s >> 5] |= 1 << s;
      }
      this.end[buyer] = word;
      for (let w = this.first[buyer]; w < word; w++) {
        const block = this.block[w];
        this.stored[w] = bits[block];
        this.firstSlot[w] = slot;
        for (; bits[block] !== 0; bits[block] &= bits[block] - 1) {
          const e = cheapest[sellerAt(block, bits[block])];
          this.element[slot] = e;
          this.cost[slot++] = isLast ? -Infinity : costs[e];
        }
      }
    }
    this.live = this.stored.slice();
  }

  /** `bit` has one bit set. */
  slotOf(word: number, bit: number): number {
    return this.firstSlot[word] + countBits(this.stored[word] & (bit - 1));
  }

  /** The slot of an arc that is stored. */
  find(buyer: number, seller: number): number {
    return this.slotOf(this.block.indexOf(seller >> 5, this.first[buyer]), 1 << seller);
  }

  /** Drops a word with no arc in use. The buyer's last word takes its place. */
  dropWord(buyer: number, word: number): void {
    const last = --this.end[buyer];
    for (const list of [this.block, this.live, this.stored, this.firstSlot]) list[word] = list[last];
  }
}

/** The seller of a word's lowest bit. */
export function sellerAt(block: number, bits: number): number {
  return 32 * block + 31 - Math.clz32(bits & -bits);
}

function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
