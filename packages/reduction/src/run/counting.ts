import { InputError, type Norm } from "@minnorm/norms";
import type { Counts, Problem } from "../problem.js";
import { countOf } from "../vector.js";

/** What a search needs to know of the people behind the elements. */
export class Counting {
  /** The least count above 0. */
  readonly least: number;
  /** No solution counts more people. */
  readonly most: number;
  readonly areWhole: boolean;

  constructor(
    { costs, owners, maximize }: Problem,
    readonly counts: Counts,
  ) {
    if (owners || maximize)
      throw new InputError("counts go with single costs, and with neither totals nor maximize", { path: ["counts"] });
    const values = Array.from(counts.values);
    const stray = values.findIndex((count) => !(count === 0 || (count >= 1e-100 && count <= 1e100)));
    if (stray >= 0 || (!counts.placeOf && values.length !== costs.length)) {
      const fault = stray >= 0 ? `count ${stray} is ${values[stray]}` : `there are ${values.length} counts`;
      throw new InputError(`${fault}; give each element 0, or a number from 1e-100 to 1e100`, { path: ["counts"] });
    }
    this.least = Math.min(
      values.reduce((least, count) => Math.min(least, count || Infinity), Infinity),
      counts.total || 1e100,
    );
    this.areWhole = values.every(Number.isInteger);
    let most = 0;
    for (let e = 0; counts.total === undefined && e < costs.length; e++) most += countOf(counts, e);
    this.most = Math.max(this.least, counts.total ?? most);
  }

  /** `costs`, with 0 where nobody bears them. */
  borne(costs: Float64Array): Float64Array {
    if (!Array.prototype.includes.call(this.counts.values, 0)) return costs;
    return costs.map((cost, e) => (cost < Infinity && countOf(this.counts, e) === 0 ? 0 : cost));
  }
}

/** `factor` times the sum over the `count` worst-off people. */
export interface TopForm {
  readonly count: number;
  readonly factor: number;
  /** It is a multiple of `max`. */
  readonly isLargest: boolean;
  /** It is a multiple of `sum`. */
  readonly isTotal: boolean;
}

/** If the norm has that form for all counts from `least` to `most`. By concavity, three of its sums settle that. */
export function topFormOf(norm: Norm, { least, most }: Pick<Counting, "least" | "most">): TopForm | undefined {
  if (norm.kind !== "ordered" || !norm.weightUpTo) return undefined;
  const [first, all] = [norm.weightUpTo(least, most), norm.weightUpTo(most, most)];
  const factor = first / least;
  const count = Math.min(most, all / factor);
  if (norm.weightUpTo(count, most) < all * (1 - 1e-14)) return undefined;
  return { count, factor, isLargest: first === all, isTotal: count >= most * (1 - 1e-14) };
}

/** The norm as a sum of at most about `limit` multiples of Top_k, if it is one for these counts. */
export function asTops(norm: Norm, counting: Counting, limit: number): Pick<TopForm, "count" | "factor">[] | undefined {
  const form = topFormOf(norm, counting);
  if (form || norm.kind !== "ordered" || !norm.weightUpTo || !counting.areWhole) return form && [form];
  const { weightUpTo } = norm;
  const upTo = (count: number): number => weightUpTo(count, counting.most);
  const slope = (from: number, to: number): number => (upTo(to) - upTo(from)) / (to - from);
  const corners = [0];
  while (corners[corners.length - 1] < counting.most) {
    if (corners.length > limit + 2) return undefined;
    const start = corners[corners.length - 1];
    // A concave function that meets its secant anywhere inside is straight.
    const isStraight = (end: number, middle = Math.floor((start + end) / 2)): boolean =>
      upTo(middle) <= (upTo(start) + slope(start, end) * (middle - start)) * (1 + 1e-14);
    let end = start + 1;
    for (let beyond = counting.most + 1; beyond - end > 1; ) {
      const middle = Math.floor((end + beyond) / 2);
      if (isStraight(middle)) end = middle;
      else beyond = middle;
    }
    corners.push(end);
  }
  const slopes = corners.slice(1).map((count, at) => slope(corners[at], count));
  return slopes
    .map((own, at) => ({ count: corners[at + 1], factor: own - (slopes[at + 1] ?? 0) }))
    .filter(({ factor }) => factor > 0);
}
