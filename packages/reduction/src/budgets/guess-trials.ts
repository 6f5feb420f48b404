import { firstAtLeast } from "../algorithms/sorted-search.js";
import type { BudgetAnswer, BudgetSolver, MethodContext } from "../method.js";
import { pickStep } from "../methods/method-context.js";
import type { Search } from "../run/search.js";
import { askSolver, budgetsFor, groupCountFor } from "./groups.js";

/** Puts guesses of the optimum's profile, its costs of rank 1, 2, 4, …, to a budget solver. */
export class GuessTrials {
  /** How many ranks a profile has. */
  readonly length: number;
  /** The distinct costs and 0, ascending. A profile is made of these. */
  readonly levels: Float64Array;
  private readonly verdicts: Map<string, BudgetAnswer["status"]> = new Map();

  constructor(
    readonly search: Search,
    private readonly solver: BudgetSolver,
    readonly context: MethodContext,
  ) {
    const { costs } = search.objective;
    this.length = groupCountFor(costs.length);
    this.levels = Float64Array.from(new Set([0, ...costs.filter((cost) => cost < Infinity)])).sort();
  }

  /** Whether a solution can have a cost of rank 2^s at all. */
  hasRank(s: number): boolean {
    const { problem, costs } = this.search.objective;
    return 2 ** s <= (problem.solutionSize ?? costs.length);
  }

  /** The index of the last level that is at most `cost`. */
  levelAtMost(cost: number): number {
    const first = firstAtLeast(this.levels, cost);
    return this.levels[first] === cost ? first : Math.max(0, first - 1);
  }

  /** `refuted` proves that no solution has a profile at or below these thresholds. */
  async attempt(thresholds: readonly number[]): Promise<BudgetAnswer["status"]> {
    const { search } = this;
    const key = thresholds.map((cost) => this.levelAtMost(cost)).join();
    const known = this.verdicts.get(key);
    if (known) return known;
    await search.checkpoint();
    search.run.count("budgetCalls");
    const { trace } = this.context;
    trace?.({ step: "guess", thresholds: thresholds.map((cost) => search.objective.toUserUnits(cost)) });
    const answer = await askSolver(this.context, this.solver, budgetsFor(search.objective.costs, thresholds));
    if (answer.status === "valid") {
      const candidate = search.incumbent.offer(Int32Array.from(answer.selected), thresholds);
      trace?.(pickStep(search, candidate));
    }
    this.verdicts.set(key, answer.status);
    return answer.status;
  }

  /** The norm of the least vector with this profile: `profile[s]` at the ranks above 2^(s−1) up to 2^s. */
  leastValue(profile: readonly number[]): number {
    const { objective } = this.search;
    const filled = 2 ** profile.findLastIndex((cost) => cost > 0);
    const vector = new Float64Array(objective.problem.solutionSize ?? Math.floor(filled));
    for (const [s, cost] of profile.entries()) vector.fill(cost, s === 0 ? 0 : 2 ** (s - 1), 2 ** s);
    return objective.norm.value(vector);
  }
}
