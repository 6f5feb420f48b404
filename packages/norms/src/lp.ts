import { InputError } from "./input-error.js";
import type { LpNorm, OrderedNorm } from "./norm.js";
import { max, sum } from "./ordered.js";
import { sortMagnitudes } from "./sorting.js";

/** The largest magnitude and the sum of powers relative to it. That sum lies in [1, n], so it cannot overflow. */
function relativePowers(costs: ArrayLike<number>, p: number): { largest: number; total: number } {
  // Sorted, so that the order of the input cannot change the last digit.
  const sorted = sortMagnitudes(costs);
  const largest = sorted[0] ?? 0;
  if (largest === 0 || largest === Infinity) return { largest, total: 1 };
  let total = 0;
  for (let rank = sorted.length - 1; rank >= 0; rank--) total += (sorted[rank] / largest) ** p;
  return { largest, total };
}

/** The ℓp norm. For p = 1 and p = ∞ it is an ordered norm. */
export function lp(p: number): LpNorm | OrderedNorm {
  if (!(typeof p === "number" && p >= 1)) {
    throw new InputError(`lp:${p} is not a norm; give a power of at least 1, such as lp:2`);
  }
  if (p === 1) return { ...sum, spec: "lp:1" };
  if (p === Infinity) return { ...max, spec: "lp:inf" };
  return {
    kind: "lp",
    spec: `lp:${p}`,
    needsSize: false,
    p,
    value(costs: ArrayLike<number>): number {
      const { largest, total } = relativePowers(costs, p);
      return largest * total ** (1 / p);
    },
    subgradient(costs: ArrayLike<number>): Float64Array {
      const { largest, total } = relativePowers(costs, p);
      const scale = total ** (1 / p) / total;
      return Float64Array.from(costs, (cost) =>
        cost === 0 ? 0 : Math.sign(cost) * (Math.abs(cost) / largest) ** (p - 1) * scale,
      );
    },
  };
}
