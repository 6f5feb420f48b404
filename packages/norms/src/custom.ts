import { InputError } from "./input-error.js";
import type { CustomNorm, SortedFunction } from "./norm.js";
import { sortMagnitudes, weightsByPosition } from "./sorting.js";

export interface CustomNormOptions {
  /** Shown in results. Default `"custom"`. */
  readonly name?: string;
  /** A subgradient at the sorted costs, in their order. It gives the solver better bounds. */
  readonly subgradient?: SortedFunction<ArrayLike<number>>;
  /** Set this when appending a zero can change the value. Such a norm needs solutions of one size. */
  readonly needsSize?: boolean;
}

function unitOf(sorted: readonly number[]): number {
  return 2 ** Math.min(1023, Math.floor(Math.log2(sorted[0])));
}

function nearOne(sorted: readonly number[]): number[] {
  const unit = unitOf(sorted);
  return sorted.map((cost) => cost / unit);
}

/** Makes a norm of a function of the sorted costs. Bounds hold only if it is one: see `checkNorm`. */
export function customNorm(evaluate: SortedFunction, options: CustomNormOptions = {}): CustomNorm {
  const { name = "custom", subgradient, needsSize = false } = options;
  const refuse = (what: string, value: unknown, length: number): never => {
    throw new InputError(
      `${what} "${name}" returned ${String(value)} for ${length} sorted cost${length === 1 ? "" : "s"}; ` +
        "return finite numbers of at least 0, and count entries past the end of the list as 0",
      { path: ["norm"] },
    );
  };
  return {
    kind: "custom",
    spec: name,
    needsSize,
    value(costs: ArrayLike<number>): number {
      if (costs.length === 0) return 0;
      const sorted = Array.from(sortMagnitudes(costs));
      if (sorted[0] === 0) return 0;
      // A formula with powers may underflow or overflow far from 1. A norm scales, so it can be taken near 1.
      const plain = sorted[0] >= 1 / 8 ? evaluate(sorted) : Number.NaN;
      const value = Number.isFinite(plain) ? plain : unitOf(sorted) * evaluate(nearOne(sorted));
      return Number.isFinite(value) && value >= 0 ? value : refuse("the norm", value, costs.length);
    },
    subgradient:
      subgradient &&
      ((costs: ArrayLike<number>): Float64Array => {
        const sorted = Array.from(sortMagnitudes(costs));
        // Zero is a subgradient at the origin, where formulas tend to divide by zero.
        if (!(sorted[0] > 0)) return new Float64Array(costs.length);
        const weights = Array.from(subgradient(nearOne(sorted)));
        for (const weight of weights) {
          if (!(Number.isFinite(weight) && weight >= 0)) refuse("the subgradient of", weight, costs.length);
        }
        return weightsByPosition(costs, weights);
      }),
  };
}
