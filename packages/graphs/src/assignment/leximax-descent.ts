// The bottleneck and the lexicographic bottleneck assignment, by augmenting paths alone.
// The level is the dearest cost in the matching that is not yet settled. Its pairs are released and matched again by
// the Hungarian method, with cost 1 on the level, 0 below it or on settled arcs, and no arc above it. That uses the
// level as seldom as possible. If it is needed at all, only the arcs that are tight under the prices stay: by
// complementary slackness, those allow exactly the matchings that are as good so far. The level's own are then settled.
// One more buyer holds the idle seats, so that every seat is taken and no price is special.
import type { OrderAnswer, OrderRequest } from "@minnorm/reduction";
import { firstAtLeast } from "@minnorm/reduction/authoring";
import FlatQueue from "flatqueue";
import { BitRows, sellerAt } from "./bit-rows.js";
import { buyersOfOrders, type Market } from "./market.js";
import { Seating } from "./seating.js";

const SETTLED = -Infinity;
const WORDS_BETWEEN_CHECKS = 200_000;

export class LeximaxDescent {
  private readonly rows: BitRows;
  private readonly seating: Seating;
  private readonly buyerOf: Int32Array;
  /** By order: the arc that it holds. */
  private readonly slotOf: Int32Array;
  /** Orders by falling cost. An entry is stale once its order holds another cost. */
  private readonly dearest: FlatQueue<number> = new FlatQueue();
  private level = Infinity;
  private wordsRead = 0;

  // An arc is tight where its cost, 0 or 1, plus the seller's price is what the buyer pays.
  private readonly price: Int32Array;
  private readonly pays: Int32Array;
  /** Entry p has a bit for each seller whose price is at most p. */
  private pricedUpTo: Int32Array[];

  // The search. What failed searches have seen stays marked until the prices rise: no path leads through it.
  private readonly seenSellers: Int32Array;
  private readonly isSeenBuyer: Uint8Array;
  private readonly sellersInTurn: Int32Array;
  private readonly buyersInTurn: Int32Array;
  private sellerCount = 0;
  private buyerCount = 0;
  /** By seller: the buyer that reached it, and by which arc. */
  private readonly viaBuyer: Int32Array;
  private readonly viaSlot: Int32Array;
  /** By buyer: the order that would move. For the holder of idle seats, the seller of that seat. */
  private readonly mover: Int32Array;

  /** `costs` are by element, and `start` is a matching. */
  constructor(market: Market, seats: Int32Array, costs: Float64Array, start: Int32Array) {
    const largest = start.reduce((most, e) => Math.max(most, costs[e]), -Infinity);
    this.rows = new BitRows(market, costs, largest);
    this.buyerOf = buyersOfOrders(market);
    this.seating = new Seating(seats, start.length);
    this.slotOf = new Int32Array(start.length);
    const buyers = market.demand.length + 1;
    this.price = new Int32Array(seats.length);
    this.pays = new Int32Array(buyers);
    this.seenSellers = new Int32Array((seats.length + 31) >> 5);
    this.pricedUpTo = [this.seenSellers.map(() => -1)];
    this.isSeenBuyer = new Uint8Array(buyers);
    this.sellersInTurn = new Int32Array(seats.length);
    this.buyersInTurn = new Int32Array(buyers);
    this.viaBuyer = new Int32Array(seats.length);
    this.viaSlot = new Int32Array(seats.length);
    this.mover = new Int32Array(buyers);
    for (const [order, arc] of arcsOf(market, start).entries()) {
      const seller = market.seller[arc];
      this.seating.wake(seller, 1);
      this.seat(order, seller, this.rows.find(this.buyerOf[order], seller));
    }
  }

  async run({ start, onlyLargest, limits }: OrderRequest): Promise<OrderAnswer> {
    const matched = (): Int32Array => this.slotOf.map((slot) => this.rows.element[slot]);
    let selected = start;
    let largest: number | undefined;
    for (let isStale = false; ; ) {
      let waiting = this.releaseLevel();
      if (waiting.length === 0) return { selected: matched(), largest, isOrderProved: true };
      // Released orders still name their old arcs.
      if (isStale) [selected, isStale] = [matched(), false];
      while (waiting.length > 0) {
        const failed: number[] = [];
        for (const order of waiting) {
          if (!this.augment(order)) failed.push(order);
          if (this.wordsRead < WORDS_BETWEEN_CHECKS) continue;
          [this.wordsRead, isStale] = [0, true];
          await limits.pause();
          if (limits.expired()) return { selected, largest, isOrderProved: false };
        }
        waiting = failed;
        if (failed.length > 0) this.raisePrices();
      }
      if (this.pricedUpTo.length === 1) continue;
      if (largest === undefined) [largest, selected] = [this.level, matched()];
      if (onlyLargest) return { selected, largest, isOrderProved: false };
      this.keepTightArcs();
    }
  }

  /** Moves on to the next level, and returns its orders, if there is one. */
  private releaseLevel(): number[] {
    const { dearest, seating } = this;
    const released: number[] = [];
    while (dearest.length > 0 && (released.length === 0 || dearest.peekValue() === -this.level)) {
      this.level = -(dearest.peekValue() as number);
      const order = dearest.pop() as number;
      if (seating.sellerOf[order] < 0 || this.rows.cost[this.slotOf[order]] !== this.level) continue;
      seating.release(order);
      released.push(order);
    }
    return released;
  }

  /** Seats an order by a path of tight arcs, found breadth first. Says whether there was one. */
  private augment(root: number): boolean {
    const { sellerCount, buyerCount } = this;
    this.visit(this.buyerOf[root], root);
    for (let turn = buyerCount; turn < this.buyerCount; turn++) {
      const vacancy = this.scan(this.buyersInTurn[turn]);
      if (vacancy < 0) continue;
      this.shiftAlongPath(vacancy, root);
      this.forgetFrom(sellerCount, buyerCount);
      return true;
    }
    return false;
  }

  /** Follows a buyer's tight arcs, and drops those that it finds above the level. Returns a vacancy, or -1. */
  private scan(buyer: number): number {
    const { rows, seenSellers, level, price } = this;
    const { head, next, idle, vacant } = this.seating;
    const { live, block, cost } = rows;
    const pays = this.pays[buyer];
    const affordable = this.pricedUpTo[pays];
    const end = rows.end[buyer];
    this.wordsRead += end - rows.first[buyer];
    for (let word = rows.first[buyer]; word < end; word++) {
      const at = block[word];
      for (let bits = live[word] & affordable[at] & ~seenSellers[at]; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        const slot = rows.slotOf(word, bit);
        const seller = sellerAt(at, bit);
        if (cost[slot] > level) live[word] ^= bit;
        else if (+(cost[slot] === level) + price[seller] === pays) {
          this.viaBuyer[seller] = buyer;
          this.viaSlot[seller] = slot;
          if (vacant[seller] > 0) return seller;
          seenSellers[at] |= bit;
          this.sellersInTurn[this.sellerCount++] = seller;
          for (let order = head[seller]; order >= 0; order = next[order]) this.visit(this.buyerOf[order], order);
          if (idle[seller] > 0) this.visit(this.pays.length - 1, seller);
        }
      }
    }
    return -1;
  }

  private visit(buyer: number, mover: number): void {
    if (this.isSeenBuyer[buyer]) return;
    this.isSeenBuyer[buyer] = 1;
    this.mover[buyer] = mover;
    this.buyersInTurn[this.buyerCount++] = buyer;
  }

  private forgetFrom(sellerCount: number, buyerCount: number): void {
    for (let i = sellerCount; i < this.sellerCount; i++)
      this.seenSellers[this.sellersInTurn[i] >> 5] ^= 1 << this.sellersInTurn[i];
    for (let i = buyerCount; i < this.buyerCount; i++) this.isSeenBuyer[this.buyersInTurn[i]] = 0;
    this.sellerCount = sellerCount;
    this.buyerCount = buyerCount;
  }

  private shiftAlongPath(vacancy: number, root: number): void {
    const { seating } = this;
    for (let seller = vacancy; seller >= 0; ) {
      const buyer = this.viaBuyer[seller];
      const mover = this.mover[buyer];
      if (buyer === this.pays.length - 1) {
        seating.wake(seller, -1);
        seating.wake(mover, 1);
        seller = mover;
        continue;
      }
      const left = seating.sellerOf[mover];
      if (mover !== root) seating.release(mover);
      this.seat(mover, seller, this.viaSlot[seller]);
      seller = left;
    }
  }

  private seat(order: number, seller: number, slot: number): void {
    this.seating.seat(order, seller);
    this.slotOf[order] = slot;
    if (this.rows.cost[slot] !== SETTLED) this.dearest.push(order, -this.rows.cost[slot]);
  }

  /** The Hungarian step. Costs are whole, so a rise of 1 is always safe. */
  private raisePrices(): void {
    const { price, pricedUpTo } = this;
    pricedUpTo.push(pricedUpTo[pricedUpTo.length - 1].slice());
    for (let i = 0; i < this.buyerCount; i++) this.pays[this.buyersInTurn[i]]++;
    for (let i = 0; i < this.sellerCount; i++) {
      const seller = this.sellersInTurn[i];
      pricedUpTo[price[seller]++][seller >> 5] ^= 1 << seller;
    }
    this.forgetFrom(0, 0);
  }

  /** Settles the level, and clears the prices. A slack arc of the level can stay: it is above all later levels. */
  private keepTightArcs(): void {
    const { rows, pays, pricedUpTo, level } = this;
    const { live, block, cost } = rows;
    for (let buyer = 0; buyer < pays.length; buyer++) {
      const affordable = pricedUpTo[pays[buyer]];
      const cheaper = pays[buyer] > 0 ? pricedUpTo[pays[buyer] - 1] : undefined;
      this.wordsRead += rows.end[buyer] - rows.first[buyer];
      for (let word = rows.end[buyer] - 1; word >= rows.first[buyer]; word--) {
        live[word] &= affordable[block[word]];
        for (let bits = cheaper ? live[word] & cheaper[block[word]] : 0; bits !== 0; bits &= bits - 1) {
          const slot = rows.slotOf(word, bits & -bits);
          if (cost[slot] === level) cost[slot] = SETTLED;
          else live[word] ^= bits & -bits;
        }
        if (live[word] === 0) rows.dropWord(buyer, word);
      }
    }
    pays.fill(0);
    this.price.fill(0);
    this.pricedUpTo = pricedUpTo.slice(-1);
  }
}

/** Ascending, and so in the order of their buyers. */
function arcsOf({ element }: Market, elements: Int32Array): Int32Array {
  const sorted = elements.slice().sort();
  if (!element) return sorted;
  return element.map((e, arc) => (sorted[firstAtLeast(sorted, e)] === e ? arc : -1)).filter((arc) => arc >= 0);
}
