/** The first index below `count` that passes, or `count`. All later ones must pass too. */
export function firstWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Closed intervals and the target from `from` to `to`. Their ends are only ever compared, so nothing rounds. */
export class Line {
  /** The intervals that touch the target, by their end. */
  readonly byEnd: Int32Array;

  constructor(
    readonly start: Float64Array,
    readonly end: Float64Array,
    readonly from: number,
    readonly to: number,
  ) {
    this.byEnd = Int32Array.from(start.keys())
      .filter((e) => start[e] <= to && end[e] >= from)
      .sort((a, b) => end[a] - end[b] || start[a] - start[b]);
  }

  leftToRight(intervals: ArrayLike<number>): number[] {
    return Array.from(intervals).sort((a, b) => this.start[a] - this.start[b] || this.end[a] - this.end[b]);
  }

  /** The ends of the first stretch of the target that these intervals leave bare, if there is one. */
  firstGap(intervals: ArrayLike<number>): [number, number] | undefined {
    let reach = this.from;
    for (const e of this.leftToRight(intervals)) {
      if (this.end[e] < reach) continue;
      if (this.start[e] > reach) return [reach, Math.min(this.start[e], this.to)];
      reach = this.end[e];
      if (reach >= this.to) return undefined;
    }
    return [reach, this.to];
  }

  /** The fewest of a cover's intervals that still cover, so that none is spare. */
  withoutSpare(cover: ArrayLike<number>): number[] {
    const { start, end } = this;
    const sorted = this.leftToRight(cover);
    const kept: number[] = [];
    for (let next = 0, reach = this.from; next < sorted.length && (reach < this.to || kept.length === 0); ) {
      let furthest = sorted[next++];
      for (; next < sorted.length && start[sorted[next]] <= reach; next++) {
        if (end[sorted[next]] > end[furthest]) furthest = sorted[next];
      }
      kept.push(furthest);
      reach = end[furthest];
    }
    return kept;
  }

  /**
   * Cuts the target into atoms at the intervals' ends; a target that is one point is one atom.
   * Interval e covers the atoms from `first[e]` up to, but not including, `past[e]`.
   */
  atoms(): { count: number; first: Int32Array; past: Int32Array } {
    const { start, end, from, to } = this;
    const inside = (point: number): boolean => point > from && point < to;
    const points = Float64Array.from(new Set([from, to, ...start.filter(inside), ...end.filter(inside)])).sort();
    const count = Math.max(1, points.length - 1);
    const first = new Int32Array(start.length);
    const past = new Int32Array(start.length);
    for (const e of this.byEnd) {
      first[e] = firstWhere(count, (atom) => points[atom] >= start[e]);
      past[e] = firstWhere(count, (atom) => (points[atom + 1] ?? to) > end[e]);
    }
    return { count, first, past };
  }
}
