import type { MinSumOracle, OracleAnswer, OracleContext, OracleRequest } from "@minnorm/reduction";
import type { CoverRules } from "./cover-rules.js";
import { CoverSearch } from "./cover-search.js";
import { decide, FREE, IN, OUT, type Residual } from "./residual.js";
import { type Tally, withAll, withoutSpare } from "./tally.js";

/** In entries read. Past the second, an integer programming solver's cuts and presolve are likely to do better. */
const QUICK_BRANCHING = 2e5;
const EXACT_BRANCHING = 2e8;

/** Min-sum for a covering program: its own search first, and the backend only for what that leaves open. */
export class CoverOracle implements MinSumOracle {
  private readonly dearestFirst: Int32Array;
  /** By original row, from the last call. */
  private readonly prices: Float64Array;

  constructor(
    private readonly rules: CoverRules,
    private readonly emptyTally: () => Tally,
    private readonly context: OracleContext,
  ) {
    const { costs } = rules.elements;
    this.dearestFirst = Int32Array.from(costs.keys()).sort((a, b) => costs[b] - costs[a] || b - a);
    this.prices = new Float64Array(rules.program.demand.length);
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const root = this.rootFor(costs);
    if (!root) return this.infeasible();
    const search = new CoverSearch(root, costs, request.cutoff, request.limits);
    await search.boundRoot();
    for (let i = 0; i < root.rowIds.length; i++) this.prices[root.rowIds[i]] = root.prices[i];
    await search.branch(request.effort === "exact" ? EXACT_BRANCHING : QUICK_BRANCHING);

    const selected = this.trim(search.best, costs) ?? this.complete(search.best, costs);
    if (!selected) return this.infeasible();
    const total = totalOf(costs, selected);
    const lowerBound = Math.min(search.lowerBound, total);
    const target = Math.min(total, request.cutoff);
    if (request.effort === "quick" || lowerBound >= target * (1 - 4e-13) || request.limits.expired()) {
      if (request.reducedCosts) writeReducedCosts(search, costs, lowerBound, request.reducedCosts);
      return { selected, lowerBound, hasReducedCosts: true };
    }

    const extra = new Float64Array(costs.length);
    writeReducedCosts(search, costs, 0, extra);
    const useful = costs.map((cost, e) => (extra[e] < target ? cost : Infinity));
    return this.context.finishOnBackend(useful, { selected, total, lowerBound }, request);
  }

  /** Free columns are all taken, which is most of the work when costs are mostly zero. */
  private rootFor(cost: Float64Array): Residual | undefined {
    const { program } = this.rules;
    const decisions = new Int8Array(cost.length);
    for (let j = 0; j < cost.length; j++) decisions[j] = cost[j] === 0 ? IN : cost[j] < Infinity ? FREE : OUT;
    const numbers = (count: number): Int32Array => new Int32Array(count).map((_, i) => i);
    const ids = { columnIds: numbers(cost.length), rowIds: numbers(program.demand.length) };
    return decide({ ...program, ...ids, cost, prices: this.prices, taken: undefined, takenCost: 0 }, decisions);
  }

  /** Drops spare columns: first those that cost something in this call, then by their real cost. */
  private trim(columns: readonly number[], costs: Float64Array): number[] | undefined {
    const isChosen = new Uint8Array(costs.length);
    for (const j of columns) isChosen[j] = 1;
    const order = columns.filter((j) => costs[j] > 0).sort((a, b) => costs[b] - costs[a]);
    for (const j of this.dearestFirst) if (isChosen[j] && costs[j] === 0) order.push(j);
    return withoutSpare(this.emptyTally(), order);
  }

  /** For a cover of the program that falls just short in exact arithmetic. */
  private complete(columns: readonly number[], costs: Float64Array): number[] | undefined {
    const chosen = new Set(columns);
    const others = Array.from(costs.keys()).filter((j) => costs[j] < Infinity && !chosen.has(j));
    return withoutSpare(this.emptyTally(), [...others.sort((a, b) => costs[b] - costs[a]), ...columns]);
  }

  private infeasible(): OracleAnswer {
    const { explain } = this.rules;
    return {
      infeasible: true,
      explain: () => explain?.(withAll(this.emptyTally(), this.dearestFirst)) ?? { reason: "no cover exists" },
    };
  }
}

function totalOf(costs: Float64Array, selected: ArrayLike<number>): number {
  return Array.from(selected).reduce((total, e) => total + costs[e], 0);
}

/** How far above `lowerBound` the root's bound is for the covers that hold each column. */
function writeReducedCosts(search: CoverSearch, costs: Float64Array, lowerBound: number, into: Float64Array): void {
  const { root, relaxation, rootBound } = search;
  // A column that has left the root helps no unmet row, and only adds its cost; unless it was taken.
  into.set(costs);
  for (const j of root.taken?.columns ?? []) into[j] = 0;
  for (let j = 0; j < root.cost.length; j++) into[root.columnIds[j]] = Math.max(0, relaxation.reducedCosts[j]);
  for (let j = 0; j < into.length; j++) into[j] = Math.max(0, (rootBound + into[j]) * (1 - 1e-13) - lowerBound);
}
