import { InputError } from "./input-error.js";
import type { Leximax, OrderedNorm } from "./norm.js";
import { sortMagnitudes, weightsByPosition } from "./sorting.js";

/** `rank` counts from 0. */
type ByRank = (rank: number, size: number) => number;

export function orderedNorm(
  spec: string,
  needsSize: boolean,
  weights: (size: number) => Float64Array,
  weightUpTo?: ByRank,
): OrderedNorm {
  // A search values thousands of solutions, mostly of one size.
  let cached: Float64Array = new Float64Array(0);
  return {
    kind: "ordered",
    spec,
    needsSize,
    weights,
    weightUpTo,
    value(costs: ArrayLike<number>): number {
      const sorted = sortMagnitudes(costs);
      if (cached.length !== sorted.length) cached = weights(sorted.length);
      let total = 0;
      for (let rank = 0; rank < sorted.length && cached[rank] > 0; rank++) total += cached[rank] * sorted[rank];
      return total;
    },
    subgradient: (costs: ArrayLike<number>): Float64Array => weightsByPosition(costs, weights(costs.length)),
  };
}

function listed(weightAt: ByRank): (size: number) => Float64Array {
  return (size) => {
    const weights = new Float64Array(size);
    for (let rank = 0; rank < size; rank++) {
      weights[rank] = weightAt(rank, size);
      if (weights[rank] === 0) break;
    }
    return weights;
  };
}

/** `sumBefore` adds up the weights before a rank. A part of a person gets that part of the next weight. */
function byRank(spec: string, needsSize: boolean, weightAt: ByRank, sumBefore: ByRank): OrderedNorm {
  return orderedNorm(spec, needsSize, listed(weightAt), (count, size) => {
    const whole = Math.floor(count);
    return sumBefore(whole, size) + (count - whole) * weightAt(whole, size);
  });
}

function topOf(spec: string, needsSize: boolean, countOf: (size: number) => number): OrderedNorm {
  const weights = listed((rank, size) => Math.min(1, Math.max(0, countOf(size) - rank)));
  return orderedNorm(spec, needsSize, weights, (count, size) => Math.min(count, countOf(size)));
}

const EULER_GAMMA = 0.5772156649015329;
const FIRST_HARMONICS: number[] = [0];
for (let n = 1; n < 64; n++) FIRST_HARMONICS.push(FIRST_HARMONICS[n - 1] + 1 / n);

/** 1 + 1/2 + … + 1/n. From 64 on, the asymptotic series is exact to rounding. */
function harmonicNumber(n: number): number {
  if (n >= 64)
    return Math.log(n) + EULER_GAMMA + 1 / (2 * n) - (1 / 12 - (1 / 120 - 1 / (252 * n * n)) / (n * n)) / (n * n);
  return FIRST_HARMONICS[n];
}

/** The total. */
export const sum: OrderedNorm = orderedNorm(
  "sum",
  false,
  (size) => new Float64Array(size).fill(1),
  (count) => count,
);

/** The largest cost. */
export const max: OrderedNorm = { ...topOf("max", false, () => 1), weightUpTo: (count) => +(count > 0) };

/** Weights 1, 1/2, 1/3, … */
export const harmonic: OrderedNorm = byRank("harmonic", false, (rank) => 1 / (rank + 1), harmonicNumber);

/** Weights m, m − 1, …, 1 on m costs. */
export const linear: OrderedNorm = byRank(
  "linear",
  true,
  (rank, size) => size - rank,
  (rank, size) => rank * (size - (rank - 1) / 2),
);

/** The least largest cost, then the least second largest, and so on. */
export const leximax: Leximax = {
  kind: "leximax",
  spec: "leximax",
  needsSize: false,
  value: max.value,
  subgradient: max.subgradient,
};

/** The sum of the `count` largest costs. A fractional count takes that share of the next cost. */
export function top(count: number): OrderedNorm {
  if (!(Number.isFinite(count) && count > 0)) {
    throw new InputError(`top:${count} counts no cost; give a finite count above 0, such as top:3`);
  }
  return topOf(`top:${count}`, false, () => count);
}

/** The sum of the largest `percent` per cent of the costs. */
export function topPercent(percent: number): OrderedNorm {
  if (!(percent > 0 && percent <= 100)) {
    throw new InputError(`top:${percent}% is out of range; give a share above 0% and at most 100%, such as top:10%`);
  }
  return topOf(`top:${percent}%`, true, (size) => (percent * size) / 100);
}

/** Weights 1, r, r², … */
export function geometric(ratio: number): OrderedNorm {
  if (!(typeof ratio === "number" && ratio >= 0 && ratio <= 1)) {
    throw new InputError(`geometric:${ratio} is not a norm; give a ratio from 0 to 1, such as geometric:0.9`);
  }
  const sumBefore = (rank: number): number =>
    ratio === 1 || rank === 0 ? rank : -Math.expm1(rank * Math.log(ratio)) / (1 - ratio);
  return byRank(`geometric:${ratio}`, false, (rank) => ratio ** rank, sumBefore);
}

/** The given weights on the costs from the largest down, and zero beyond the list. */
export function ordered(weights: ArrayLike<number>): OrderedNorm {
  const list = Array.from(weights);
  for (const [rank, weight] of list.entries()) {
    if (!(Number.isFinite(weight) && weight >= 0)) {
      throw new InputError(`ordered weight ${rank + 1} is ${weight}; weights must be finite and at least 0`);
    }
    if (rank > 0 && weight > list[rank - 1]) {
      throw new InputError(
        `ordered weight ${rank + 1} (${weight}) exceeds the one before it (${list[rank - 1]}); ` +
          "list the weights from the largest down, such as ordered:3,2,1",
      );
    }
  }
  if (!(list[0] > 0)) throw new InputError("ordered needs a first weight above 0, such as ordered:3,2,1");
  const sums = [0];
  for (const [rank, weight] of list.entries()) sums.push(sums[rank] + weight);
  const sumBefore = (rank: number): number => sums[Math.min(rank, list.length)];
  return byRank(`ordered:${list.join(",")}`, false, (rank) => list[rank] ?? 0, sumBefore);
}
