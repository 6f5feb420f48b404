const SAMPLE_SIZE = 63;

/**
 * The costs that lie in an interval, for bisecting on thresholds. Splitting partitions them in place, as quicksort
 * does, so that a search pays for the intervals it visits and not for sorting millions of costs.
 */
export class ValueRange {
  private constructor(
    private readonly values: Float64Array,
    /** The least and the greatest cost in the range. */
    readonly low: number,
    readonly high: number,
  ) {}

  /** `low` itself, and the costs above it up to `high`. */
  static between(costs: Float64Array, low: number, high: number): ValueRange {
    let count = 1;
    for (let e = 0; e < costs.length; e++) count += +(costs[e] > low) & +(costs[e] <= high);
    const values = new Float64Array(count).fill(low, 0, 1);
    let greatest = low;
    for (let e = 0, place = 1; place < count; e++) {
      const cost = costs[e];
      if (!(cost <= high && cost > low)) continue;
      values[place++] = cost;
      if (cost > greatest) greatest = cost;
    }
    return new ValueRange(values, low, greatest);
  }

  get isSingle(): boolean {
    return this.low === this.high;
  }

  /** The part below the pivot and the rest; neither is empty. The range must not be single. */
  split(pivot: number = this.pivot()): [ValueRange, ValueRange] {
    const { values } = this;
    let lowerCount = 0;
    let below = this.low;
    let above = this.high;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < pivot) {
        if (value > below) below = value;
        values[i] = values[lowerCount];
        values[lowerCount++] = value;
      } else if (value < above) above = value;
    }
    return [
      new ValueRange(values.subarray(0, lowerCount), this.low, below),
      new ValueRange(values.subarray(lowerCount), above, this.high),
    ];
  }

  /** Bounds improve with width, so the middle by value; but by count where costs span many magnitudes. */
  private pivot(): number {
    const { values, low, high } = this;
    const size = Math.min(SAMPLE_SIZE, values.length);
    const sample = new Float64Array(size).map((_, i) => values[Math.floor(((i + 0.5) * values.length) / size)]).sort();
    const inside = sample.filter((value) => value > low);
    const middle = low / 2 + high / 2;
    const lopsided = inside.length > 0 && middle > inside[Math.floor(0.9 * inside.length)];
    const pivot = lopsided ? inside[inside.length >> 1] : middle;
    return pivot > low ? pivot : high;
  }
}
