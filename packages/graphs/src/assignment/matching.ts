// Minimum-cost matching by shortest augmenting paths with seller prices, O(n·m log n).
// Invariant: every matched order holds an arc of least cost plus price among its buyer's arcs.
import FlatQueue from "flatqueue";
import { buyersOfOrders, type Market } from "./market.js";
import { Shortlists } from "./shortlists.js";

/** Prices round as they rise, so values this close, relatively, were meant to be equal. */
const TIE = 2 ** -50;

/** An order is one unit of a buyer's demand; a seat is one unit of a seller's capacity. */
export class Matching {
  readonly price: Float64Array;
  readonly buyerOf: Int32Array;
  /** By order; -1 while unmatched. */
  readonly arcOf: Int32Array;
  /** By buyer: the least cost plus price, as of `begin`. */
  readonly opening: Float64Array;
  /** By seller: the seats left. */
  readonly spare: Int32Array;
  /** By seller: its capacity, less what too few arcs could never fill. */
  readonly seats: Int32Array;
  /** The sellers that the last search settled are the first `settledCount` of these. */
  readonly settled: Int32Array;
  settledCount = 0;

  private costs: Float64Array = new Float64Array(0);
  readonly shortlists: Shortlists;
  private readonly firstSeat: Int32Array;
  private readonly occupant: Int32Array;
  private readonly seatOf: Int32Array;

  // The search. A seller's distance is `Infinity` between searches.
  private readonly distance: Float64Array;
  private readonly viaOrder: Int32Array;
  private readonly viaArc: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  /** Holds sellers, and as `~order`, the point at which an order's shortlist stops being enough. */
  private readonly heap: FlatQueue<number> = new FlatQueue();
  private radius = 0;
  private nearestFree = -1;
  private nearestFreeDistance = Infinity;

  constructor(readonly market: Market) {
    const { demand, capacity, seller } = market;
    const sellerCount = capacity.length;
    this.buyerOf = buyersOfOrders(market);
    const degree = new Int32Array(sellerCount);
    if (market.isMatrix) degree.fill(demand.length);
    else for (let arc = 0; arc < seller.length; arc++) degree[seller[arc]]++;
    this.seats = capacity.map((most, s) => Math.min(most, degree[s]));
    this.firstSeat = new Int32Array(sellerCount + 1);
    for (let s = 0; s < sellerCount; s++) this.firstSeat[s + 1] = this.firstSeat[s] + this.seats[s];
    this.occupant = new Int32Array(this.firstSeat[sellerCount]);
    this.seatOf = new Int32Array(this.buyerOf.length);
    this.arcOf = new Int32Array(this.buyerOf.length).fill(-1);
    this.opening = new Float64Array(demand.length);
    this.price = new Float64Array(sellerCount);
    this.spare = new Int32Array(sellerCount);
    this.settled = new Int32Array(sellerCount);
    this.distance = new Float64Array(sellerCount).fill(Infinity);
    this.viaOrder = new Int32Array(sellerCount);
    this.viaArc = new Int32Array(sellerCount);
    this.touched = new Int32Array(sellerCount);
    this.shortlists = new Shortlists(market);
  }

  /** Every seat will be taken, so any starting prices are valid. Otherwise they must start at 0. */
  get fillsAllSeats(): boolean {
    return this.occupant.length === this.buyerOf.length;
  }

  /** Starts from the current prices, keeps the matches that are still best, and returns the dual bound. */
  begin(costs: Float64Array): number {
    const { price, opening, arcOf, buyerOf, spare, seats } = this;
    const { seller } = this.market;
    this.costs = costs;
    spare.set(seats);
    for (let buyer = 0; buyer < opening.length; buyer++) opening[buyer] = this.shortlists.refresh(buyer, costs, price);
    let dual = 0;
    for (let s = 0; s < seats.length; s++) dual -= seats[s] * price[s];
    for (let order = 0; order < arcOf.length; order++) {
      const arc = arcOf[order];
      const best = opening[buyerOf[order]];
      dual += best;
      if (arc >= 0 && spare[seller[arc]] > 0 && costs[arc] + price[seller[arc]] - best <= TIE * Math.abs(best)) {
        this.seat(order, arc, this.takeSeat(seller[arc]));
      } else arcOf[order] = -1;
    }
    return dual;
  }

  /** Matches one more order, and returns the rise in the dual bound: `Infinity` if no path leads to a free seat. */
  augment(root: number): number {
    const { distance, price, settled, heap, touched } = this;
    const opening = this.opening[this.buyerOf[root]];
    this.settledCount = this.touchedCount = 0;
    this.nearestFreeDistance = Infinity;
    this.radius = opening;
    heap.clear();
    if (opening < Infinity) this.relaxShortlist(root, root);

    for (let scanned = 0; ; ) {
      while (scanned < this.settledCount && this.radius < this.nearestFreeDistance) {
        const full = settled[scanned++];
        for (let seat = this.firstSeat[full]; seat < this.firstSeat[full + 1]; seat++) {
          this.relaxShortlist(this.occupant[seat], root);
        }
      }
      const nearest = heap.peekValue() ?? Infinity;
      if (nearest >= this.nearestFreeDistance) break;
      const item = heap.pop() as number;
      this.radius = nearest;
      if (item < 0) this.relaxRest(~item, root);
      else if (distance[item] === nearest) settled[this.settledCount++] = item;
    }

    const length = this.nearestFreeDistance;
    if (length < Infinity) {
      for (let i = 0; i < this.settledCount; i++) price[settled[i]] += length - distance[settled[i]];
      this.shiftAlongPath(root);
    }
    for (let i = 0; i < this.touchedCount; i++) distance[touched[i]] = Infinity;
    return length < Infinity ? length - opening : Infinity;
  }

  ordersAt(seller: number): Int32Array {
    return this.occupant.subarray(this.firstSeat[seller] + this.spare[seller], this.firstSeat[seller + 1]);
  }

  private relaxShortlist(order: number, root: number): void {
    const { costs, price, shortlists } = this;
    const { seller } = this.market;
    const buyer = this.buyerOf[order];
    const held = this.arcOf[order];
    const reached = order === root ? 0 : this.distance[seller[held]];
    const paid = order === root ? 0 : costs[held] + price[seller[held]];
    for (let i = shortlists.first[buyer], end = i + shortlists.length[buyer]; i < end; i++) {
      const arc = shortlists.arcs[i];
      const through = reached + (costs[arc] + price[seller[arc]] - paid);
      if (through < this.nearestFreeDistance && through < this.distance[seller[arc]]) this.reach(order, arc, through);
    }
    const others = reached + (shortlists.rest[buyer] - paid);
    if (others < this.nearestFreeDistance) this.heap.push(~order, Math.max(this.radius, others));
  }

  private relaxRest(order: number, root: number): void {
    const { costs, price, distance } = this;
    const { start, seller } = this.market;
    const buyer = this.buyerOf[order];
    const held = this.arcOf[order];
    const reached = order === root ? 0 : distance[seller[held]];
    const paid = order === root ? 0 : costs[held] + price[seller[held]];
    this.shortlists.refresh(buyer, costs, price);
    // Mostly the list had only gone stale, and a fresh one reaches beyond the radius.
    if (reached + (this.shortlists.rest[buyer] - paid) > this.radius) {
      this.relaxShortlist(order, root);
      return;
    }
    const { scanned } = this.shortlists;
    const first = start[buyer];
    const count = scanned?.findNearer(reached, paid, this.nearestFreeDistance, distance) ?? start[buyer + 1] - first;
    for (let i = 0; i < count; i++) {
      const arc = first + (scanned ? scanned.found[i] : i);
      const through = reached + (costs[arc] + price[seller[arc]] - paid);
      if (through < this.nearestFreeDistance && through < distance[seller[arc]]) this.reach(order, arc, through);
    }
  }

  private reach(order: number, arc: number, through: number): void {
    const { distance } = this;
    const seller = this.market.seller[arc];
    // Rounding can put a distance just inside the radius, which must not reopen a settled seller.
    const length = Math.max(this.radius, through);
    if (length >= distance[seller] || length >= this.nearestFreeDistance) return;
    if (distance[seller] === Infinity) this.touched[this.touchedCount++] = seller;
    distance[seller] = length;
    this.viaOrder[seller] = order;
    this.viaArc[seller] = arc;
    if (this.spare[seller] > 0) {
      this.nearestFree = seller;
      this.nearestFreeDistance = length;
    } else if (length === this.radius) this.settled[this.settledCount++] = seller;
    else this.heap.push(seller, length);
  }

  private shiftAlongPath(root: number): void {
    let seller = this.nearestFree;
    for (let seat = this.takeSeat(seller); ; ) {
      const order = this.viaOrder[seller];
      const leftArc = this.arcOf[order];
      const leftSeat = this.seatOf[order];
      this.seat(order, this.viaArc[seller], seat);
      if (order === root) return;
      seller = this.market.seller[leftArc];
      seat = leftSeat;
    }
  }

  private takeSeat(seller: number): number {
    return this.firstSeat[seller] + --this.spare[seller];
  }

  private seat(order: number, arc: number, seat: number): void {
    this.arcOf[order] = arc;
    this.seatOf[order] = seat;
    this.occupant[seat] = order;
  }
}
