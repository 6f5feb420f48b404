import type { Model } from "@minnorm/lp";
import type { Terms, TermValues } from "./norm-model.js";

/** The terms of a norm of single costs: one for each group of elements that exclude each other. */
export class CostTerms implements Terms {
  readonly byKey: Map<number, readonly [column: number, coefficient: number]> = new Map();
  readonly least: number = 0;
  readonly largest: number;

  /** `costs` are 0 for the elements that add nothing or are forbidden. */
  constructor(
    model: Model,
    private readonly costs: Float64Array,
    private readonly groups: ArrayLike<number> | undefined,
    readonly size: number | undefined,
  ) {
    this.largest = costs.reduce((a, b) => Math.max(a, b), 0);
    const members = new Map<number, number[]>();
    for (let e = 0; e < costs.length; e++) {
      if (costs[e] === 0) continue;
      const group = groups?.[e] ?? e;
      if (!members.get(group)?.push(e)) members.set(group, [e]);
    }
    for (const [group, elements] of members) {
      if (elements.length === 1) this.byKey.set(group, [elements[0], costs[elements[0]]]);
      else {
        const term = model.addColumn({ upper: this.largest });
        model.addRow([term, ...elements], [-1, ...elements.map((e) => costs[e])], { lower: 0, upper: 0 });
        this.byKey.set(group, [term, 1]);
      }
    }
  }

  valuesIn(selected: ArrayLike<number>): TermValues {
    return Array.from(selected)
      .filter((e) => this.costs[e] > 0)
      .map((e) => [this.groups?.[e] ?? e, this.costs[e]]);
  }
}
