// Min-sum on a covering program: depth-first branch and bound on Lagrangian bounds, with columns fixed by their
// reduced costs. It is given a budget of work, and reports the bound that it has proved when that runs out.
import type { Limits } from "@minnorm/reduction";
import { CostGrid } from "@minnorm/reduction/authoring";
import { ascendOnCore, coreOf, needsCore } from "./core.js";
import { greedyCover } from "./greedy.js";
import { cautiousPrices, Lagrangian } from "./lagrangian.js";
import { decide, FREE, IN, OUT, type Residual, takenColumns } from "./residual.js";

const ROOT_STEPS = 500;
const NODE_STEPS = 60;
const CORE_ROUNDS = 12;
const WORK_BETWEEN_CHECKS = 2e6;
/** Allows for the rounding of a reduced cost. */
const NEARLY = 1 - 2e-13;

/** A node is its parent with some decisions; it is made only when its turn comes. */
interface Branch {
  readonly parent: Residual;
  readonly decisions: Int8Array;
  readonly bound: number;
}

export class CoverSearch {
  /** In original columns. It has none to spare among those that the search chose. */
  best: number[] = [];
  bestCost = Infinity;
  /** Of the root, after `boundRoot`. */
  readonly relaxation: Lagrangian;
  private readonly grid: CostGrid;
  private open: Branch[] = [];
  private work = 0;

  constructor(
    readonly root: Residual,
    costs: Float64Array,
    private readonly cutoff: number,
    private readonly limits: Limits,
  ) {
    this.grid = new CostGrid(costs);
    this.relaxation = new Lagrangian(root);
    this.relaxation.ascent.tryPrices(cautiousPrices(root));
    this.offer(root, greedyCover(root));
  }

  /** Only covers cheaper than this are of interest. */
  get target(): number {
    return Math.min(this.bestCost, this.grid.roundUp(this.cutoff));
  }

  get rootBound(): number {
    return this.root.takenCost + this.relaxation.bound;
  }

  get lowerBound(): number {
    const least = this.open.reduce((bound, branch) => Math.min(bound, branch.bound), Infinity);
    return this.rulesOut(least) ? this.target : this.grid.roundUp(Math.max(least, this.rootBound));
  }

  /** Bounds the root, and looks for a good cover by diving. */
  async boundRoot(): Promise<void> {
    const { root, relaxation, limits } = this;
    const isOpen = (): boolean => !this.rulesOut(this.rootBound) && !limits.expired();
    const onCore = needsCore(root);
    // Short rounds on a large program, so that the limits are looked at often.
    const steps = onCore ? 100 : Math.min(ROOT_STEPS, Math.ceil((10 * WORK_BETWEEN_CHECKS) / (root.row.length + 1)));
    for (let round = 0; round < (onCore ? CORE_ROUNDS : ROOT_STEPS / steps) && isOpen(); round++) {
      const aim = this.bestCost - root.takenCost;
      const before = relaxation.bound;
      if (onCore) ascendOnCore(root, relaxation, steps, aim);
      else relaxation.ascent.ascend(steps, aim, this.enough - root.takenCost);
      await limits.pause();
      if (round > 2 && relaxation.bound - before < 1e-3 * before) break;
    }
    if (isOpen()) await this.dive(onCore ? coreOf(root, relaxation.reducedCosts) : root);
    this.open = [{ parent: root, decisions: this.fixByReducedCost(root, relaxation), bound: this.rootBound }];
  }

  /** Branches until nothing is open or about `budget` entries have been read. */
  async branch(budget: number): Promise<void> {
    const end = this.work + budget;
    for (let nextCheck = this.work; this.open.length > 0 && this.work < end; ) {
      if (this.work >= nextCheck) {
        nextCheck = this.work + WORK_BETWEEN_CHECKS;
        await this.limits.pause();
        if (this.limits.expired()) return;
      }
      const { parent, decisions, bound } = this.open.pop() as Branch;
      if (this.rulesOut(bound)) continue;
      this.work += 4 * parent.row.length + 2000;
      const node = decide(parent, decisions);
      if (node) this.expand(node, bound);
    }
  }

  /** The least bound that rules a node out. */
  private get enough(): number {
    return this.grid.boundToReach(this.target);
  }

  private rulesOut(bound: number): boolean {
    return bound >= this.enough;
  }

  private offer(node: Residual, columns: readonly number[]): void {
    const cost = columns.reduce((total, j) => total + node.cost[j], node.takenCost);
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best = [...takenColumns(node), ...columns.map((j) => node.columnIds[j])];
  }

  /** Undefined if the node is ruled out. */
  private relax(node: Residual): Lagrangian | undefined {
    if (node.demand.length === 0) {
      this.offer(node, []);
      return undefined;
    }
    const relaxation = new Lagrangian(node);
    relaxation.ascent.ascend(NODE_STEPS, this.target - node.takenCost, this.enough - node.takenCost);
    this.work += relaxation.work;
    if (this.rulesOut(node.takenCost + relaxation.bound)) return undefined;
    this.offer(node, greedyCover(node, relaxation.ascent.usage));
    this.work += 6 * node.row.length;
    return relaxation;
  }

  private expand(node: Residual, inherited: number): void {
    const relaxation = this.relax(node);
    if (!relaxation) return;
    const bound = Math.max(inherited, node.takenCost + relaxation.bound);
    const decisions = this.fixByReducedCost(node, relaxation);
    const { usage } = relaxation.ascent;
    let column = -1;
    for (let j = 0, most = -1; j < decisions.length; j++) {
      const doubt = node.cost[j] * (Math.min(usage[j], 1 - usage[j]) + 1e-6);
      if (decisions[j] === FREE && doubt > most) [column, most] = [j, doubt];
    }
    if (column >= 0) this.open.push({ parent: node, decisions: decisions.with(column, OUT), bound });
    this.open.push({ parent: node, decisions: column < 0 ? decisions : decisions.with(column, IN), bound });
  }

  /** Going against a column's reduced cost raises the bound by that much. */
  private fixByReducedCost(node: Residual, { reducedCosts, bound }: Lagrangian): Int8Array {
    const slack = this.enough - node.takenCost - bound;
    const decisions = new Int8Array(reducedCosts.length);
    for (let j = 0; j < decisions.length; j++) {
      if (Math.abs(reducedCosts[j]) * NEARLY > slack) decisions[j] = reducedCosts[j] > 0 ? OUT : IN;
    }
    return decisions;
  }

  /** Takes the columns that the relaxation uses most, a few at a time, and never goes back. */
  private async dive(from: Residual): Promise<void> {
    for (let node: Residual | undefined = { ...from, prices: from.prices.slice() }; node; ) {
      const relaxation = this.relax(node);
      if (!relaxation) return;
      const { usage } = relaxation.ascent;
      const decisions = this.fixByReducedCost(node, relaxation);
      const share = Math.floor(usage.reduce((a, b) => a + b) / 6);
      const threshold = usage.toSorted()[usage.length - 1 - share];
      for (let j = 0, left = share + 1; j < usage.length && left > 0; j++) {
        if (usage[j] < threshold) continue;
        decisions[j] = IN;
        left--;
      }
      node = decide(node, decisions);
      await this.limits.pause();
      if (this.limits.expired()) return;
    }
  }
}
