// A norm as linear rows. Each group of elements gives one cost term y, and Top_k = min k·t + Σ z with z ≥ y − t, z ≥ 0.
// Ordered norms, combinations and maxima follow from that exactly. Any other norm is a column that cuts push up.

import type { Model } from "@minnorm/lp";
import { type Norm, supportingWeights } from "@minnorm/norms";
import { topFactors } from "../run/objective.js";

/** Column to coefficient. */
type Expression = Map<number, number>;

/** Past this many rows of Top_k, an ordered norm is left to cuts. */
const MAX_TOP_ROWS = { solvable: 150_000, exact: 2_000_000 };
/** Up to this many, a cut is written on the Top_k, so that it holds for every order of the terms at once. */
const MAX_SYMMETRIC_ROWS = 10_000;

function addScaled(total: Expression, part: Expression, factor: number): Expression {
  for (const [column, coefficient] of part) total.set(column, (total.get(column) ?? 0) + factor * coefficient);
  return total;
}

export class NormModel {
  /** By group. Each is one column and its coefficient. */
  private readonly terms: Map<number, readonly [column: number, coefficient: number]> = new Map();
  private readonly tops: Map<number, Expression> = new Map();
  private readonly cutParts: { norm: Norm; column: number }[] = [];
  private readonly largest: number;
  /** How many terms a solution can have. */
  private readonly ranks: number;

  /** `costs` are 0 for the elements that add nothing or are forbidden. Sets the model's objective. */
  constructor(
    private readonly model: Model,
    norm: Norm,
    private readonly costs: Float64Array,
    private readonly groups: ArrayLike<number> | undefined,
    private readonly size: number | undefined,
    /** A model for solving here leaves out weights too small for a solver; an exact one is for export. */
    private readonly aim: "solvable" | "exact" = "solvable",
  ) {
    this.largest = costs.reduce((a, b) => Math.max(a, b), 0);
    this.addTerms();
    this.ranks = Math.min(this.terms.size, size ?? Infinity);
    for (const [column, coefficient] of this.express(norm)) model.setCost(column, coefficient);
  }

  get needsCuts(): boolean {
    return this.cutParts.length > 0;
  }

  /** Adds the cuts that make the model value this subset truly, as far as subgradients allow. */
  cutAt(selected: readonly number[]): void {
    const counted = selected.filter((e) => this.costs[e] > 0).sort((a, b) => this.costs[b] - this.costs[a]);
    const sorted = new Float64Array(this.size ?? counted.length);
    sorted.set(counted.map((e) => this.costs[e]));
    for (const { norm, column } of counted.length > 0 ? this.cutParts : []) {
      const weights = supportingWeights(norm, sorted);
      const below: Expression = new Map();
      if (counted.length * this.terms.size <= MAX_SYMMETRIC_ROWS) {
        addScaled(below, this.expressOrdered(weights.subarray(0, counted.length)), 1);
      } else {
        for (const [rank, e] of counted.entries()) {
          const [termColumn, coefficient] = this.terms.get(this.groups?.[e] ?? e) as [number, number];
          below.set(termColumn, weights[rank] * coefficient);
        }
      }
      this.addAtLeast(column, below);
    }
  }

  private addTerms(): void {
    const { costs, groups, model } = this;
    const members = new Map<number, number[]>();
    for (let e = 0; e < costs.length; e++) {
      if (costs[e] === 0) continue;
      const group = groups?.[e] ?? e;
      if (!members.get(group)?.push(e)) members.set(group, [e]);
    }
    for (const [group, elements] of members) {
      if (elements.length === 1) this.terms.set(group, [elements[0], costs[elements[0]]]);
      else {
        const term = model.addColumn({ upper: this.largest });
        model.addRow([term, ...elements], [-1, ...elements.map((e) => costs[e])], { lower: 0, upper: 0 });
        this.terms.set(group, [term, 1]);
      }
    }
  }

  private express(norm: Norm): Expression {
    if (norm.kind === "combination") {
      return norm.terms.reduce((total, term) => addScaled(total, this.express(term.norm), term.factor), new Map());
    }
    if (norm.kind === "ordered") {
      const weights = norm.weights(this.size ?? this.ranks).subarray(0, this.ranks);
      const steps = topFactors(weights, this.ranks).filter((factor) => factor > 0).length;
      if (steps <= 2 || steps * this.terms.size <= MAX_TOP_ROWS[this.aim]) return this.expressOrdered(weights);
    }
    const column = this.model.addColumn({});
    if (norm.kind === "maximum") for (const part of norm.norms) this.addAtLeast(column, this.express(part));
    else {
      this.cutParts.push({ norm, column });
      const single = norm.value(new Float64Array(this.size || 1).fill(1, 0, 1));
      this.addAtLeast(column, addScaled(new Map(), this.top(1), single));
    }
    return new Map([[column, 1]]);
  }

  private expressOrdered(weights: Float64Array): Expression {
    const total: Expression = new Map();
    for (const [rank, factor] of topFactors(weights, weights.length).entries()) {
      if (factor > (this.aim === "exact" ? 0 : 1e-9 * weights[0])) addScaled(total, this.top(rank + 1), factor);
    }
    return total;
  }

  private top(count: number): Expression {
    if (count >= this.ranks) return new Map(this.terms.values());
    const known = this.tops.get(count);
    if (known) return known;
    const { model, largest } = this;
    const threshold = model.addColumn({ upper: largest });
    const expression: Expression = new Map([[threshold, count]]);
    for (const [column, coefficient] of this.terms.values()) {
      if (count === 1) model.addRow([threshold, column], [1, -coefficient], { lower: 0 });
      else {
        const excess = model.addColumn({ upper: largest });
        model.addRow([excess, threshold, column], [1, 1, -coefficient], { lower: 0 });
        expression.set(excess, 1);
      }
    }
    this.tops.set(count, expression);
    return expression;
  }

  private addAtLeast(column: number, below: Expression): void {
    this.model.addRow([column, ...below.keys()], [-1, ...below.values()], { upper: 0 });
  }
}
