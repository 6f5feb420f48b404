/** What every norm offers. Costs come in any order, signs are ignored, and entries that are missing count as zero. */
interface NormBase {
  /** The text that `parseNorm` reads back as this norm; for a custom norm, its name. */
  readonly spec: string;
  /** Whether the norm depends on the number of costs, as `linear` and `top:10%` do. */
  readonly needsSize: boolean;
  readonly value: (costs: ArrayLike<number>) => number;
  /**
   * A vector g, in the order of `costs`, with g·costs = f(costs) and g·y ≤ f(y) for every y.
   * Absent only where a custom norm supplies none.
   */
  readonly subgradient?: (costs: ArrayLike<number>) => Float64Array;
}

/** Non-increasing weights on the costs sorted from the largest: `sum`, `max`, `top:K` and their combinations. */
export interface OrderedNorm extends NormBase {
  readonly kind: "ordered";
  readonly subgradient: (costs: ArrayLike<number>) => Float64Array;
  /** The weights for a vector of `size` costs. */
  readonly weights: (size: number) => Float64Array;
  /** For counted costs: the sum of the first `count` of `size` weights. Neither need be whole. It is concave. */
  readonly weightUpTo?: (count: number, size: number) => number;
}

export interface LpNorm extends NormBase {
  readonly kind: "lp";
  readonly subgradient: (costs: ArrayLike<number>) => Float64Array;
  readonly p: number;
}

export interface Term {
  readonly factor: number;
  readonly norm: Norm;
}

/** A positive combination in which some term is not ordered. */
export interface CombinedNorm extends NormBase {
  readonly kind: "combination";
  readonly terms: readonly Term[];
}

export interface MaximumNorm extends NormBase {
  readonly kind: "maximum";
  readonly norms: readonly Norm[];
}

export interface CustomNorm extends NormBase {
  readonly kind: "custom";
}

/** An order rather than a norm: compare with `compareLeximax`. Its `value` is the largest cost. */
export interface Leximax extends NormBase {
  readonly kind: "leximax";
}

export type Norm = OrderedNorm | LpNorm | CombinedNorm | MaximumNorm | CustomNorm | Leximax;

/** A function of non-negative costs sorted from the largest. There is always at least one. */
export type SortedFunction<Value = number> = (sorted: readonly number[]) => Value;

/** Whatever names a norm: a spec such as `"top:3"`, a `Norm`, or a function of the sorted costs. */
export type NormLike = string | Norm | SortedFunction;
