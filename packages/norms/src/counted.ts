// Norms of costs that each stand for several people. With whole counts they are those of the vector that repeats each
// cost as often as it counts, but that vector is never built: a country has 1e8 entries.
import { InputError } from "./input-error.js";
import type { Norm, OrderedNorm } from "./norm.js";
import { supportingWeights } from "./supporting-weights.js";

/** Costs of 0 or more, largest first, and the count above 0 of each. */
export interface Tally {
  readonly costs: ArrayLike<number>;
  readonly counts: ArrayLike<number>;
}

/** A norm that is known only by its values must be given every entry. */
const MAX_REPEATED = 100_000;

function sizeOf({ counts }: Tally): number {
  let size = 0;
  for (let i = 0; i < counts.length; i++) size += counts[i];
  return size;
}

function repeated(norm: Norm, tally: Tally): Float64Array {
  const size = sizeOf(tally);
  if (size > MAX_REPEATED || !Array.from(tally.counts).every(Number.isInteger)) {
    throw new InputError(
      `"${norm.spec}" takes each person's cost apart, so it needs whole counts that sum to ${MAX_REPEATED} at most; round them, or use a built-in norm`,
      { path: ["norm"] },
    );
  }
  const vector = new Float64Array(size);
  for (let i = 0, start = 0; i < tally.costs.length; start += tally.counts[i++])
    vector.fill(tally.costs[i], start, start + tally.counts[i]);
  return vector;
}

function hasSums(norm: Norm): norm is Required<OrderedNorm> {
  return norm.kind === "ordered" && norm.weightUpTo !== undefined;
}

/** Of the costs relative to the largest, so that it cannot overflow. */
function sumOfPowers({ costs, counts }: Tally, p: number): number {
  let total = 0;
  for (let i = costs.length - 1; i >= 0; i--) total += counts[i] * (costs[i] / costs[0]) ** p;
  return total;
}

/** `size` is the number of people, for a norm that depends on it. */
export function countedValue(norm: Norm, tally: Tally, size: number = sizeOf(tally)): number {
  const { costs, counts } = tally;
  if (!(costs[0] > 0)) return 0;
  if (norm.kind === "leximax") return costs[0];
  if (norm.kind === "lp") return costs[0] * sumOfPowers(tally, norm.p) ** (1 / norm.p);
  if (norm.kind === "maximum") return Math.max(...norm.norms.map((part) => countedValue(part, tally, size)));
  if (norm.kind === "combination")
    return norm.terms.reduce((total, term) => total + term.factor * countedValue(term.norm, tally, size), 0);
  if (!hasSums(norm)) return norm.value(repeated(norm, tally));
  // Summed by steps between costs, so that no term cancels another.
  const all = norm.weightUpTo(sizeOf(tally), size);
  for (let i = 0, people = 0, total = 0; ; i++) {
    people += counts[i];
    const weight = norm.weightUpTo(people, size);
    if (weight >= all || i + 1 === costs.length) return total + costs[i] * weight;
    total += (costs[i] - costs[i + 1]) * weight;
  }
}

/** As `supportingWeights`, with one weight for all the people behind each cost. It holds for their costs in any order. */
export function countedWeights(norm: Norm, tally: Tally, size: number = sizeOf(tally)): Float64Array {
  const { costs, counts } = tally;
  const weights = new Float64Array(costs.length);
  if (!(costs[0] > 0)) return weights;
  if (norm.kind === "leximax") return weights.fill(1, 0, 1);
  if (norm.kind === "lp") {
    const total = sumOfPowers(tally, norm.p);
    return weights.map((_, i) => (counts[i] * (costs[i] / costs[0]) ** (norm.p - 1) * total ** (1 / norm.p)) / total);
  }
  if (norm.kind === "maximum") {
    const values = norm.norms.map((part) => countedValue(part, tally, size));
    return countedWeights(norm.norms[values.indexOf(Math.max(...values))], tally, size);
  }
  if (norm.kind === "combination") {
    for (const { factor, norm: part } of norm.terms)
      for (const [i, weight] of countedWeights(part, tally, size).entries()) weights[i] += factor * weight;
    return weights;
  }
  const each = hasSums(norm) ? undefined : supportingWeights(norm, repeated(norm, tally));
  for (let i = 0, people = 0; i < costs.length; people += counts[i++]) {
    weights[i] = hasSums(norm)
      ? Math.max(0, norm.weightUpTo(people + counts[i], size) - norm.weightUpTo(people, size))
      : (each as Float64Array).subarray(people, people + counts[i]).reduce((a, b) => a + b);
  }
  return weights;
}

/** The difference of two sums of counts, or 0 where that may be only their rounding. Whole ones are exact below 2^53. */
export function compareCounts(own: number, other: number): number {
  const isExact = Number.isSafeInteger(own) && Number.isSafeInteger(other);
  return isExact || Math.abs(own - other) > 1e-13 * (own + other) ? own - other : 0;
}

/** As `compareLeximax`. */
export function compareCounted(first: Tally, second: Tally): number {
  for (let i = 0, j = 0; i < first.costs.length || j < second.costs.length; ) {
    const level = Math.max(first.costs[i] ?? 0, second.costs[j] ?? 0);
    if (level === 0) break;
    let [own, other] = [0, 0];
    while (first.costs[i] === level) own += first.counts[i++];
    while (second.costs[j] === level) other += second.counts[j++];
    if (compareCounts(own, other) !== 0) return own - other;
  }
  return 0;
}
