// Random steps between allocations. A step is a short path of pairs that enter and leave by turns, so only its two
// ends change their load. That covers moving a job, swapping two, and longer chains of such.
import type { Walk } from "@minnorm/reduction";
import { bucketsBy } from "@minnorm/reduction/authoring";
import { type Network, NO_GROUP } from "./network.js";

const MAX_LENGTH = 10;
/** The chance that a path which is a valid step grows further. */
const GROWTH = 0.5;

export class ExchangeWalk implements Walk {
  private readonly loads: Int32Array;
  /** Node v's elements are `members[start[v]]` onwards, the chosen ones first. */
  private readonly start: Int32Array;
  private readonly members: Int32Array;
  /** Where element e is among `members`: at 2e for its row, and at 2e + 1 for its column. */
  private readonly places: Int32Array;

  constructor(
    private readonly network: Network,
    selected: ArrayLike<number>,
    private readonly random: () => number,
  ) {
    const { row, column, min } = network;
    const ends = new Int32Array(2 * row.length).map((_, end) => (end & 1 ? column : row)[end >> 1]);
    const { start, members } = bucketsBy(ends, min.length);
    this.start = start;
    this.members = members.map((end) => end >> 1);
    this.places = new Int32Array(ends.length);
    for (const [place, end] of members.entries()) this.places[end] = place;
    this.loads = new Int32Array(min.length);
    this.accept(Int32Array.from(selected), selected.length);
  }

  propose(element: number, changed: Int32Array): number {
    const { row, column } = this.network;
    changed[0] = element;
    // Each end is a node, and the change in its load.
    let near = row[changed[0]];
    let far = column[changed[0]];
    let nearChange = this.isChosen(changed[0]) ? -1 : 1;
    let farChange = nearChange;
    for (let count = 1; ; count++) {
      if (near === far) return count;
      const nearFits = this.fits(near, nearChange, far, farChange);
      const farFits = this.fits(far, farChange, near, nearChange);
      const draw = nearFits === farFits ? this.random() : 0;
      if (nearFits && farFits && (draw > GROWTH || count >= MAX_LENGTH - 1)) return count;
      if (count === MAX_LENGTH) return 0;
      if (nearFits === farFits ? draw < (nearFits ? GROWTH : 1) / 2 : nearFits) {
        const node = near;
        const change = nearChange;
        near = far;
        nearChange = farChange;
        far = node;
        farChange = change;
      }
      const next = this.extend(near, nearChange, nearChange === farChange && count > 1 ? far : -1);
      if (next < 0) return 0;
      for (let i = 0; i < count; i++) if (changed[i] === next) return 0;
      changed[count] = next;
      near = row[next] + column[next] - near;
      nearChange = -nearChange;
    }
  }

  accept(changed: Int32Array, count: number): void {
    const { row, column, group } = this.network;
    for (let i = 0; i < count; i++) {
      const e = changed[i];
      const change = this.isChosen(e) ? -1 : 1;
      this.flip(e, row[e], 0, change);
      this.flip(e, column[e], 1, change);
      if (group[column[e]] !== NO_GROUP) this.loads[group[column[e]]] += change;
    }
  }

  private isChosen(e: number): boolean {
    const node = this.network.row[e];
    return this.places[2 * e] < this.start[node] + this.loads[node];
  }

  private fits(node: number, change: number, otherEnd: number, otherChange: number): boolean {
    const { min, max, group } = this.network;
    const load = this.loads[node] + change;
    if (load < min[node] || load > max[node]) return false;
    const own = group[node];
    return own === NO_GROUP || change < 0 || this.loads[own] < max[own] || (own === group[otherEnd] && otherChange < 0);
  }

  /** An element that undoes the change at `node`: the one to `closing` if there is one, or else a random one, or -1. */
  private extend(node: number, change: number, closing: number): number {
    const { start, loads, members } = this;
    const { row, column } = this.network;
    const first = change > 0 ? start[node] : start[node] + loads[node];
    const end = change > 0 ? start[node] + loads[node] : start[node + 1];
    if (closing >= 0) {
      const otherFirst = change > 0 ? start[closing] : start[closing] + loads[closing];
      const otherEnd = change > 0 ? start[closing] + loads[closing] : start[closing + 1];
      const isShorter = end - first < otherEnd - otherFirst;
      for (let at = isShorter ? first : otherFirst, last = isShorter ? end : otherEnd; at < last; at++) {
        if (row[members[at]] + column[members[at]] === node + closing) return members[at];
      }
    }
    return first < end ? members[first + Math.floor(this.random() * (end - first))] : -1;
  }

  /** Swaps the element to the border between the node's chosen elements and the others, and moves that past it. */
  private flip(e: number, node: number, side: number, change: number): void {
    const { members, places } = this;
    const border = this.start[node] + this.loads[node] - (change < 0 ? 1 : 0);
    const other = members[border];
    members[places[2 * e + side]] = other;
    places[2 * other + side] = places[2 * e + side];
    members[border] = e;
    places[2 * e + side] = border;
    this.loads[node] += change;
  }
}
