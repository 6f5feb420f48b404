// Closes the gap of a goal from both sides. Weights for the owners give bounds, and show which elements are worth
// trying. On those, local search and the backend take turns, each turn twice as long as the last.
import { MAX_MODELLED } from "../milp/element-model.js";
import type { Call, Scope } from "../run/scope.js";
import { relax, searchCore, usefulUpTo } from "./backend-search.js";
import { Core } from "./core.js";
import type { Goal } from "./goal.js";
import type { IdealTotals } from "./ideal-totals.js";
import { LocalSearch } from "./local-search.js";
import { Ranking } from "./ranking.js";
import { WeightAscent } from "./weight-ascent.js";
import { callWeighted, type Prices } from "./weighted-calls.js";

/** With more elements than this, weights are sought on a pool of the promising ones. */
const MAX_UNPOOLED = 150_000;
const ASCENT = { rounds: 3, steps: 15, breadth: 4 };
const RELAXATION = { maxElements: 30_000, breadth: 2.5, maxSeconds: 20 };
/** The backend gets this many elements for each second of its turn. */
const ELEMENTS_A_SECOND = 1000;
const RUNS_A_TURN = 6;
/** From this many elements in a solution, chance evens out within a run, and one long run beats several short ones. */
const LARGE_SOLUTION = 3000;
/** Of the gap. */
const MIN_GAIN = 0.05;
/** Without a model, or once the backend has done all that it can, the search ends after this effort. */
const MAX_UNPROVABLE_EFFORT = 32;

export class TotalsSearch {
  private readonly ascent: WeightAscent;
  private readonly local: LocalSearch;
  /** The prices with the best bound so far. */
  private best: { readonly prices: Prices; readonly bound: number };
  private pool: Int32Array = new Int32Array(0);
  /** Until the relaxation is solved, or the weights have all but stopped gaining. */
  private mayAscend = true;

  constructor(
    private readonly goal: Goal,
    private readonly whole: Scope,
    private readonly ideal: IdealTotals,
    private readonly random: () => number,
  ) {
    this.ascent = new WeightAscent(goal);
    this.local = new LocalSearch(goal, whole, random);
    this.best = { prices: this.ascent.prices, bound: -Infinity };
  }

  /** A bounded amount of work, which leaves a good bound and a good pick. */
  async sketch(): Promise<void> {
    const { goal, whole, ideal } = this;
    goal.raiseBound(goal.value(ideal.vector()));
    for (let round = 0; round < (goal.isStage ? 1 : ASCENT.rounds) && !goal.isClosed; round++) {
      await this.ascend();
      await this.improve(1 + 2 * round, 1);
    }
    if (goal.isClosed) return;
    await ideal.addSingleCosts(whole);
    goal.raiseBound(goal.value(ideal.vector()));
    await this.relax();
  }

  /** Says whether the leader is proved optimal for the goal. If not, there is nothing more to try. */
  async close(): Promise<boolean> {
    const { goal } = this;
    const { clock } = goal.search.run;
    const { formulate, createWalk } = goal.search.objective.problem;
    await this.sketch();
    let mayProve = formulate !== undefined;
    for (let effort = 1; !goal.isClosed && (mayProve || effort <= MAX_UNPROVABLE_EFFORT); effort *= 2) {
      if (this.mayAscend) await this.ascend();
      const start = clock.seconds();
      await this.improve(RUNS_A_TURN, effort);
      const seconds = Math.max(clock.seconds() - start, effort * (createWalk ? 0.1 : 1));
      mayProve &&= !(await this.prove(seconds));
    }
    return goal.isClosed;
  }

  private improve(runs: number, effort: number): Promise<void> {
    const isLarge = this.goal.search.leader.selected.length >= LARGE_SOLUTION;
    return this.local.improve(this.best.prices.weights, isLarge ? 1 : runs, isLarge ? runs * effort : effort);
  }

  /** A call on all elements, which alone proves a bound. */
  private async price(prices: Prices): Promise<Call> {
    const { goal } = this;
    const call = await callWeighted(this.whole, prices.weights, goal.largestTotal, { wantReducedCosts: true });
    const bound = prices.boundFrom(call.bound);
    goal.raiseBound(bound);
    if (bound >= this.best.bound) this.best = { prices, bound };
    return call;
  }

  private async ascend(): Promise<void> {
    const { whole, ascent, random } = this;
    const widenPool = (call: Call): void => {
      this.pool = new Ranking(whole, call, ASCENT.breadth, random).best(ASCENT.breadth, this.pool);
    };
    const before = this.best.bound;
    const isPooled = whole.size > MAX_UNPOOLED;
    if (isPooled && this.pool.length === 0) widenPool(await this.price(ascent.prices));
    const call = await this.price(await ascent.ascend(isPooled ? whole.restrict(this.pool) : whole, ASCENT.steps));
    this.mayAscend = this.best.bound - before > MIN_GAIN * (this.goal.ceiling - before) || before === -Infinity;
    if (isPooled) widenPool(call);
  }

  private async relax(): Promise<void> {
    const { goal, whole, ideal, random } = this;
    const { run, objective } = goal.search;
    if (goal.isClosed || !objective.problem.formulate || !run.backend.capabilities.duals) return;
    if (RELAXATION.breadth * this.solutionSize > RELAXATION.maxElements) return;
    const elements = new Ranking(whole, await this.price(this.best.prices), RELAXATION.breadth, random).best();
    const seconds = Math.min(run.clock.secondsLeft() / 3, RELAXATION.maxSeconds);
    const relaxed = await relax(goal, whole, elements, { least: ideal.least, seconds, random });
    if (!relaxed || !(relaxed.bound >= this.best.bound)) return;
    this.best = relaxed;
    this.mayAscend = false;
  }

  /** A solution's elements and its owners, which is about the least that a model holds. */
  private get solutionSize(): number {
    const { selected, sorted } = this.goal.search.leader;
    return selected.length + sorted.length;
  }

  /**
   * Gives the backend all the elements that may still be of use or, if they are too many, those of the best picks.
   * Says whether it had them all and can do no more.
   */
  private async prove(seconds: number): Promise<boolean> {
    const { goal, whole, ideal, random } = this;
    const room = Math.min(MAX_MODELLED, ELEMENTS_A_SECOND * Math.max(2, seconds));
    if (goal.isClosed || this.solutionSize > room) return false;
    const { prices } = this.best;
    const call = await this.price(prices);
    const limit = usefulUpTo(goal, prices, call);
    const isUseful = (e: number): boolean => whole.transformed[e] < Infinity && (call.reducedCosts?.[e] ?? 0) <= limit;
    const isAll = whole.costs.reduce((count, _, e) => count + +isUseful(e), 0) <= room;
    const ranking = new Ranking(whole, call, isAll ? Infinity : 1, random, limit);
    const elements = isAll ? ranking.best() : ranking.best(1, ...this.local.elite.map(({ selected }) => selected));
    const outside = isAll ? (limit < Infinity ? prices.boundFrom(call.bound + limit) : Infinity) : -Infinity;
    return (await searchCore(goal, new Core(goal.search, elements), { least: ideal.least, seconds, outside })) && isAll;
  }
}
