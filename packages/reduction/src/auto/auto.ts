// The default method. Every norm is minimised by calling the problem's min-sum oracle on transformed costs.

import { ModelOracle } from "../milp/model-oracle.js";
import { oracleFor } from "../milp/oracle-for.js";
import type { MinSumOracle } from "../oracle.js";
import { requireListed } from "../problem.js";
import type { TopForm } from "../run/counting.js";
import { withoutFactor } from "../run/objective.js";
import { Stopped, untilStopped } from "../run/run.js";
import { type Call, Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { ROUNDING } from "../run/tolerances.js";
import { findBottleneck } from "./bottleneck.js";
import { minimizeCountedNorm } from "./counted-norms.js";
import { raiseFloor } from "./floor.js";
import { minimizeGeneral } from "./general-norm.js";
import { minimizeLargestPlusSum } from "./largest-plus-sum.js";
import { minimizeLeximax } from "./leximax.js";
import { minimizeLp } from "./lp-norm.js";
import { minimizeOrdered } from "./ordered-norm.js";
import { takeShortcuts } from "./shortcut-search.js";
import { lowerUncountedCosts } from "./ties.js";
import { minimizeTopK } from "./top-k.js";
import { minimizePricedTopK } from "./top-k-priced.js";

/** The share of the time limit that breaking ties may take from the search. */
const MAX_RESERVE = 0.1;
/** With more elements, breaking ties would take many times as long as the shortcut that has proved the optimum. */
const MAX_FOR_TIES = 2_000_000;

export async function auto(search: Search, seed = 0): Promise<void> {
  const { problem, scale, topForm } = search.objective;
  const shortcuts = scale === 1 ? problem.createShortcuts?.(problem) : undefined;
  if (!shortcuts) requireListed(problem, "a search without shortcuts");
  else if (await takeShortcuts(search, shortcuts, seed)) return;
  if (!(shortcuts && topForm?.isLargest && search.incumbent.gap === 0))
    await minimizeWith(search, oracleFor(problem, search.run));
  else if (problem.costs.length <= MAX_FOR_TIES)
    await breakTies(new Scope(search, oracleFor(problem, search.run)), topForm.count);
}

export async function minimizeWith(search: Search, oracle: MinSumOracle): Promise<void> {
  const { norm, counting, topForm } = search.objective;
  const scope = new Scope(search, oracle);
  const first = await findFirstSolution(scope);
  if (isGreedy(scope, first) || search.leader.selected.length === 0) {
    search.incumbent.proveOrder();
    search.raiseBound(Infinity);
  } else if (norm.kind === "leximax") await minimizeLeximax(scope);
  else if (counting && topForm) await minimizeCountedTop(scope, topForm, first);
  else if (norm.kind === "ordered" && !counting) await minimizeByWeights(scope, first);
  else {
    const [factor, inner] = withoutFactor(norm);
    if (inner.kind === "lp") await minimizeLp(scope, inner.p, factor);
    else await (counting ? minimizeCountedNorm : minimizeGeneral)(scope);
  }
}

/** A solver's optimum is exact only to a tolerance, which could hide a better order of the small costs. */
export function isGreedy({ search, oracle }: Scope, first: Call): boolean {
  const { matroid, counts } = search.objective.problem;
  return Boolean(matroid) && !counts && first.exact && !(oracle instanceof ModelOracle);
}

/** Solves min-sum, so that there is an answer early. Stops the run unless it finds a solution. */
export async function findFirstSolution(scope: Scope): Promise<Call> {
  const { search, costs, transformed } = scope;
  if (search.tolerances.floor < 0 && search.objective.problem.matroid) {
    // Greedy needs only the order, and ranks keep it where shifted costs could round together.
    const ranks = new Map(Array.from(costs.slice().sort(), (cost, rank) => [cost, cost < Infinity ? rank : cost]));
    transformed.set(costs.map((cost) => ranks.get(cost) as number));
  } else scope.costAbove(search.tolerances.floor);
  let call = await scope.minimize();
  if (!search.incumbent.findings.best && !call.exact) call = await scope.minimize({ effort: "exact" });
  if (call.explain) search.incumbent.proveInfeasible(call.explain());
  if (!search.incumbent.findings.best) throw new Stopped();
  return call;
}

async function minimizeByWeights(scope: Scope, first: Call): Promise<void> {
  const { search } = scope;
  const { objective } = search;
  const weights = objective.weights(objective.length ?? scope.size);
  const counted = weights.includes(0) ? weights.indexOf(0) : weights.length;
  if (!objective.problem.matroid) {
    const atFloor = search.tolerances.floor && search.tolerances.floor * weights.reduce((a, b) => a + b);
    search.raiseBound(atFloor + weights[weights.length - 1] * first.bound);
  }
  if (search.incumbent.gap === 0 && search.incumbent.findings.best === first.candidate) return;
  const work = (): Promise<void> => minimizeWeighted(scope, weights, counted, first);
  await (counted === weights.length ? work() : thenBreakTies(scope, first, counted, work));
}

async function minimizeCountedTop(scope: Scope, form: TopForm, first: Call): Promise<void> {
  const { count, factor, isTotal, isLargest } = form;
  if (isTotal) return minimizeSum(scope, factor, 0);
  await thenBreakTies(scope, first, count, () =>
    isLargest ? minimizeLargest(scope, factor * count) : minimizeTopK(scope, count, factor),
  );
}

/** For a norm that ignores all but the first `counted` ranks. */
async function thenBreakTies(scope: Scope, first: Call, counted: number, work: () => Promise<void>): Promise<void> {
  const { search } = scope;
  const { clock } = search.run;
  await clock.holdingBack(Math.min(MAX_RESERVE * clock.timeLimit, 2 * clock.seconds()), () => untilStopped(work));
  if (search.leader !== first.candidate) await breakTies(scope, counted);
}

/** Choosing among the optima goes on although the gap is closed. */
function breakTies(scope: Scope, counted: number): Promise<void> {
  const { run, incumbent, tolerances } = scope.search;
  return lowerUncountedCosts(scope.within(new Search(run, incumbent, tolerances)), counted);
}

async function minimizeLargest(scope: Scope, factor: number): Promise<void> {
  await findBottleneck(scope, (cost) => scope.search.raiseBound(factor * cost));
  scope.search.raiseBound(Infinity);
}

/** `counted` is the number of weights above 0. */
async function minimizeWeighted(scope: Scope, weights: Float64Array, counted: number, first: Call): Promise<void> {
  const { search } = scope;
  const { floor } = search.tolerances;
  const factor = weights[0];
  if (counted === 1) return minimizeLargest(scope, factor);
  if (search.tolerances.noise > 0 && search.tolerances.noise > -ROUNDING * search.ceiling)
    await raiseFloor(scope, weights);
  if (weights[weights.length - 1] === factor) return minimizeSum(scope, factor, weights.length);
  const last = weights[weights.length - 1];
  if (last > 0 && weights[1] === last && !scope.oracle.hasDualityGap) {
    const isFirstOnCosts = search.tolerances.floor === floor && !search.objective.problem.matroid;
    return minimizeLargestPlusSum(scope, [factor - last, last], isFirstOnCosts ? first.bound : 0);
  }
  if (weights[counted - 2] !== factor) return minimizeOrdered(scope, weights);
  const count = counted - 1 + weights[counted - 1] / factor;
  return (scope.oracle.hasDualityGap ? minimizePricedTopK : minimizeTopK)(scope, count, factor);
}

async function minimizeSum(scope: Scope, factor: number, size: number): Promise<void> {
  const { search } = scope;
  const offset = size * search.tolerances.floor;
  scope.costAbove(search.tolerances.floor);
  const { bound } = await scope.minimize({ effort: "exact", cutoff: search.cutoff / factor - offset });
  search.raiseBound(factor * (offset + bound));
}
