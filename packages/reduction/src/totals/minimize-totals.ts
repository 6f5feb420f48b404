// The methods for a norm of owners' totals.
import { seededRandom } from "@minnorm/lp";
import { findAnySolution } from "../milp/norm-milp.js";
import { oracleFor } from "../milp/oracle-for.js";
import { Stopped, untilStopped } from "../run/run.js";
import { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import type { TotalRanges } from "../run/total-ranges.js";
import { searchCore } from "./backend-search.js";
import { Core } from "./core.js";
import { Goal } from "./goal.js";
import { IdealTotals } from "./ideal-totals.js";
import { settleRanks } from "./leximax-stages.js";
import { lowerUncountedTotals } from "./local-search.js";
import { TotalsSearch } from "./totals-search.js";
import { callWeighted } from "./weighted-calls.js";

/** The share of the time limit that is kept for breaking ties. */
const RESERVE = 0.03;

/** Solves min-sum, so that there is an answer early. Stops the run unless it finds a solution. */
export async function openTotals(search: Search, effort: "quick" | "exact"): Promise<[Scope, IdealTotals]> {
  const { objective, incumbent, run } = search;
  const whole = new Scope(search, oracleFor(objective.problem, run));
  const even = new Float64Array(objective.length ?? 0).fill(1);
  let call = await callWeighted(whole, even, Infinity, { effort });
  if (!incumbent.findings.best && !call.exact) call = await callWeighted(whole, even, Infinity, { effort: "exact" });
  if (call.explain) incumbent.proveInfeasible(call.explain());
  if (!incumbent.findings.best) throw new Stopped();
  const ideal = new IdealTotals(objective);
  ideal.know(even.length, call.bound);
  return [whole, ideal];
}

export async function minimizeTotals(search: Search, seed: number): Promise<void> {
  const { objective, run } = search;
  const weights = objective.norm.kind === "ordered" ? objective.weights(objective.length ?? 0) : undefined;
  const [whole, ideal] = await openTotals(search, weights?.every((w) => w === weights[0]) ? "exact" : "quick");
  const random = seededRandom(seed);
  const close = (goal: Goal): Promise<boolean> => new TotalsSearch(goal, whole, ideal, random).close();
  if (objective.norm.kind === "leximax") return settleRanks(search, close, ideal);
  const first = search.leader;
  const minimize = async (): Promise<void> => void (await close(new Goal(search)));
  if (!weights?.includes(0)) return minimize();

  await run.clock.holdingBack(Math.min(RESERVE * run.clock.timeLimit, 5), () => untilStopped(minimize));
  // Choosing among the optima goes on although the gap is closed.
  const onward = whole.within(new Search(run, search.incumbent, search.tolerances));
  if (search.leader !== first) await lowerUncountedTotals(onward, weights, random);
}

/** The model on all elements, with no help from the oracle or from local search. */
export async function minimizeTotalsByMilp(search: Search): Promise<void> {
  const { costs, norm, ranges } = search.objective;
  if (!(await findAnySolution(search))) return;
  const core = new Core(
    search,
    Int32Array.from(costs.keys()).filter((e) => costs[e] < Infinity),
  );
  const { least } = ranges as TotalRanges;
  const close = async (goal: Goal): Promise<boolean> => {
    goal.raiseBound(goal.value(least.toSorted().reverse()));
    if (!goal.isClosed) await searchCore(goal, core, { least, seconds: Infinity, outside: Infinity });
    return goal.isClosed;
  };
  await (norm.kind === "leximax" ? settleRanks(search, close) : close(new Goal(search)));
}
