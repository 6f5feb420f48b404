// Bounds on how many costs a better solution can have at each level, and the secants that they give.
// With levels ℓ_0 (the floor) < ℓ_1 < … and N_i the number of chosen costs of at least ℓ_i, an ordered norm is
//   W(size)·ℓ_0 + Σ (ℓ_i − ℓ_{i−1})·W(N_i).
// W is concave, so between the bounds on N_i it lies above its secant, which is linear in the subset.
import { firstAtLeast } from "../algorithms/sorted-search.js";
import type { Scope } from "../run/scope.js";
import type { WeightSums } from "./weight-sums.js";

/** A scope's distinct costs, and the norm's cumulative weights. */
export class Levels {
  readonly values: Float64Array;
  readonly ofElement: Int32Array;
  /** Of the secants last put on the scope. */
  readonly slopes: Float64Array;
  readonly heights: Float64Array;
  private readonly counts: Float64Array;

  /** Every cost in the scope must be finite. */
  constructor(
    readonly scope: Scope,
    readonly sums: WeightSums,
  ) {
    const { costs, search } = scope;
    const sorted = new Float64Array(costs.length + 1).fill(search.tolerances.floor);
    sorted.set(costs);
    sorted.sort();
    this.values = sorted.filter((value, i) => value >= search.tolerances.floor && (i === 0 || value > sorted[i - 1]));
    this.slopes = new Float64Array(this.count);
    this.heights = new Float64Array(this.count);
    this.counts = new Float64Array(this.count);
    this.ofElement = new Int32Array(costs.length);
    for (let e = 0; e < costs.length; e++) this.ofElement[e] = this.firstFrom(costs[e]);
  }

  get count(): number {
    return this.values.length;
  }

  /** The first level of at least `value`, or `count`. */
  firstFrom(value: number): number {
    return firstAtLeast(this.values, value);
  }

  /** N_i for a subset of the scope. Valid until the next call. */
  countsOf(selected: ArrayLike<number>): Float64Array {
    const { counts } = this;
    const people = this.scope.counts;
    counts.fill(0);
    for (let i = 0; i < selected.length; i++) counts[this.ofElement[selected[i]]] += people ? people[selected[i]] : 1;
    for (let level = counts.length - 2; level >= 0; level--) counts[level] += counts[level + 1];
    return counts;
  }
}

/** `least[i] ≤ N_i ≤ most[i]`. Both fall as the level rises. Level 0 is not used. */
export class CountBox {
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** No subset fits. */
  isEmpty = false;

  private constructor(
    readonly levels: Levels,
    least: Float64Array,
    most: Float64Array,
  ) {
    this.least = least;
    this.most = most;
  }

  /** The box of all subsets. */
  static whole(levels: Levels): CountBox {
    const all = levels.countsOf(Int32Array.from(levels.ofElement.keys())).slice();
    const box = new CountBox(levels, new Float64Array(levels.count), all);
    box.atMost(0, levels.sums.most);
    return box;
  }

  copy(): CountBox {
    const copy = new CountBox(this.levels, this.least.slice(), this.most.slice());
    copy.isEmpty = this.isEmpty;
    return copy;
  }

  /** Takes over the bounds of a box whose levels include these. */
  inherit(wider: CountBox): void {
    const { values } = this.levels;
    for (let level = 1; level < wider.levels.count; level++) {
      // No element lies between the old level and the next that remains, so they have the same count.
      const own = this.levels.firstFrom(wider.levels.values[level]);
      if (own === values.length) this.isEmpty ||= wider.least[level] > 0;
      else {
        this.atLeast(own, wider.least[level]);
        this.atMost(own, wider.most[level]);
      }
    }
  }

  /** Counts that are not whole are sums that round, so a box is empty only by more than that. */
  atLeast(level: number, wanted: number): void {
    const count = Math.min(wanted, this.most[level]);
    if (wanted > count + this.margin) this.isEmpty = true;
    else for (let i = level; i >= 0 && this.least[i] < count; i--) this.least[i] = count;
  }

  atMost(level: number, wanted: number): void {
    const isNobody = wanted >= 0 && wanted < this.levels.sums.least * (1 - 1e-12);
    const count = Math.max(isNobody ? 0 : wanted, this.least[level]);
    if (wanted < this.least[level] - this.margin) this.isEmpty = true;
    else for (let i = level; i < this.most.length && this.most[i] > count; i++) this.most[i] = count;
  }

  private get margin(): number {
    const { areWhole, most } = this.levels.sums;
    return areWhole ? 0 : 1e-12 * most;
  }

  /** Puts the secants' costs on the scope, and returns the constant to add to a min-sum bound. */
  costBySecants(): number {
    const { least, most } = this;
    const { slopes, heights, values, sums, ofElement, scope } = this.levels;
    let constant = values[0] === 0 ? 0 : values[0] * sums.upTo(sums.most);
    let [slope, intercept] = [0, 0];
    for (let level = 1; level < values.length; level++) {
      const low = least[level];
      const high = most[level];
      if (high === 0) {
        heights.fill(Infinity, level);
        break;
      }
      // Most levels have the bounds of the one before.
      if (level === 1 || low !== least[level - 1] || high !== most[level - 1]) {
        const atLow = sums.upTo(low);
        slope = high > low ? Math.max(0, sums.upTo(high) - atLow) / (high - low) : sums.slopeAt(low);
        intercept = atLow - slope * low;
      }
      const width = values[level] - values[level - 1];
      slopes[level] = slope;
      heights[level] = heights[level - 1] + width * slope;
      constant += width * intercept;
    }
    const { transformed } = scope;
    for (let e = 0; e < transformed.length; e++) transformed[e] = heights[ofElement[e]];
    return constant;
  }

  /** How far the secant lies below the norm at this level, for a subset with this count. */
  shortfall(level: number, count: number): number {
    const low = this.least[level];
    if (count <= low || count >= this.most[level]) return 0;
    const { values, sums } = this.levels;
    const below = sums.upTo(count) - sums.upTo(low) - this.levels.slopes[level] * (count - low);
    return Math.max(0, (values[level] - values[level - 1]) * below);
  }
}
