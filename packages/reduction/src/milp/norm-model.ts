// A norm as linear rows. With a term y for each entry of the vector, Top_k = min k·t + Σ z with z ≥ y − t, z ≥ 0.
// Ordered norms, combinations and maxima follow from that exactly. Any other norm is a column that cuts push up.

import type { Model } from "@minnorm/lp";
import { countedWeights, type Norm, supportingWeights } from "@minnorm/norms";
import { asTops, type Counting } from "../run/counting.js";
import { dot, topFactors } from "../run/objective.js";

/** Column to coefficient. */
type Expression = Map<number, number>;

/** The entries of a solution's vector, as columns of a model. */
export interface Terms {
  /** Each is one column and its coefficient, under a number of the caller's. */
  readonly byKey: ReadonlyMap<number, readonly [column: number, coefficient: number]>;
  /** The range of every term. Only an ordered norm may have negative ones, and then none may be missing. */
  readonly least: number;
  readonly largest: number;
  /** The length of every vector, if that is one number. */
  readonly size: number | undefined;
  /** Every term is a whole number. */
  readonly areWhole?: boolean;
  /** For counted costs: the people behind each term. */
  readonly people?: { readonly counting: Counting; of(key: number): number };
}

/** The terms that a solution has, each with its value. */
export type TermValues = readonly (readonly [key: number, value: number])[];

/** Past this many rows of Top_k, an ordered norm is left to cuts. */
const MAX_TOP_ROWS = { solvable: 150_000, exact: 2_000_000 };
/** The same for the Top_k of counted costs, where `harmonic` has one for each person. */
const MAX_CORNERS = 64;
/** Up to this many, a cut is written on the Top_k, so that it holds for every order of the terms at once. */
const MAX_SYMMETRIC_ROWS = 10_000;

function addScaled(total: Expression, part: Expression, factor: number): Expression {
  for (const [column, coefficient] of part) total.set(column, (total.get(column) ?? 0) + factor * coefficient);
  return total;
}

/** Whether rows alone can state it. */
export function isPolyhedral(norm: Norm): boolean {
  if (norm.kind === "combination") return norm.terms.every((term) => isPolyhedral(term.norm));
  return norm.kind === "maximum" ? norm.norms.every(isPolyhedral) : norm.kind === "ordered";
}

export class NormModel {
  private readonly terms: Terms["byKey"];
  private readonly size: number | undefined;
  private readonly tops: Map<number, Expression> = new Map();
  private readonly cutParts: { norm: Norm; column: number }[] = [];
  /** How many terms a solution can have. */
  private readonly ranks: number;
  private readonly value: Expression;

  constructor(
    private readonly model: Model,
    private readonly norm: Norm,
    private readonly shape: Terms,
    /** A model for solving here leaves out weights too small for a solver; an exact one is for export. */
    private readonly aim: "solvable" | "exact" = "solvable",
  ) {
    this.terms = shape.byKey;
    this.size = shape.size;
    this.ranks = shape.people?.counting.most ?? Math.min(this.terms.size, this.size ?? Infinity);
    this.value = this.express(norm);
  }

  /** Makes the norm the model's objective. */
  minimize(): this {
    for (const [column, coefficient] of this.value) this.model.setCost(column, coefficient);
    return this;
  }

  holdUnder(limit: number): void {
    this.model.addRow([...this.value.keys()], [...this.value.values()], { upper: limit });
  }

  /** For a norm that is held under `limit`: cuts off a point that exceeds it by this share, and says whether it did. */
  cutAbove(values: Float64Array, limit: number, share: number): boolean {
    const { norm, terms, size } = this;
    if (this.shape.people) {
      const at = Array.from(terms, ([key, [column, factor]]) => [key, Math.max(0, factor * values[column])] as const);
      const below = this.countedTangent(norm, at);
      const value = [...below].reduce((total, [column, coefficient]) => total + coefficient * values[column], 0);
      if (value > limit * (1 + share)) this.model.addRow([...below.keys()], [...below.values()], { upper: limit });
      return value > limit * (1 + share);
    }
    const entries = Array.from(terms.values(), ([column, factor]) => ({ column, factor, at: factor * values[column] }));
    const counted = entries.sort((a, b) => b.at - a.at).slice(0, this.ranks);
    const sorted = new Float64Array(size ?? counted.length);
    sorted.set(counted.map(({ at }) => at));
    const weights = norm.kind === "ordered" ? norm.weights(sorted.length) : supportingWeights(norm, sorted);
    if (!(dot(weights, sorted) > limit + share * Math.max(Math.abs(limit), Math.abs(sorted[0])))) return false;
    const coefficients = counted.map(({ factor }, rank) => weights[rank] * factor);
    this.model.addRow(
      counted.map(({ column }) => column),
      coefficients,
      { upper: limit },
    );
    return true;
  }

  get needsCuts(): boolean {
    return this.cutParts.length > 0;
  }

  /** Adds the cuts that make the model value this subset truly, as far as subgradients allow. */
  cutAt(values: TermValues): void {
    if (this.shape.people) {
      for (const { norm, column } of this.cutParts) this.addAtLeast(column, this.countedTangent(norm, values));
      return;
    }
    const counted = values.toSorted((a, b) => b[1] - a[1]);
    const sorted = new Float64Array(this.size ?? counted.length);
    sorted.set(counted.map(([, value]) => value));
    for (const { norm, column } of counted.length > 0 ? this.cutParts : []) {
      const weights = supportingWeights(norm, sorted);
      const below: Expression = new Map();
      if (counted.length * this.terms.size <= MAX_SYMMETRIC_ROWS) {
        addScaled(below, this.expressOrdered(weights.subarray(0, counted.length)), 1);
      } else {
        for (const [rank, [key]] of counted.entries()) {
          const [termColumn, coefficient] = this.terms.get(key) as [number, number];
          below.set(termColumn, weights[rank] * coefficient);
        }
      }
      this.addAtLeast(column, below);
    }
  }

  /** Never above the norm, and nearly equal to it at these values. */
  private countedTangent(norm: Norm, values: TermValues): Expression {
    const entries = values.toSorted((a, b) => b[1] - a[1]);
    const counts = entries.map(([key]) => this.countOf(key));
    const weights = countedWeights(norm, { costs: entries.map(([, value]) => value), counts }, this.size);
    const smallest = 1e-9 * weights.reduce((a, b) => Math.max(a, b), 0);
    const below: Expression = new Map();
    for (const [rank, [key]] of entries.entries()) {
      const [column, coefficient] = this.terms.get(key) as [number, number];
      if (weights[rank] > smallest) below.set(column, weights[rank] * coefficient);
    }
    return below;
  }

  private countOf(key: number): number {
    return this.shape.people?.of(key) ?? 1;
  }

  private express(norm: Norm): Expression {
    const { people } = this.shape;
    if (norm.kind === "combination") {
      return norm.terms.reduce((total, term) => addScaled(total, this.express(term.norm), term.factor), new Map());
    }
    const corners = Math.min(
      MAX_TOP_ROWS[this.aim] / (this.terms.size + 1),
      this.aim === "exact" ? Infinity : MAX_CORNERS,
    );
    const tops = people && asTops(norm, people.counting, corners);
    if (tops) return tops.reduce((total, { count, factor }) => addScaled(total, this.top(count), factor), new Map());
    if (norm.kind === "ordered" && !people) {
      const weights = norm.weights(this.size ?? this.ranks).subarray(0, this.ranks);
      const steps = topFactors(weights, this.ranks).filter((factor) => factor > 0).length;
      if (steps <= 2 || steps * this.terms.size <= MAX_TOP_ROWS[this.aim]) return this.expressOrdered(weights);
    }
    const isSigned = this.shape.least < 0;
    const column = this.model.addColumn({ lower: isSigned ? -Infinity : 0 });
    if (norm.kind === "maximum") for (const part of norm.norms) this.addAtLeast(column, this.express(part));
    else if (people) this.cutParts.push({ norm, column });
    else {
      this.cutParts.push({ norm, column });
      // A first cut: the norm is at least that of the largest term alone, or of all terms evened out.
      const count = isSigned ? this.ranks : 1;
      const share = norm.value(new Float64Array(this.size || 1).fill(1, 0, count)) / count;
      this.addAtLeast(column, addScaled(new Map(), this.top(count), share));
    }
    return new Map([[column, 1]]);
  }

  private expressOrdered(weights: Float64Array): Expression {
    const total: Expression = new Map();
    for (const [rank, factor] of topFactors(weights, weights.length).entries()) {
      if (factor > (this.aim === "exact" ? 0 : 1e-9 * weights[0])) addScaled(total, this.top(rank + 1), factor);
      // Leaving it out would overstate a negative Top_k, which is at least its share of the sum.
      else if (this.shape.least < 0 && factor > 0)
        addScaled(total, this.top(this.ranks), (factor * (rank + 1)) / this.ranks);
    }
    return total;
  }

  private top(count: number): Expression {
    if (count >= this.ranks)
      return new Map(Array.from(this.terms, ([key, [column, factor]]) => [column, factor * this.countOf(key)]));
    const known = this.tops.get(count);
    if (known) return known;
    const { model } = this;
    const { least, largest, areWhole } = this.shape;
    const threshold = model.addColumn({ lower: least, upper: largest, integer: areWhole });
    const expression: Expression = new Map([[threshold, count]]);
    for (const [key, [column, coefficient]] of this.terms) {
      if (count <= this.countOf(key)) model.addRow([threshold, column], [1, -coefficient], { lower: 0 });
      else {
        const excess = model.addColumn({ upper: largest - least });
        model.addRow([excess, threshold, column], [1, 1, -coefficient], { lower: 0 });
        expression.set(excess, this.countOf(key));
      }
    }
    this.tops.set(count, expression);
    return expression;
  }

  private addAtLeast(column: number, below: Expression): void {
    this.model.addRow([column, ...below.keys()], [-1, ...below.values()], { upper: 0 });
  }
}
