/** Which orders sit at each seller. A seat with no order is idle, or vacant while it waits for one that was released. */
export class Seating {
  /** By order; -1 while it is released. */
  readonly sellerOf: Int32Array;
  /** By seller: its first order, or -1. `next` leads on to the others. */
  readonly head: Int32Array;
  readonly next: Int32Array;
  readonly idle: Int32Array;
  readonly vacant: Int32Array;
  private readonly previous: Int32Array;

  constructor(seats: Int32Array, orderCount: number) {
    this.sellerOf = new Int32Array(orderCount).fill(-1);
    this.head = new Int32Array(seats.length).fill(-1);
    this.next = new Int32Array(orderCount);
    this.previous = new Int32Array(orderCount);
    this.idle = seats.slice();
    this.vacant = new Int32Array(seats.length);
  }

  /** The order takes a vacant seat. */
  seat(order: number, seller: number): void {
    const after = this.head[seller];
    this.vacant[seller]--;
    this.sellerOf[order] = seller;
    this.head[seller] = order;
    this.previous[order] = -1;
    this.next[order] = after;
    if (after >= 0) this.previous[after] = order;
  }

  /** The order's seat falls vacant. */
  release(order: number): void {
    const { next, previous } = this;
    const seller = this.sellerOf[order];
    this.vacant[seller]++;
    this.sellerOf[order] = -1;
    if (previous[order] < 0) this.head[seller] = next[order];
    else next[previous[order]] = next[order];
    if (next[order] >= 0) previous[next[order]] = previous[order];
  }

  /** Makes idle seats vacant; or vacant ones idle, for a negative count. */
  wake(seller: number, count: number): void {
    this.idle[seller] -= count;
    this.vacant[seller] += count;
  }
}
