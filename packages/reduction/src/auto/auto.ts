// The default method. Every norm is minimised by calling the problem's min-sum oracle on transformed costs.

import { ModelOracle } from "../milp/model-oracle.js";
import { oracleFor } from "../milp/oracle-for.js";
import type { MinSumOracle } from "../oracle.js";
import { withoutFactor } from "../run/objective.js";
import { Stopped, untilStopped } from "../run/run.js";
import { type Call, Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { ROUNDING } from "../run/tolerances.js";
import { findBottleneck } from "./bottleneck.js";
import { raiseFloor } from "./floor.js";
import { minimizeGeneral } from "./general-norm.js";
import { minimizeLeximax } from "./leximax.js";
import { minimizeLp } from "./lp-norm.js";
import { minimizeOrdered } from "./ordered-norm.js";
import { lowerUncountedCosts } from "./ties.js";
import { minimizeTopK } from "./top-k.js";
import { minimizePricedTopK } from "./top-k-priced.js";

/** The share of the time limit that breaking ties may take from the search. */
const MAX_RESERVE = 0.1;

export function auto(search: Search): Promise<void> {
  return minimizeWith(search, oracleFor(search.objective.problem, search.run));
}

export async function minimizeWith(search: Search, oracle: MinSumOracle): Promise<void> {
  const { norm } = search.objective;
  const scope = new Scope(search, oracle);
  const first = await findFirstSolution(scope);
  if (isGreedy(scope, first) || search.leader.selected.length === 0) {
    search.incumbent.proveOrder();
    search.raiseBound(Infinity);
  } else if (norm.kind === "leximax") await minimizeLeximax(scope);
  else if (norm.kind === "ordered") await minimizeByWeights(scope, first);
  else {
    const [factor, inner] = withoutFactor(norm);
    await (inner.kind === "lp" ? minimizeLp(scope, inner.p, factor) : minimizeGeneral(scope));
  }
}

/** A solver's optimum is exact only to a tolerance, which could hide a better order of the small costs. */
export function isGreedy({ search, oracle }: Scope, first: Call): boolean {
  return Boolean(search.objective.problem.matroid) && first.exact && !(oracle instanceof ModelOracle);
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
  const {
    objective,
    run: { clock },
  } = search;
  const weights = objective.weights(objective.length ?? scope.size);
  const counted = weights.includes(0) ? weights.indexOf(0) : weights.length;
  if (!objective.problem.matroid) {
    const atFloor = search.tolerances.floor && search.tolerances.floor * weights.reduce((a, b) => a + b);
    search.raiseBound(atFloor + weights[weights.length - 1] * first.bound);
  }
  if (search.incumbent.gap === 0 && search.incumbent.findings.best === first.candidate) return;
  if (counted === weights.length) return minimizeCounted(scope, weights, counted);

  const reserve = Math.min(MAX_RESERVE * clock.timeLimit, 2 * clock.seconds());
  await clock.holdingBack(reserve, () => untilStopped(() => minimizeCounted(scope, weights, counted)));
  // Choosing among the optima goes on although the gap is closed.
  const onward = new Search(search.run, search.incumbent, search.tolerances);
  if (search.leader !== first.candidate) await lowerUncountedCosts(scope.within(onward), counted);
}

/** `counted` is the number of weights above 0. */
async function minimizeCounted(scope: Scope, weights: Float64Array, counted: number): Promise<void> {
  const { search } = scope;
  const factor = weights[0];
  if (counted === 1) {
    await findBottleneck(scope, (cost) => search.raiseBound(factor * cost));
    return search.raiseBound(Infinity);
  }
  if (search.tolerances.noise > 0 && search.tolerances.noise > -ROUNDING * search.ceiling)
    await raiseFloor(scope, weights);
  if (weights[weights.length - 1] === factor) return minimizeSum(scope, factor, weights.length);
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
