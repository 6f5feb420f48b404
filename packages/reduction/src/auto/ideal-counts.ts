// What the ideal vector u says of the counts, with no oracle call. If exactly j costs are at least τ, then
// Top_j = j·τ + Σ (v − τ)⁺ ≥ j·τ + Σ (u − τ)⁺. That lifts the ideal vector, and where the norm of the lifted vector
// closes the gap, no better solution has j such costs. The lift grows as j moves away from u's own count.

import { leastMajorant } from "@minnorm/norms";
import type { Search } from "../run/search.js";
import type { CountBox } from "./count-box.js";

const THRESHOLDS = 48;

export class IdealCounts {
  private readonly topBounds: Float64Array;

  constructor(
    private readonly search: Search,
    private readonly ideal: Float64Array,
    /** The norm being searched, of a sorted vector. */
    private readonly normOf: (sorted: Float64Array) => number,
  ) {
    let total = 0;
    this.topBounds = ideal.map((cost) => (total += cost));
  }

  /** No better solution has a cost above this. */
  largestUsefulCost(): number {
    const { search, ideal, normOf } = this;
    const single = normOf(new Float64Array(ideal.length).fill(1, 0, 1));
    let high =
      search.tolerances.floor +
      (search.ceiling + search.tolerances.noise - normOf(ideal.map(() => search.tolerances.floor))) / single;
    for (let low = ideal[0], step = 0; step < 24 && low < high; step++) {
      const middle = low / 2 + high / 2;
      if (this.rulesOut(middle, 1)) high = middle;
      else low = middle;
    }
    return high;
  }

  narrow(box: CountBox): void {
    const { ideal } = this;
    const { levels } = box;
    const step = (levels.values[levels.count - 1] - levels.values[0]) / THRESHOLDS;
    const chosen = new Set<number>();
    for (let i = 0; i < THRESHOLDS && ideal.length > 0; i++) {
      chosen.add(levels.firstFrom(ideal[Math.floor((i * ideal.length) / THRESHOLDS)]));
      chosen.add(levels.firstFrom(levels.values[0] + (i + 1) * step));
    }
    for (const level of chosen) {
      if (level === 0 || level === levels.count) continue;
      const threshold = levels.values[level];
      const own = ideal.reduce((count, cost) => count + +(cost >= threshold), 0);
      box.atLeast(level, this.lastAllowed(threshold, own, -1));
      const most = this.lastAllowed(threshold, own, ideal.length + 1);
      if (most < ideal.length) box.atMost(level, most);
    }
  }

  /** Bisects for the last count, going from `allowed` towards `beyond`, that is not ruled out. */
  private lastAllowed(threshold: number, allowed: number, beyond: number): number {
    let [inside, outside] = [allowed, beyond];
    while (Math.abs(outside - inside) > 1) {
      const middle = (inside + outside) >> 1;
      if (this.rulesOut(threshold, middle)) outside = middle;
      else inside = middle;
    }
    return inside;
  }

  private rulesOut(threshold: number, count: number): boolean {
    const excess = this.ideal.reduce((total, cost) => total + Math.max(0, cost - threshold), 0);
    // With no cost at the threshold, the ideal vector's own excess would be out of reach; allow for its rounding.
    if (count === 0)
      return excess > 1e-9 * Math.abs(this.topBounds[this.topBounds.length - 1]) + this.search.tolerances.noise;
    const lifted = this.topBounds.slice();
    const { floor } = this.search.tolerances;
    for (let k = count; k <= lifted.length; k++) {
      lifted[k - 1] = Math.max(lifted[k - 1], count * threshold + excess + (k - count) * floor);
    }
    return this.search.closes(this.normOf(leastMajorant(lifted)));
  }
}
