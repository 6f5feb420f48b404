// Solves one instance in several ways, and scores each pick under every norm.

import { type Norm, sum } from "@minnorm/norms";
import { type AllNormsResult, normOfVector, type Problem, type Result, totalOf } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import { shortVerdict } from "../output/verdict.js";
import type { Searcher } from "../search.js";

export interface Plan {
  readonly norms: readonly Norm[];
  readonly methods: readonly string[];
  readonly allNorms: boolean;
}

/** One line of the comparison. */
export interface Pick {
  /** Such as `top:3`, `top:3 by milp` or `all norms`. */
  readonly name: string;
  /** Absent if the comparison ended before its turn. */
  readonly result: Result | AllNormsResult | undefined;
  readonly relaxed: boolean;
  readonly verdict: string;
  /** One a norm; none without a solution. */
  readonly scores: readonly number[];
  /** How much worse its total is than the baseline's, as a share of that. */
  readonly priceOfFairness: number | null;
}

export interface Comparison {
  readonly norms: readonly Norm[];
  /** By norm, then by method. They end early after Ctrl-C or an infeasible result. */
  readonly results: readonly Result[];
  readonly allNorms: AllNormsResult | undefined;
  /** The search for the best total. */
  readonly baseline: Result | undefined;
  readonly picks: readonly Pick[];
  readonly notes: readonly string[];
}

export const ALL_NORMS = "all norms";

function priceOf(total: number, baseline: Result | undefined, { maximize }: Problem): number | null {
  if (!baseline || baseline.solution === null) return null;
  const best = totalOf(baseline);
  if (total === best) return 0;
  return best > 0 ? (maximize ? best - total : total - best) / best : null;
}

function allNormsVerdict({ status, factor, stoppedBy }: AllNormsResult): string {
  if (status === "optimal") return "optimal under every norm";
  if (factor === null) return `no ${status === "feasible" ? "factor" : "solution"} (${stoppedBy})`;
  // Rounded up, as it is a promise.
  return `within ${formatNumber(Math.ceil(factor * 100) / 100)}× under any norm`;
}

function allNormsObstacle({ maximize, costs, program, isUnlisted }: Problem): string | undefined {
  if (isUnlisted) return "the instance is too large";
  if (program) return "this is a model";
  if (maximize) return "the numbers are scores";
  return Array.prototype.some.call(costs, (cost: number) => cost < 0) ? "some costs are negative" : undefined;
}

export async function compare(problem: Problem, plan: Plan, searcher: Searcher): Promise<Comparison> {
  const { norms, methods } = plan;
  const runs = norms.flatMap((norm) => methods.map((method) => ({ norm, method })));
  const results: Result[] = [];
  const isOver = (): boolean => searcher.signal.aborted || results.at(-1)?.status === "infeasible";
  for (const { norm, method } of runs) {
    results.push(await searcher.solve(norm, method));
    if (isOver()) break;
  }
  const baseline =
    results.find(({ norm, status, method }) => norm === "sum" && (status === "optimal" || method === "auto")) ??
    (isOver() ? undefined : await searcher.solve(sum, "auto"));
  const obstacle = plan.allNorms ? allNormsObstacle(problem) : undefined;
  const wantsAllNorms = plan.allNorms && !obstacle;
  const allNorms = wantsAllNorms && !isOver() ? await searcher.allNorms() : undefined;

  function pickOf(name: string, result: Pick["result"], verdict = "not run"): Pick {
    const relaxed = result !== undefined && "relaxed" in result;
    const solved = result !== undefined && result.solution !== null;
    const scores = solved ? norms.map((norm) => normOfVector(problem, norm, result.costs, result.counts)) : [];
    const priceOfFairness = solved && !relaxed ? priceOf(totalOf(result), baseline, problem) : null;
    return { name, result, relaxed, verdict, scores, priceOfFairness };
  }
  const picks = runs.map(({ norm, method }, index) => {
    const name = methods.length > 1 ? `${norm.spec} by ${method}` : norm.spec;
    return pickOf(name, results[index], results[index] && shortVerdict(results[index]));
  });
  if (wantsAllNorms) picks.push(pickOf(ALL_NORMS, allNorms, allNorms && allNormsVerdict(allNorms)));
  const notes = obstacle ? [`There is no pick for all norms at once, because ${obstacle}.`] : [];
  return { norms, results, allNorms, baseline, picks, notes };
}
