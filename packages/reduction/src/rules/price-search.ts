// One min-sum call under rules: looks for the prices with the best bound, by cutting planes, and keeps the cheapest
// subset on the way that meets the rules.
import { CostGrid } from "../algorithms/cost-grid.js";
import type { OracleRequest } from "../oracle.js";
import type { Problem } from "../problem.js";
import { bestPrices, type Known } from "./best-prices.js";
import { type Column, inWhole, type PricedPart } from "./priced-part.js";

const ROUNDS = { least: 12, eachRow: 20, most: 300 };
/** A quick call ends once better prices could close only this share of the way to the cutoff. */
const WORTH_A_ROUND = 0.05;

const KEPT_COLUMNS = 6;
/** The slack of the rows, times their prices, keeps a bound about this far from the optimum. */
const PRECISION = 1e-10;

export interface Reduced {
  readonly costs: Float64Array;
  readonly from: number;
}

export class PriceSearch {
  /** Not rounded up, so that reduced costs count from it. */
  bound: number;
  prices: Float64Array;
  best: Int32Array | undefined;
  total = Infinity;
  readonly columns: (Column & Known)[] = [];
  /** False if the oracle's own search left a gap at the best prices. */
  isExact = true;
  private readonly grid: CostGrid | undefined;
  /** No subset costs more. */
  private readonly most: number;

  constructor(
    readonly problem: Problem,
    readonly part: PricedPart,
    readonly costs: Float64Array,
    readonly request: OracleRequest,
  ) {
    let [least, most] = [0, 0];
    for (let e = 0; e < costs.length; e++) {
      if (costs[e] < 0) least += costs[e];
      else if (costs[e] < Infinity) most += costs[e];
    }
    [this.bound, this.most] = [least * (1 + 1e-12), most * (1 + 1e-12)];
    this.grid = least === 0 ? new CostGrid(costs) : undefined;
    this.prices = new Float64Array(part.prices.length);
    for (const column of part.columns) this.keep(column);
  }

  get isSigned(): boolean {
    return this.grid === undefined;
  }

  get lowerBound(): number {
    return Math.min(this.total, this.bound > this.most ? Infinity : (this.grid?.roundUp(this.bound) ?? this.bound));
  }

  /** Subsets from this cost up are of no interest. */
  get cutoff(): number {
    return Math.min(this.total, this.request.cutoff);
  }

  /** The least bound that reaches the cutoff. */
  get enough(): number {
    const { cutoff, grid } = this;
    return cutoff < Infinity && grid ? grid.boundToReach(grid.roundUp(cutoff)) : cutoff;
  }

  get isClosed(): boolean {
    return this.reaches(this.lowerBound);
  }

  /** Whether this bound is as good as the cutoff. */
  reaches(bound: number): boolean {
    const { cutoff, enough } = this;
    return bound >= enough || bound >= cutoff - PRECISION * Math.abs(cutoff);
  }

  /** The part, with the prices and the subsets that a search on like costs should start from. */
  get learnt(): PricedPart {
    const { part, prices, columns, best } = this;
    const isRecent = (index: number): boolean => index >= columns.length - KEPT_COLUMNS - 2 * prices.length;
    const { shares } = columns.length > 0 ? bestPrices(columns) : { shares: [] };
    return {
      ...part,
      prices,
      columns: columns.filter(({ selected }, at) => selected === best || shares[at] > 0 || isRecent(at)),
    };
  }

  /** The reduced costs at the best prices, and the bound that they count from. */
  async reduce(costs: Float64Array): Promise<Reduced> {
    return { costs, from: await this.callAt(this.prices, { reducedCosts: costs }) };
  }

  async ascend(): Promise<void> {
    const start = this.part.prices;
    const { columns, request } = this;
    const rounds = Math.min(ROUNDS.most, ROUNDS.least + ROUNDS.eachRow * start.length);
    if (!this.isClosed) await this.callAt(start);
    for (let round = 0; round < rounds && columns.length > 0 && !this.isClosed; round++) {
      await request.limits.pause();
      if (request.limits.expired()) return;
      const { prices, value, isUnbounded } = bestPrices(columns);
      const count = columns.length;
      if (isUnbounded) await this.callAt(prices, { weight: 0 });
      else if (this.isNear(value)) return;
      if (columns.length === count && !this.isClosed) await this.callAt(prices);
      if (columns.length === count) return;
    }
  }

  /** With a `weight` of 0, it looks only for a subset that meets the priced rows, or for proof that there is none. */
  async callAt(
    prices: Float64Array,
    { weight = 1, effort = "quick", reducedCosts }: Partial<OracleRequest & { weight: 0 | 1 }> = {},
  ): Promise<number> {
    const { bound, selected, attained, isExact } = await this.part.relaxation.at(this.costs, weight, prices, {
      effort,
      reducedCosts,
      cutoff: weight === 1 && !reducedCosts ? this.cutoff : Infinity,
      limits: this.request.limits,
      offer: (found) => this.add(found, true),
    });
    if (selected && selected !== attained) this.add(selected, true);
    if (attained) this.add(attained);
    if (weight === 0) this.bound = bound > 0 ? Infinity : this.bound;
    else if (bound >= this.bound) [this.bound, this.prices, this.isExact] = [bound, prices, isExact];
    return bound;
  }

  /** `onlyIfBest` is for a subset that is not the oracle's answer, and so tells little about the prices. */
  add(found: ArrayLike<number>, onlyIfBest = false): void {
    const selected = new Int32Array(found).sort();
    if (onlyIfBest && this.costOf(selected) >= this.total) return;
    const excess = this.part.relaxation.table.excessOf(selected);
    const isSolution = excess.every((each) => each <= 0) && this.problem.isFeasible(inWhole(this.part, selected));
    if (isSolution) this.request.offer(selected);
    if (isSolution || !onlyIfBest) this.keep({ selected, excess, isSolution });
  }

  private keep(column: Column): void {
    const cost = this.costOf(column.selected);
    if (column.isSolution && cost < this.total) [this.best, this.total] = [column.selected, cost];
    const covers = (known: Known): boolean =>
      known.cost <= cost && known.excess.every((excess, row) => excess <= column.excess[row]);
    if (cost < Infinity && !this.columns.some(covers)) this.columns.push({ ...column, cost });
  }

  private costOf(selected: Int32Array): number {
    return selected.reduce((total, e) => total + this.costs[e], 0);
  }

  /** Whether the bound is as near as need be to `value`, which no prices can exceed. */
  private isNear(value: number): boolean {
    const { bound, cutoff } = this;
    const share = this.request.effort === "quick" ? WORTH_A_ROUND : 1e-3;
    return value - bound <= 1e-12 * Math.abs(value) + (cutoff < Infinity ? share * (cutoff - value) : 0);
  }
}
