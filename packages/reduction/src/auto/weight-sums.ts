// An ordered norm as W(N), the sum of its first N weights, for the search on counts.
import type { Objective } from "../run/objective.js";

export interface WeightSums {
  /** No subset counts more. */
  readonly most: number;
  /** No count lies between 0 and this. */
  readonly least: number;
  readonly areWhole: boolean;
  upTo(count: number): number;
  /** The slope of a tangent at a count above 0. */
  slopeAt(count: number): number;
}

export function sumsOfWeights(weights: Float64Array): WeightSums {
  const sums = new Float64Array(weights.length + 1);
  for (let j = 0; j < weights.length; j++) sums[j + 1] = sums[j] + weights[j];
  return {
    most: weights.length,
    least: 1,
    areWhole: true,
    upTo: (count) => sums[count],
    slopeAt: (count) => (weights[count - 1] + (weights[count] ?? weights[count - 1])) / 2,
  };
}

/** For counted costs, if the norm is ordered. */
export function sumsOfNorm({ norm, counting }: Objective): WeightSums | undefined {
  if (norm.kind !== "ordered" || !norm.weightUpTo || !counting) return undefined;
  const { least, most, areWhole } = counting;
  const { weightUpTo } = norm;
  const upTo = (count: number): number => weightUpTo(Math.min(count, most), most);
  // Only a fixed count has a tangent, and there any slope gives a true bound.
  const slopeAt = (count: number, side = areWhole ? 0.5 : 1e-6 * count): number =>
    Math.max(0, upTo(count + side) - upTo(count - side)) / (2 * side);
  return { least, most, areWhole: areWhole && most < 2 ** 50, upTo, slopeAt };
}
