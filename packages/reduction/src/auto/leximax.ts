// Leximax, level by level from the top: use each cost as seldom as the levels above allow, then keep to the subsets
// that do. Weights such as n^rank would round, so one call settles only as many levels as fit in exact integers.

import { canModel } from "../milp/element-model.js";
import { ModelOracle } from "../milp/model-oracle.js";
import type { Candidate } from "../run/incumbent.js";
import { Stopped } from "../run/run.js";
import { Scope } from "../run/scope.js";
import { findBottleneck } from "./bottleneck.js";
import { EmulatedFace } from "./emulated-face.js";

/** With more, the weights of an emulated face would soon be too large. */
const MAX_EMULATED_LEVELS = 16;

export async function minimizeLeximax(whole: Scope): Promise<void> {
  const { search } = whole;
  const own = await whole.minimizeInOrder(false);
  if (own?.largest !== undefined) search.raiseBound(Infinity);
  if (own?.isOrderProved) search.incumbent.proveOrder();
  if (own) return;
  const bottleneck = await findBottleneck(whole, (cost) => search.raiseBound(cost), search.incumbent.findings.bound);
  search.raiseBound(Infinity);
  // An oracle keeps to a face only under whole costs.
  const isWhole = search.objective.counting?.areWhole ?? true;
  const { problem } = search.objective;
  const mayModel = canModel(problem);
  const suitsOracle = whole.oracle.keepCheapest || new Set(search.leader.sorted).size <= MAX_EMULATED_LEVELS;
  const onOracle = isWhole && (suitsOracle || !mayModel);
  let isProved = onOracle && (await descend(whole, bottleneck));
  if (!isProved && mayModel)
    isProved = await descend(new Scope(search, new ModelOracle(problem, search.run)), bottleneck);
  if (isProved) search.incumbent.proveOrder();
}

/** Says whether it got to the end. It does not where the weights of an emulated face grow too large. */
async function descend(whole: Scope, bottleneck: number): Promise<boolean> {
  const scope = whole.keepUpTo(whole.costs, bottleneck);
  const face = scope.oracle.keepCheapest ? undefined : new EmulatedFace(scope.oracle, scope.size, scope.search.run);
  if (face) scope.oracle = face;
  try {
    await new LevelDescent(scope).run();
    return true;
  } catch (error) {
    if (error instanceof Stopped && face?.isExhausted) return false;
    throw error;
  }
}

class LevelDescent {
  /** The elements whose level is not settled, dearest first. Between calls their transformed cost is 0. */
  private open: Int32Array;
  /** A subset that is optimal on all settled levels. */
  private current: Candidate;

  constructor(private readonly scope: Scope) {
    const { costs, transformed, search } = scope;
    transformed.fill(0);
    // The count at the floor is of no matter: those costs are 0, or the count follows from the size.
    this.open = Int32Array.from(costs.keys()).filter((e) => costs[e] > search.tolerances.floor);
    this.open.sort((a, b) => costs[b] - costs[a]);
    this.current = search.leader;
  }

  async run(): Promise<void> {
    while (this.forbidUnused()) {
      await this.skipAvoidableLevels();
      if (this.open.length > 0) await this.settleTopLevels();
    }
  }

  /** Forbids the open levels above all that the current subset uses. Returns whether any remain. */
  private forbidUnused(): boolean {
    const { costs, transformed } = this.scope;
    const { open } = this;
    if (open.length === 0) return false;
    const used = this.current.sorted.find((cost) => cost <= costs[open[0]]) ?? -Infinity;
    let count = 0;
    while (count < open.length && costs[open[count]] > used) transformed[open[count++]] = Infinity;
    this.open = open.subarray(count);
    return this.open.length > 0;
  }

  /** Gallops, then bisects, to within one call's reach of the next level that no subset can avoid. */
  private async skipAvoidableLevels(): Promise<void> {
    const { scope } = this;
    let step = this.reach();
    // Forbidding all but the last `hopeless` open elements is known to fail.
    let hopeless = -1;
    while (this.open.length - Math.max(0, hopeless) > this.reach()) {
      const { open } = this;
      const count = this.endOfLevel(
        hopeless < 0 ? Math.min(step, open.length) : (open.length - hopeless) >> 1,
        hopeless,
      );
      for (let i = 0; i < count; i++) scope.transformed[open[i]] = Infinity;
      const { candidate, bound } = await scope.minimizeExactly();
      if (candidate) {
        this.current = candidate;
        this.open = open.subarray(count);
        this.forbidUnused();
        step *= 2;
      } else if (bound === Infinity) {
        for (let i = 0; i < count; i++) scope.transformed[open[i]] = 0;
        hopeless = open.length - count;
      } else throw new Stopped();
    }
  }

  /** A count near `count` that splits no level and leaves more than `hopeless` elements. */
  private endOfLevel(count: number, hopeless: number): number {
    const { open } = this;
    const { costs } = this.scope;
    const level = costs[open[Math.max(1, count) - 1]];
    let end = count;
    while (end < open.length && costs[open[end]] === level) end++;
    if (open.length - end > hopeless) return end;
    while (costs[open[end - 1]] === level) end--;
    return end;
  }

  /** Where each of the top levels that one call can settle ends, and how often a subset could use it. */
  private topLevels(): { end: number; most: number }[] {
    const { open } = this;
    const { costs, counts, oracle, search } = this.scope;
    const { counting, length = Infinity } = search.objective;
    const levels: { end: number; most: number }[] = [];
    for (let start = 0, range = 1; start < open.length; ) {
      let end = start;
      let people = 0;
      for (; end < open.length && costs[open[end]] === costs[open[start]]; end++) people += counts?.[open[end]] ?? 1;
      const most = counting?.areWhole === false ? Infinity : Math.min(people, length);
      range *= most + 1;
      if (levels.length > 0 && range > (oracle.exactUpTo ?? 2 ** 30)) break;
      levels.push({ end, most });
      start = end;
    }
    return levels;
  }

  private reach(): number {
    return this.topLevels().at(-1)?.end ?? 0;
  }

  private async settleTopLevels(): Promise<void> {
    const { scope, open } = this;
    const levels = this.topLevels();
    for (let level = levels.length - 1, weight = 1; level >= 0; weight *= levels[level--].most + 1) {
      for (let i = levels[level - 1]?.end ?? 0; i < levels[level].end; i++) scope.transformed[open[i]] = weight;
    }
    const { candidate, exact } = await scope.minimize({ effort: "exact" });
    if (!candidate || !exact) throw new Stopped();
    this.current = candidate;

    const inUse = scope.oracle.keepCheapest?.(scope.countedCosts());
    const settled = levels[levels.length - 1].end;
    for (let i = 0; i < settled; i++) scope.transformed[open[i]] = 0;
    this.open = open.subarray(settled);
    if (!inUse) return;
    const used = new Uint8Array(scope.size);
    for (let i = 0; i < inUse.length; i++) used[inUse[i]] = 1;
    this.open = this.open.filter((e) => used[e]);
  }
}
