// The vectors of Theorem 22. An edge of group j weighs 2^−j, and a walk's load in a supergroup, β groups in a row, is
// the weight of its edges there. Loads are rounded up to powers of p = 1 + δ/2r, and kept as exponents. After r
// roundings a load is at most p^r ≤ e^(δ/2) < 1 + δ times too large, which leaves room for floating-point error.

/** The exponent of a load of 0. */
export const NO_LOAD: number = -(2 ** 29);

/** One exponent a supergroup. */
export type Loads = readonly number[];

export class LoadScale {
  /** The paper's p. */
  readonly base: number;
  /** The paper's β. */
  readonly groupsPerSupergroup: number;
  /** By supergroup: the exponent, not rounded, of the most that a 1-valid path can load it. */
  private readonly budgets: readonly number[];
  /** The same after every rounding. A walk within these is β(1+δ)-valid. */
  private readonly ceilings: readonly number[];
  /** How far the exponent of a sum is above the larger of two that differ by the index. */
  private readonly rise: Int32Array;

  /** `factor` is β(1+δ), at least 2. Groups past `groupCount` weigh nothing. */
  constructor(
    factor: number,
    private readonly groupCount: number,
    roundings: number,
  ) {
    const width = Math.floor(factor / 1.5);
    this.groupsPerSupergroup = width;
    this.base = 1 + (factor / width - 1) / (2 * roundings);
    this.budgets = Array.from({ length: Math.ceil(groupCount / width) }, (_, i) =>
      this.exponentOf(Math.min(width, groupCount - i * width)),
    );
    this.ceilings = this.budgets.map((budget) => Math.floor(budget + roundings + 1e-6));
    const span = Math.max(0, ...this.ceilings) - Math.floor(this.exponentOf(2 ** -groupCount));
    this.rise = new Int32Array(span + 1).map((_, gap) => Math.ceil(this.exponentOf(1 + this.base ** -gap)));
  }

  ofEdge(group: number): number[] {
    const loads = this.budgets.map(() => NO_LOAD);
    if (group > this.groupCount) return loads;
    return loads.with(Math.floor((group - 1) / this.groupsPerSupergroup), Math.ceil(this.exponentOf(2 ** -group)));
  }

  /** Writes the rounded sum, or returns false if no part of a 1-valid path could round to so much. */
  add(first: Loads, second: Loads, sum: number[]): boolean {
    const { ceilings, rise } = this;
    for (let i = 0; i < ceilings.length; i++) {
      const [a, b] = [first[i], second[i]];
      const larger = Math.max(a, b);
      sum[i] = a === NO_LOAD || b === NO_LOAD ? larger : larger + rise[2 * larger - a - b];
      if (sum[i] > ceilings[i]) return false;
    }
    return true;
  }

  /** By how many powers of `base` the fullest supergroup is over its budget. */
  excessOf(loads: Loads): number {
    return loads.reduce((most, load, i) => Math.max(most, load - this.budgets[i]), NO_LOAD);
  }

  private exponentOf(load: number): number {
    return Math.log(load) / Math.log(this.base);
  }
}
