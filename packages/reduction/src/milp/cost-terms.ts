import type { Model } from "@minnorm/lp";
import type { Counting } from "../run/counting.js";
import { countOf } from "../vector.js";
import type { Terms, TermValues } from "./norm-model.js";

/** The terms of a norm of single costs: one for each group of elements that exclude each other. */
export class CostTerms implements Terms {
  readonly byKey: Map<number, readonly [column: number, coefficient: number]> = new Map();
  readonly least: number = 0;
  readonly largest: number;
  readonly people: Terms["people"];
  private readonly groups: ArrayLike<number> | undefined;

  /** `costs` are 0 for the elements that add nothing or are forbidden. */
  constructor(
    model: Model,
    private readonly costs: Float64Array,
    given: ArrayLike<number> | undefined,
    readonly size: number | undefined,
    counting?: Counting,
  ) {
    const groups = given && counting ? splitByCount(given, counting) : given;
    this.groups = groups;
    this.largest = costs.reduce((a, b) => Math.max(a, b), 0);
    const members = new Map<number, number[]>();
    for (let e = 0; e < costs.length; e++) {
      if (costs[e] === 0) continue;
      const group = groups?.[e] ?? e;
      if (!members.get(group)?.push(e)) members.set(group, [e]);
    }
    this.people = counting && { counting, of: (key) => countOf(counting.counts, (members.get(key) as number[])[0]) };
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

/** A term has one count. */
function splitByCount(groups: ArrayLike<number>, { counts }: Counting): Int32Array {
  const firsts = new Map<string, number>();
  return Int32Array.from(groups, (group, e) => {
    const key = `${group} ${countOf(counts, e)}`;
    if (!firsts.has(key)) firsts.set(key, e);
    return firsts.get(key) as number;
  });
}
