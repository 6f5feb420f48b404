// A certificate for every norm. Each range of thresholds gives a line in k below Top_k (threshold-line.ts), and the
// lowest line bounds Top_k of every feasible subset. Their costs therefore weakly majorize the increments of that
// bound, the ideal vector, and its norm is a lower bound for any symmetric monotone norm (Lemma 3 of the paper).

import { leastMajorant } from "@minnorm/norms";
import type { Counting } from "../run/counting.js";
import { Stopped } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import type { Vector } from "../vector.js";
import { largestCost } from "./bottleneck.js";
import { costForRange } from "./threshold-line.js";
import { ValueRange } from "./value-range.js";

interface Line {
  readonly range: ValueRange;
  intercept: number;
  state: "inherited" | "quick" | "final";
}

export class IdealSweep {
  /** Entry k − 1 bounds Top_k from below. */
  readonly bounds: Float64Array;
  /** For counted costs, entry k − 1 stands for this many people, and Top_k is of all the people up to it. */
  readonly counts: Float64Array | undefined;
  private readonly marks: Float64Array;
  /** Entry k − 1 is the least Top_k of the subsets seen. */
  private readonly reached: Float64Array;
  private readonly lines: Line[];

  /** The search must have a solution. With `prove`, hard min-sum problems are in the end solved exactly. */
  constructor(
    /** May be replaced by a narrower one. The vector then holds only for the subsets within that. */
    public scope: Scope,
    private readonly prove = false,
  ) {
    const { search } = scope;
    const { sorted } = search.leader;
    // Where sizes vary, ranks far past the size of a known solution add little, and leaving them out is safe.
    const { counting, length = Math.min(scope.size, 4 * sorted.length + 16) } = search.objective;
    const marks = counting ? marksFor(counting) : new Float64Array(length).map((_, rank) => rank + 1);
    this.marks = marks;
    this.counts = counting && marks.map((mark, at) => mark - (marks[at - 1] ?? 0));
    this.bounds = marks.map((mark) => mark * search.tolerances.floor);
    this.reached = marks.map(() => Infinity);
    this.see(search.leader);
    // Higher thresholds have lines above this solution's own top sums, so they never give the lowest.
    const range = ValueRange.between(scope.costs, search.tolerances.floor, largestCost(sorted));
    this.lines = [{ range, intercept: 0, state: "inherited" }];
  }

  /** Largest first. */
  vector(): Float64Array {
    const { floor } = this.scope.search.tolerances;
    return leastMajorant(this.bounds, this.marks).map((cost) => Math.max(floor, cost));
  }

  /** What the ideal vector would be if the subsets seen had the least Top_k. */
  reachedVector(): Float64Array {
    return leastMajorant(this.reached, this.marks);
  }

  /** A vector's Top_k, for each entry of `bounds`. */
  topsOf({ sorted, counts }: Vector): Float64Array {
    const { floor } = this.scope.search.tolerances;
    let [entry, people, total] = [0, 0, 0];
    return this.marks.map((mark) => {
      for (
        let count = counts?.[entry] ?? 1;
        entry < sorted.length && people + count <= mark;
        count = counts?.[entry] ?? 1
      ) {
        total += count * Math.max(floor, sorted[entry++]);
        people += count;
      }
      return total + (mark - people) * Math.max(floor, sorted[entry] ?? 0);
    });
  }

  /** Adds a bound on the largest cost that was proved elsewhere. No cost may be negative. */
  knowLargest(bound: number): void {
    for (const [at, known] of this.bounds.entries()) this.bounds[at] = Math.max(known, bound * this.marks[0]);
  }

  /**
   * Makes one call, on the line that costs the bound most. `importance[k − 1]` weighs a shortfall in Top_k.
   * Returns false, with no call, once no line falls short by more than `tolerance`.
   */
  async refine(importance: Float64Array, tolerance: number): Promise<boolean> {
    for (;;) {
      const line = this.weakestLine(importance, tolerance);
      if (!line) return false;
      if (line.state === "quick" && !line.range.isSingle) {
        this.split(line);
        continue;
      }
      costForRange(this.scope, line.range);
      const effort = line.state === "quick" ? "exact" : "quick";
      const call = await this.scope.minimize({ effort });
      if (call.bound === Infinity) {
        // The scope has been narrowed until it holds nothing, so nothing beats the leader.
        this.scope.search.raiseBound(Infinity);
        throw new Stopped();
      }
      if (call.candidate) this.see(call.candidate);
      line.intercept = Math.max(line.intercept, call.bound);
      line.state = line.range.isSingle && (call.exact || effort === "exact" || !this.prove) ? "final" : "quick";
      this.raiseBounds();
      return true;
    }
  }

  private split(line: Line): void {
    const [lower, upper] = line.range.split();
    // The lower part counts more costs from the same base, so it keeps the intercept. The upper has only its slope.
    this.lines[this.lines.indexOf(line)] = { range: lower, intercept: line.intercept, state: "inherited" };
    this.lines.push({ range: upper, intercept: 0, state: "inherited" });
  }

  private see(vector: Vector): void {
    for (const [at, top] of this.topsOf(vector).entries()) this.reached[at] = Math.min(this.reached[at], top);
  }

  private lowestLineAt(count: number): Line {
    let lowest = this.lines[0];
    for (const line of this.lines) if (heightOf(line, count) < heightOf(lowest, count)) lowest = line;
    return lowest;
  }

  private raiseBounds(): void {
    const { bounds, marks } = this;
    for (let at = 0; at < marks.length; at++)
      bounds[at] = Math.max(bounds[at], heightOf(this.lowestLineAt(marks[at]), marks[at]));
  }

  private weakestLine(importance: Float64Array, tolerance: number): Line | undefined {
    const shortfalls = new Map<Line, number>();
    for (let k = 1; k <= this.bounds.length; k++) {
      if (!(importance[k - 1] > 0) || this.bounds[k - 1] >= this.reached[k - 1]) continue;
      const line = this.lowestLineAt(this.marks[k - 1]);
      if (line.state === "final") continue;
      shortfalls.set(
        line,
        (shortfalls.get(line) ?? 0) + importance[k - 1] * (this.reached[k - 1] - this.bounds[k - 1]),
      );
    }
    let weakest: Line | undefined;
    let worst = tolerance;
    for (const [line, shortfall] of shortfalls) if (shortfall > worst) [weakest, worst] = [line, shortfall];
    return weakest;
  }
}

function heightOf(line: Line, count: number): number {
  return count * line.range.low + line.intercept;
}

/** Each is this much above the one before, which loses well under 0.1% of a bound. */
const MARK_RATIO = 1.03;

/** The numbers of people at which Top_k is bounded, from the fewest that an element has. */
function marksFor({ least, most, areWhole }: Counting): Float64Array {
  const marks = [least];
  for (let mark = least; mark < most; marks.push(mark))
    mark = Math.min(most, (areWhole ? Math.ceil : Number)(mark * MARK_RATIO));
  return Float64Array.from(marks);
}
