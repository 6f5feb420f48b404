// The partial enumeration and rounding that Theorems 9 and 10 share. The paper lists every partial solution and
// solves an LP for each. Here they are listed lazily, depth first: round the LP's extreme point up, and only if a group
// then overflows, branch on a fractional count of its items. Such a group is always an early one, because an extreme
// point has at most d + 1 fractional items in a group.
//
// A backend meets a demand only within its tolerance, so its point may round to no cover. That is never a reason to
// branch: the same LP is solved again in exact arithmetic. It is then infeasible, or its extreme point meets the
// demands exactly, and so does the rounding, which is a valid cover or overflows an early group. (Adding an item for
// each unmet demand is not enough: it refutes nothing, and the shortfall may be many light items' worth.)
//
// `valid` is checked on the subset itself, in whole numbers. `refuted` means that every branch ended in an infeasible
// LP. A branch loses no subset, and each LP admits all 1-valid covers within its restrictions, so there is none.
// A backend's `infeasible` is taken at its word, as its LP is rounded in favour of feasibility (knapsack-lp.ts).
import type { Model } from "@minnorm/lp";
import type { BudgetAnswer, Budgets, MethodContext } from "@minnorm/reduction";
import { countByGroup, LP_NOISE, scarcestFirst } from "../budget-model.js";
import { withAll } from "../program/tally.js";
import { type Dimension, ExactTally } from "./dimension.js";
import { type ExactPoint, solveExactly } from "./exact-simplex.js";
import { exactKnapsackLp, knapsackLp } from "./knapsack-lp.js";

export interface RoundingRule {
  readonly factor: number;
  /** Their items are doubled, and all others are rounded up. Each lies within a group. */
  readonly classes?: readonly (readonly number[])[];
  /**
   * Lists of sets, on whose counts to branch first, in this order. They hold only items of early groups: each becomes
   * a row, which would let a late group have one more fractional item.
   */
  readonly branchFirstOn?: () => number[][][];
}

/** The number of chosen items among `items`. A count of several has a `row` once it has been restricted. */
interface Count {
  readonly items: readonly number[];
  row?: number;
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

/** An LP's point, as the total of any items. The total is whole if and only if it is to count as whole. */
type Point = (items: readonly number[]) => number;

function backendPoint(values: Float64Array): Point {
  return (items) => {
    const total = items.reduce((sum, item) => sum + values[item], 0);
    return Math.abs(total - Math.round(total)) <= LP_NOISE ? Math.round(total) : total;
  };
}

/** A fraction is kept clear of 0 and 1, so that no double takes it for either. */
function exactPoint({ numerators, denominator }: ExactPoint): Point {
  return (items) => {
    const total = items.reduce((sum, item) => sum + numerators[item], 0n);
    const rest = total % denominator;
    return Number(total / denominator) + (rest > 0n ? (Number((rest * 1024n) / denominator) + 0.5) / 1024 : 0);
  };
}

export class RoundingSearch {
  private readonly model: Model;
  /** Between them they hold each allowed item once. */
  private readonly counts: Count[];
  /** Those of `branchFirstOn`, once a group has overflowed. */
  private firstCounts: Count[][] | undefined;
  /** The counts that are now restricted. */
  private readonly bounds: Map<Count, [lower: number, upper: number]> = new Map();

  /** Every demand must be positive. */
  constructor(
    private readonly context: MethodContext,
    private readonly dimensions: readonly Dimension[],
    private readonly budgets: Budgets,
    private readonly rule: RoundingRule,
  ) {
    const { classes = [] } = rule;
    const classed = new Set(classes.flat());
    this.model = knapsackLp(dimensions, budgets);
    this.counts = classes.map((items) => ({ items }));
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
          const outcome = (values && this.examine(backendPoint(values))) ?? (await this.examineExactly());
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
  private async examineExactly(): Promise<BudgetAnswer | Split> {
    const { limits } = this.context;
    if (limits.expired()) return { status: "unknown" };
    const counts = Array.from(this.bounds, ([{ items }, [lower, upper]]) => ({ items, lower, upper }));
    const point = await solveExactly(exactKnapsackLp(this.dimensions, this.budgets, counts), limits);
    if (typeof point === "string") return { status: point === "infeasible" ? "refuted" : "unknown" };
    return this.examine(exactPoint(point)) ?? { status: "unknown" };
  }

  /** Undefined only for a point that misses a demand or a budget. */
  private examine(point: Point): BudgetAnswer | Split | undefined {
    const { groupOf, groupCount } = this.budgets;
    const rounded = this.counts.flatMap((count) => this.roundUp(count, point));
    this.context.trace?.({ step: "rounding", stage: "rounded up", selected: rounded });
    const tally = withAll(new ExactTally(this.dimensions), rounded);
    if (tally.firstUnmet() >= 0) return undefined;

    const order = scarcestFirst(rounded, groupOf, this.context.problem.costs);
    const selected = order.filter((item) => !tally.dropIfSpare(item));
    const held = countByGroup(selected, groupOf, groupCount);
    const overflowing = held.findIndex((size, group) => size > this.rule.factor * 2 ** group);
    if (overflowing < 0) return { status: "valid", selected };

    this.firstCounts ??= (this.rule.branchFirstOn?.() ?? []).map((sets) => sets.map((items) => ({ items })));
    for (const counts of [...this.firstCounts, this.counts]) {
      const inGroup = counts.filter(({ items }) => items.some((item) => groupOf[item] === overflowing));
      const split = this.splitAmong(inGroup, point);
      if (split) return split;
    }
    return undefined;
  }

  /** On the count with the largest fractional part. */
  private splitAmong(counts: readonly Count[], point: Point): Split | undefined {
    let split: Split | undefined;
    let largestPart = 0;
    for (const count of counts) {
      const total = this.totalOf(count, point);
      if (total % 1 <= largestPart) continue;
      largestPart = total % 1;
      split = { count, floor: Math.floor(total) };
    }
    return split;
  }

  /** Any items of a class would do; these are the ones that the LP uses most. */
  private roundUp(count: Count, point: Point): number[] {
    const wanted = Math.ceil(this.totalOf(count, point));
    return wanted > 0 ? count.items.toSorted((a, b) => point([b]) - point([a])).slice(0, 2 * wanted) : [];
  }

  /** Within the count's bounds, which a backend may miss by its tolerance. */
  private totalOf(count: Count, point: Point): number {
    const [lower, upper] = this.boundsOf(count);
    return Math.min(upper, Math.max(lower, point(count.items)));
  }

  private boundsOf(count: Count): [lower: number, upper: number] {
    return this.bounds.get(count) ?? [0, count.items.length];
  }

  private apply(last: Restriction | undefined): void {
    for (const count of this.bounds.keys()) this.setBounds(count, 0, count.items.length);
    this.bounds.clear();
    for (let each = last; each; each = each.before) {
      // A later restriction of a count lies within the earlier ones.
      if (this.bounds.has(each.count)) continue;
      this.bounds.set(each.count, [each.lower, each.upper]);
      this.setBounds(each.count, each.lower, each.upper);
    }
  }

  private setBounds(count: Count, lower: number, upper: number): void {
    if (count.items.length === 1) this.model.setBounds(count.items[0], lower, upper);
    else if (count.row === undefined) count.row = this.model.addRow(count.items, 1, { lower, upper });
    else this.model.setRowBounds(count.row, lower, upper);
  }
}
