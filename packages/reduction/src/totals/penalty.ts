// A norm ties all totals together, so local search minimises a sum in its place: one convex penalty on each total.
// Top_k is at most k·t + Σ (total − t)⁺ for any t, and equal to it when t is the k-th largest total.
import { topFactors, withoutFactor } from "../run/objective.js";
import type { Goal } from "./goal.js";

export type Hinge = readonly [level: number, slope: number];

/** How much more a settled level of leximax weighs than the one being lowered. */
const KEPT_WEIGHT = 8;

/** Σ slope · (total − level)⁺ over some hinges, or else a power. */
export class Penalty {
  /** Ascending. From each level up, the penalty is `intercept + slope · total`. */
  private readonly levels: Float64Array;
  private readonly slopes: Float64Array;
  private readonly intercepts: Float64Array;

  /** With a `power` above 1, it is that power instead, with a slope of 1 at `unit`. */
  constructor(
    hinges: readonly Hinge[],
    private readonly power: number = 1,
    private readonly unit: number = 1,
  ) {
    const sorted = hinges.filter(([, slope]) => slope > 0).sort((a, b) => a[0] - b[0]);
    this.levels = Float64Array.from(sorted, ([level]) => level);
    this.slopes = new Float64Array(sorted.length + 1);
    this.intercepts = new Float64Array(sorted.length + 1);
    for (const [index, [level, slope]] of sorted.entries()) {
      this.slopes[index + 1] = this.slopes[index] + slope;
      this.intercepts[index + 1] = this.intercepts[index] - slope * level;
    }
  }

  at(total: number): number {
    const { levels, power, unit } = this;
    if (power === 2) return (total * total) / (2 * unit);
    if (power > 1) return (Math.max(0, total / unit) ** power * unit) / power;
    let low = 0;
    for (let high = levels.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (levels[middle] < total) low = middle + 1;
      else high = middle;
    }
    return this.intercepts[low] + this.slopes[low] * total;
  }
}

/** An ordered norm's hinges at these sorted totals, scaled to a steepest slope of 1. */
export function hingesAt(weights: Float64Array, sorted: Float64Array, lowest: number): Hinge[] {
  const last = sorted.length - 1;
  return Array.from(topFactors(weights, sorted.length), (factor, rank) => [
    rank < last ? sorted[rank] : lowest,
    factor / weights[0],
  ]);
}

/**
 * Half of each hinge stands at the `current` sorted totals, lowered until they are as good as the leader. The other
 * half stands a share `reach` of the way down to the bound, but at least a step. Leximax goes by the leader alone, and
 * each level after the one being lowered weighs `decay` times the one before.
 */
export function penaltyFor(goal: Goal, current: Float64Array, reach: number, decay: number): Penalty {
  const { aim, search } = goal;
  const { sorted } = search.leader;
  const { norm, lowest, costStep } = search.objective;
  const inner = aim.kind === "excess" ? aim : withoutFactor(aim)[1];
  if (inner.kind === "lp") return new Penalty([], inner.p, sorted[0]);
  const weights = goal.weightsAt(sorted);
  const weightSum = weights.reduce((a, b) => a + b);
  const drop = Math.max(costStep, (reach * (goal.ceiling - goal.bound)) / weightSum);
  const excess = Math.max(0, goal.value(current) - goal.ceiling) / weightSum;
  const upper = norm.kind === "leximax" ? sorted : current.map((total) => total - excess);
  const targets = upper.map((total) => total - drop);
  const hinges =
    aim.kind === "excess"
      ? [[aim.level, 1] as const]
      : [upper, targets].flatMap((levels) => hingesAt(weights, levels, lowest)).map(([t, s]): Hinge => [t, s / 2]);
  if (norm.kind !== "leximax") return new Penalty(hinges);

  hinges.push(...goal.kept.map(({ level }): Hinge => [level, KEPT_WEIGHT]));
  const lowered = sorted[weights.findLastIndex((weight) => weight > 0)];
  for (let rank = 1, slope = decay / 2; rank < sorted.length && slope > 1e-4; rank++) {
    if (sorted[rank] >= lowered || sorted[rank] === sorted[rank - 1]) continue;
    hinges.push([sorted[rank] - drop, slope * (1 - decay)]);
    slope *= decay;
  }
  return new Penalty(hinges);
}
