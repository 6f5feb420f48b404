// What the backend does for a goal: its linear relaxation, whose duals are the best weights, and its integer program.
import type { Call, Scope } from "../run/scope.js";
import { Core } from "./core.js";
import type { Goal } from "./goal.js";
import { GoalModel } from "./goal-model.js";
import { Ranking } from "./ranking.js";
import { callWeighted, type Prices } from "./weighted-calls.js";

const MAX_PRICING_ROUNDS = 12;
const MAX_CUT_ROUNDS = 12;
/** A model that undervalues this many subsets, with no cut to mend it, cannot resolve these costs. */
const MAX_MISJUDGED = 20;
/** A model whose value is this near the true one, relatively, needs no more cuts. */
const CLOSE_ENOUGH = 1e-7;

/** The relaxation's prices and its value on the core; nothing if it was not solved in time. */
async function solveRelaxation(
  model: GoalModel,
  until: number,
): Promise<{ prices: Prices; value: number } | undefined> {
  const { goal } = model;
  let solved: { prices: Prices; value: number } | undefined;
  for (let round = 0; round < MAX_CUT_ROUNDS; round++) {
    const timeLimit = until - goal.search.run.clock.seconds();
    const { values, rowDuals, objective, selected } = await model.elementModel.solve({ relax: true, timeLimit });
    if (selected) model.core.offer(selected);
    if (!values || !rowDuals || objective === undefined) break;
    solved = { prices: model.pricesAt({ values, rowDuals }), value: model.goalBoundFrom(objective) };
    const totals = model.totalsAt(values);
    const truth = goal.value(totals.toSorted().reverse());
    if (truth - solved.value <= CLOSE_ENOUGH * Math.abs(truth) || !model.cutAt(totals)) break;
  }
  return solved;
}

/** Column generation from `start`: the oracle prices all elements. Returns the prices of the best bound, if any. */
export async function relax(
  goal: Goal,
  whole: Scope,
  start: Int32Array,
  { least, seconds, random }: { least: Float64Array; seconds: number; random: () => number },
): Promise<{ prices: Prices; bound: number } | undefined> {
  const until = goal.search.run.clock.seconds() + seconds;
  let best: { prices: Prices; bound: number } | undefined;
  for (let round = 0, elements = start; round < MAX_PRICING_ROUNDS && !goal.isClosed; round++) {
    const model = new GoalModel(goal, new Core(goal.search, elements), least);
    const solved = await solveRelaxation(model, until).finally(() => model.dispose());
    if (!solved) break;
    const { prices, value } = solved;
    const call = await callWeighted(whole, prices.weights, goal.largestTotal, { wantReducedCosts: true });
    const bound = prices.boundFrom(call.bound);
    goal.raiseBound(bound);
    if (!best || bound > best.bound) best = { prices, bound };
    if (value - Math.max(bound, goal.bound) <= 1e-10 * Math.abs(value)) break;
    const count = elements.length;
    elements = new Ranking(whole, call, 1, random).best(1, elements);
    if (elements.length === count) break;
  }
  return best;
}

/** The reduced cost above which an element cannot be in a solution that is of interest. */
export function usefulUpTo(goal: Goal, prices: Prices, call: Call): number {
  const isUseless = (extra: number): boolean => goal.provedBy(prices.boundFrom(call.bound + extra)) >= goal.cutoff;
  let high = Math.abs(call.bound) || goal.search.objective.grain;
  while (high < Infinity && !isUseless(high)) high *= 16;
  for (let step = 0, low = 0; step < 60 && high < Infinity; step++) {
    if (isUseless((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return high;
}

/**
 * Solves the integer program on some elements. `outside` bounds the solutions that need any other.
 * Returns whether the backend has finished or given up, so that more time would prove no more.
 */
export async function searchCore(
  goal: Goal,
  core: Core,
  { least, seconds, outside }: { least: Float64Array; seconds: number; outside: number },
): Promise<boolean> {
  const { search } = goal;
  const until = search.run.clock.seconds() + seconds;
  for (;;) {
    const model = new GoalModel(goal, core, least);
    const outcome = await searchModel(model, until, outside).finally(() => model.dispose());
    if (outcome !== "improved") return outcome === "ended";
  }
}

/** After `improved`, a model built for the new leader is tighter and better scaled. */
async function searchModel(
  model: GoalModel,
  until: number,
  outside: number,
): Promise<"ended" | "stopped" | "improved"> {
  const { goal, core, elementModel } = model;
  const { search } = goal;
  const { ceiling } = goal;
  const onBound = (bound: number): void => goal.raiseBound(Math.min(model.goalBoundFrom(bound), outside));
  for (let misjudged = 0; misjudged < MAX_MISJUDGED; ) {
    await search.checkpoint();
    const cutoff = model.objectiveFor(goal.cutoff);
    const timeLimit = until - search.run.clock.seconds();
    const answer = await elementModel.solve({ cutoff, timeLimit, onBound }, (selected) => void core.offer(selected));
    const candidate = answer.selected && core.offer(answer.selected);
    onBound(answer.bound);
    if (answer.outOfTime) return "stopped";
    if (goal.isClosed || !candidate || !answer.selected) return "ended";
    if (goal.ceiling < ceiling)
      return goal.provedBy(model.goalBoundFrom(answer.bound)) >= goal.cutoff ? "ended" : "improved";
    // The model has undervalued this subset. A no-good cut removes it, and its supersets by costs of 0 or more.
    if (!model.cutAt(model.totalsOf(candidate.selected))) misjudged++;
    const chosen = new Set(answer.selected);
    const signs = core.problem.costs.map((cost, e) => (chosen.has(e) ? 1 : cost < 0 ? -1 : 0));
    elementModel.model.addRow(Int32Array.from(signs.keys()), signs, { upper: chosen.size - 1 });
  }
  return "ended";
}
