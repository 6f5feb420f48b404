// One point of the curve between the total and a norm: the best norm within a budget, and then the least total for it.
import { compareCounted, type Norm, sum } from "@minnorm/norms";
import { formatNumber } from "../definition/wording.js";
import type { Result, SolvedResult } from "../result.js";
import { checkFit } from "../run/objective.js";
import { OPTIMAL_GAP } from "../run/report.js";
import { totalOf } from "../vector.js";
import type { Attempts } from "./attempts.js";
import { type Bests, withUses } from "./bests.js";
import { conditionsOf } from "./conditions.js";
import type { Limit } from "./limits.js";

/** `total` and `value` are turned so that less is better. */
export interface Corner {
  readonly total: number;
  readonly value: number;
  readonly proved: boolean;
  readonly result: SolvedResult;
}

export class TradeOff {
  /** The search with no budget has ended in proof. */
  isFairestProved = false;
  private readonly sign: number;
  /** Numbers that differ by less than this share count as equal. */
  private readonly resolution: number;
  private cheapest: SolvedResult | undefined;

  constructor(
    private readonly attempts: Attempts,
    private readonly bests: Bests,
    private readonly norm: Norm,
  ) {
    const { base } = attempts;
    checkFit(base, norm);
    this.sign = base.maximize ? -1 : 1;
    this.resolution = base.program ? 1e-6 : 2 * OPTIMAL_GAP;
  }

  /** Negative if the first is better under the norm. */
  compare(first: SolvedResult, second: SolvedResult): number {
    if (this.norm.kind === "leximax" && first.counts && second.counts)
      return compareCounted({ ...first, counts: first.counts }, { ...second, counts: second.counts });
    const entriesOf = ({ costs, value }: SolvedResult): readonly number[] =>
      this.norm.kind === "leximax" ? costs : [value];
    const [own, other] = [first, second].map(entriesOf);
    for (let rank = 0; rank < Math.max(own.length, other.length); rank++) {
      const [a, b] = [own[rank] ?? 0, other[rank] ?? 0];
      if (Math.abs(a - b) > this.resolution * Math.max(Math.abs(a), Math.abs(b))) return this.sign * (a - b);
    }
    return 0;
  }

  /** The highest budget that rules this pick out. */
  justBelow({ result }: Pick<Corner, "result">): number {
    const sizeOf = ({ costs, counts }: Result): number => totalOf({ costs: costs.map(Math.abs), counts });
    return this.totalOf(result) - this.resolution * (sizeOf(result) || sizeOf(this.cheapest ?? result) || 1e-3);
  }

  /** `cheapest` is the search for the best total. */
  async cheapestCorner(cheapest: SolvedResult, share: number): Promise<Corner> {
    this.cheapest = cheapest;
    const found = await this.within(this.totalOf(cheapest), share, cheapest);
    return this.cornerOf(found, cheapest.status === "optimal");
  }

  /** No corner if nothing within the budget was found to beat `left`. `isOptimal` is about the budget's own search. */
  async cornerWithin(budget: number, left: Corner, share: number): Promise<{ corner?: Corner; isOptimal: boolean }> {
    const found = await this.within(budget, share, left.result);
    const isOptimal = found.status === "optimal";
    if (budget === Infinity) this.isFairestProved = isOptimal;
    if (this.compare(found, left.result) >= 0) return { isOptimal };
    return { corner: await this.cheapened(found, left.result, share), isOptimal };
  }

  /** Lowers the total as far as the norm's value allows. `start` is a cheaper pick. */
  private async cheapened(found: SolvedResult, start: SolvedResult, share: number): Promise<Corner> {
    const { attempts, bests, norm } = this;
    // Picks that tie under leximax have one total.
    if (norm.kind === "leximax" || found.status !== "optimal") return this.cornerOf(found, true);
    const held = [...bests.limits, this.limitOn(norm, this.sign * found.value)];
    if (attempts.base.program || conditionsOf(attempts.base, held.slice(-1)).caps.length === 0) {
      const least = await attempts.aside(held, sum, share, { starts: [found] });
      const isLower = least.value !== null && this.totalOf(least) <= this.justBelow({ result: found });
      return this.cornerOf(
        isLower ? await this.within(this.totalOf(least), share, least) : found,
        least.status === "optimal",
      );
    }
    // The oracle cannot price a limit on this norm, so the budget is lowered instead, until the norm is seen to rise.
    for (let result = found; ; ) {
      const budget = this.justBelow({ result });
      if (budget < this.totalOf(start)) return this.cornerOf(result, false);
      const worse = this.sign * result.value + (this.resolution / 2) * Math.abs(result.value);
      const rises = ({ lowerBound, upperBound }: Pick<SolvedResult, "lowerBound" | "upperBound">): boolean =>
        this.sign * (upperBound ?? lowerBound) > worse;
      const next = await this.within(budget, share, start, rises);
      if (rises(next) || this.compare(next, result) > 0) return this.cornerOf(result, rises(next));
      result = next;
    }
  }

  /** There is always a pick, as `start` is within the budget. */
  private async within(
    budget: number,
    share: number,
    start: Result,
    until?: (figures: Pick<SolvedResult, "lowerBound" | "upperBound">) => boolean,
  ): Promise<SolvedResult> {
    const { attempts, bests, norm } = this;
    const limits = budget < Infinity ? [...bests.limits, this.limitOn(sum, budget)] : bests.limits;
    const starts = [this.cheapest as SolvedResult, start];
    const result = await attempts.aside(limits, norm, share, { starts, until });
    return withUses(attempts.base, { ...bests, limits }, result as SolvedResult);
  }

  private cornerOf(result: SolvedResult, isCheapest: boolean): Corner {
    const proved = isCheapest && result.status === "optimal";
    return { total: this.totalOf(result), value: this.sign * result.value, proved, result };
  }

  private totalOf(result: Result): number {
    return this.sign * totalOf(result);
  }

  private limitOn(norm: Norm, most: number): Limit {
    const isLifted = this.sign < 0;
    const name = `${norm.spec}${isLifted ? ">=" : "<="}${formatNumber(this.sign * most)}`;
    return { kind: "norm", name, norm, isLifted, min: isLifted ? -most : -Infinity, max: isLifted ? Infinity : most };
  }
}
