// The partial enumeration and rounding that Theorems 9 and 10 share. The paper lists every partial solution and
// solves an LP for each. Here they are listed lazily, depth first: round the LP's extreme point up, and only if a group
// then overflows, branch on a fractional count in it. Such a group is always an early one, because an extreme point
// has at most d + 1 fractional items in a group. A rounding that falls short in exact arithmetic branches too.
import type { Model } from "@minnorm/lp";
import type { BudgetAnswer, Budgets, MethodContext } from "@minnorm/reduction";
import { countByGroup, LP_NOISE, scarcestFirst } from "../budget-model.js";
import { withAll } from "../program/tally.js";
import { type Dimension, ExactTally } from "./dimension.js";
import { knapsackLp } from "./knapsack-lp.js";

/** The number of chosen items among `items`: one item, or a class with a `row` of its own. */
interface Count {
  readonly items: readonly number[];
  readonly row?: number;
}

/** Holds a count within bounds, on top of the restrictions `before` it. */
interface Restriction {
  readonly count: Count;
  readonly lower: number;
  readonly upper: number;
  readonly before: Restriction | undefined;
}

/** Either the count is at most `floor`, or it is more. */
interface Split {
  readonly count: Count;
  readonly floor: number;
}

export class RoundingSearch {
  private readonly model: Model;
  /** Between them they hold each allowed item once. */
  private readonly counts: Count[];
  private applied: Restriction | undefined;

  /** Every demand must be positive. The items of `classes` are doubled, and all others are rounded up. */
  constructor(
    private readonly context: MethodContext,
    private readonly dimensions: readonly Dimension[],
    private readonly budgets: Budgets,
    private readonly factor: number,
    classes: readonly (readonly number[])[],
  ) {
    const model = knapsackLp(dimensions, budgets);
    const shared = classes.filter((items) => items.length > 1);
    const classed = new Set(shared.flat());
    this.model = model;
    this.counts = shared.map((items) => ({ items, row: model.addRow(items, 1, { lower: 0, upper: items.length }) }));
    for (const [item, group] of budgets.groupOf.entries()) {
      if (group > 0 && !classed.has(item)) this.counts.push({ items: [item] });
    }
  }

  async run(): Promise<BudgetAnswer> {
    const { openLp, limits } = this.context;
    const lp = openLp(this.model);
    try {
      for (const open: (Restriction | undefined)[] = [undefined]; open.length > 0; ) {
        const before = open.pop();
        this.apply(before);
        const { status, values } = await lp.solve();
        if (status !== "infeasible") {
          const outcome = values ? this.examine(values) : ({ status: "unknown" } as const);
          if ("count" in outcome) {
            const { count, floor } = outcome;
            const [lower, upper] = this.boundsOf(count);
            open.push({ count, lower, upper: floor, before }, { count, lower: floor + 1, upper, before });
          } else if (outcome.status !== "refuted") return outcome;
        }
        if (open.length > 0 && limits.expired()) return { status: "unknown" };
      }
      return { status: "refuted" };
    } finally {
      lp.dispose();
    }
  }

  /** `refuted` speaks only of the subsets within the present restrictions. */
  private examine(values: Float64Array): BudgetAnswer | Split {
    const { groupOf, groupCount } = this.budgets;
    const rounded = this.counts.flatMap((count) => this.roundUp(count, values));
    const tally = withAll(new ExactTally(this.dimensions), rounded);
    const unmet = tally.firstUnmet();
    if (unmet >= 0) return this.splitOnShortfall(this.dimensions[unmet], new Set(rounded));

    const order = scarcestFirst(rounded, groupOf, this.context.problem.costs);
    const selected = order.filter((item) => !tally.dropIfSpare(item));
    const held = countByGroup(selected, groupOf, groupCount);
    const overflowing = held.findIndex((size, group) => size > this.factor * 2 ** group);
    if (overflowing < 0) return { status: "valid", selected };

    let split: Split | undefined;
    let largestPart = LP_NOISE;
    for (const count of this.counts) {
      if (groupOf[count.items[0]] !== overflowing) continue;
      const total = this.totalOf(count, values);
      const part = total - Math.floor(total);
      if (part <= largestPart || part >= 1 - LP_NOISE) continue;
      largestPart = part;
      split = { count, floor: Math.floor(total) };
    }
    return split ?? { status: "unknown" };
  }

  /** Any items of a class would do; these are the ones that the LP uses most. */
  private roundUp(count: Count, values: Float64Array): number[] {
    const wanted = Math.ceil(this.totalOf(count, values) - LP_NOISE);
    return wanted > 0 ? count.items.toSorted((a, b) => values[b] - values[a]).slice(0, 2 * wanted) : [];
  }

  /**
   * The LP met this demand only within its tolerance. The heaviest items that the budgets allow either miss it too,
   * which is an exact refutation, or include one that the rounding left out.
   */
  private splitOnShortfall({ weights, demand }: Dimension, rounded: ReadonlySet<number>): BudgetAnswer | Split {
    const { groupOf, groupCount } = this.budgets;
    const { lower, upper } = this.model.data;
    const held = new Int32Array(groupCount + 1);
    const heaviest = Array.from(groupOf.keys())
      .filter((item) => upper[item] > 0)
      .sort((a, b) => lower[b] - lower[a] || Number(weights[b] - weights[a]))
      .filter((item) => ++held[groupOf[item]] <= 2 ** groupOf[item]);
    if (heaviest.reduce((total, item) => total + weights[item], 0n) < demand) return { status: "refuted" };
    const item = heaviest.find((each) => !rounded.has(each) && lower[each] === 0);
    return item === undefined ? { status: "unknown" } : { count: { items: [item] }, floor: 0 };
  }

  /** Within the count's bounds, which a solver may miss by its tolerance. */
  private totalOf(count: Count, values: Float64Array): number {
    if (count.row === undefined) return values[count.items[0]];
    const [lower, upper] = this.boundsOf(count);
    const total = count.items.reduce((sum, item) => sum + values[item], 0);
    return Math.min(upper, Math.max(lower, total));
  }

  private boundsOf({ items, row }: Count): [lower: number, upper: number] {
    const { lower, upper, rowLower, rowUpper } = this.model.data;
    return row === undefined ? [lower[items[0]], upper[items[0]]] : [rowLower[row], rowUpper[row]];
  }

  private setBounds({ items, row }: Count, lower: number, upper: number): void {
    if (row === undefined) this.model.setBounds(items[0], lower, upper);
    else this.model.setRowBounds(row, lower, upper);
  }

  private apply(last: Restriction | undefined): void {
    for (let each = this.applied; each; each = each.before) this.setBounds(each.count, 0, each.count.items.length);
    for (let each = last; each; each = each.before) {
      const [lower, upper] = this.boundsOf(each.count);
      this.setBounds(each.count, Math.max(lower, each.lower), Math.min(upper, each.upper));
    }
    this.applied = last;
  }
}
