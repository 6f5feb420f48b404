import type { Objective } from "./objective.js";

/** A bound this close to a value, relatively, differs from it only by rounding. */
export const ROUNDING = 1e-12;

/** When a bound is near enough to a value, the `ceiling`, to close the gap: for rounding, and for the user. */
export class Tolerances {
  private lowestCounted: number;

  /** With `roundsToStep`, values are the objective's own, so they are multiples of its step. */
  constructor(
    private readonly objective: Objective,
    readonly targetGap: number,
    private readonly roundsToStep: boolean = true,
  ) {
    this.lowestCounted = objective.lowest;
  }

  /** Transformed costs are measured from here: 0, unless costs are negative. */
  get floor(): number {
    return this.lowestCounted;
  }

  /** The caller has proved that no cost below `floor` is ever counted by the norm. */
  raiseFloor(floor: number): void {
    this.lowestCounted = floor;
  }

  /** How far a bound may be off because it is a positive total plus a negative offset. */
  get noise(): number {
    return Math.max(0, -this.floor) * this.objective.totalSignedWeight * 2 ** -47;
  }

  /** The bound that would be enough for the user. */
  cutoff(ceiling: number): number {
    if (ceiling === Infinity) return ceiling;
    return ceiling - Math.max(this.targetGap * Math.abs(ceiling) - this.noise, this.step(ceiling) / 2 || -this.noise);
  }

  /** The least bound which shows that nothing is below the ceiling. */
  closingBound(ceiling: number): number {
    const step = this.step(ceiling);
    return step > 0 ? ceiling - step + this.stepMargin(ceiling) : this.lessRounding(ceiling);
  }

  closes(bound: number, ceiling: number): boolean {
    // The first test spares a pass over the costs in search of their step.
    return bound >= this.lessRounding(ceiling) || bound >= this.closingBound(ceiling);
  }

  /** What a computed bound on the solutions below the ceiling proves of them all. */
  provedBy(bound: number, ceiling: number): number {
    if (this.closes(bound, ceiling)) return ceiling;
    const step = this.step(ceiling);
    const rounded = step > 0 ? Math.ceil((bound - this.stepMargin(ceiling)) / step) * step : -Infinity;
    return Math.max(bound - this.noise, rounded);
  }

  private lessRounding(ceiling: number): number {
    if (ceiling === Infinity) return ceiling;
    const { noise, objective } = this;
    const resolution = Math.max(Math.abs(ceiling), objective.grain * (objective.signedWeights?.[0] ?? 0));
    const isNegligible = noise <= 100 * ROUNDING * resolution;
    return isNegligible ? ceiling - Math.max(ROUNDING * Math.abs(ceiling), noise) : ceiling + noise;
  }

  /** The step between possible values, where it is wide enough to round bounds up to; otherwise 0. */
  private step(ceiling: number): number {
    return this.roundsToStep && this.objective.step > 4 * this.stepMargin(ceiling) ? this.objective.step : 0;
  }

  /** More than any bound is off by, even a solver's. */
  private stepMargin(ceiling: number): number {
    return 1e-8 * Math.abs(ceiling) + 2 ** 20 * this.noise + 1e-6 * this.objective.step;
  }
}
