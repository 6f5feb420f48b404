import { CostGrid } from "../algorithms/cost-grid.js";
import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";
import { NO_POINT, type Problem } from "../problem.js";
import type { Run } from "../run/run.js";
import { ElementModel, MIN_TRUSTED_SHARE } from "./element-model.js";

/** A solver's bound may exceed the truth by this share, which must not be rounded up to a whole step. */
const SOLVER_NOISE = 1e-9;

/** The min-sum oracle that any linear model gives. */
export class ModelOracle implements MinSumOracle {
  /** Larger weights in a row would act as a big M. */
  readonly exactUpTo: number = 4096;
  private elementModel: ElementModel | undefined;
  private lastTotal = 0;

  /** With `alwaysExact`, a quick call solves the integer program too. */
  constructor(
    private readonly problem: Problem,
    private readonly run: Run,
    private readonly alwaysExact = false,
  ) {}

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    if (!(request.cutoff > 0)) return { lowerBound: 0 };
    const elementModel = this.open();
    const relax = request.effort === "quick" && !this.alwaysExact;
    const grid = new CostGrid(costs, request.cutoff);
    const cutoff = grid.roundUp(request.cutoff);
    let largest = 0;
    let dropsAny = false;
    for (let e = 0; e < costs.length; e++) {
      // An element that reaches the cutoff alone is of no use, and would only spoil the scaling.
      const isUseful = costs[e] < request.cutoff;
      elementModel.model.setBounds(e, 0, +isUseful);
      elementModel.model.setCost(e, isUseful ? costs[e] : 0);
      if (isUseful) largest = Math.max(largest, costs[e]);
      else dropsAny ||= costs[e] < Infinity;
    }

    const cutoffOption = relax || cutoff === Infinity ? {} : { cutoff: cutoff - grid.step / 2 };
    const answer = await elementModel.solve({ relax, ...cutoffOption }, (selected) => request.offer(selected));
    if (answer.status === "infeasible" && !dropsAny) {
      return { infeasible: true, explain: () => NO_POINT };
    }
    const { selected } = answer;
    const total = selected?.reduce((sum, e) => sum + costs[e], 0) ?? Infinity;
    if (selected) this.lastTotal = total;
    const isTooFine = Math.min(total, cutoff) < MIN_TRUSTED_SHARE * largest;
    if (selected && isTooFine && total > 0 && !relax) {
      // Solve again without the elements that dwarf this solution.
      const finer = await this.minimize(costs, { ...request, cutoff: total });
      if (finer.infeasible) return { selected, lowerBound: total };
      const isBetter = finer.selected !== undefined && this.lastTotal < total;
      if (!isBetter) this.lastTotal = total;
      return { selected: isBetter ? finer.selected : selected, lowerBound: Math.min(finer.lowerBound, total) };
    }

    const proved = answer.bound - (isTooFine || relax ? SOLVER_NOISE * MIN_TRUSTED_SHARE * largest : 0);
    const rounded = Math.max(0, proved, grid.roundUp(proved * (1 - SOLVER_NOISE)));
    // Every subset with a dropped element costs at least the cutoff as given.
    const lowerBound = Math.min(rounded, total, request.cutoff);
    const { reducedCosts } = request;
    if (!reducedCosts || !answer.reducedCosts) return { selected, lowerBound };
    for (let e = 0; e < costs.length; e++) {
      const through = costs[e] < request.cutoff ? proved + Math.max(0, answer.reducedCosts[e]) : 0;
      reducedCosts[e] = Math.max(
        0,
        Math.max(costs[e], dropsAny ? Math.min(through, request.cutoff) : through) - lowerBound,
      );
    }
    return { selected, lowerBound, hasReducedCosts: true };
  }

  keepCheapest(costs: Float64Array): undefined {
    const columns = Int32Array.from(costs.keys()).filter((e) => costs[e] > 0 && costs[e] < Infinity);
    this.holdUnder(
      columns,
      Float64Array.from(columns, (e) => costs[e]),
      this.lastTotal,
    );
  }

  /** From now on, the amounts of these elements come to `limit` at most. */
  holdUnder(elements: ArrayLike<number>, amounts: Float64Array, limit: number): void {
    this.open().model.addRow(elements, amounts, { upper: limit });
  }

  dispose(): void {
    this.elementModel?.dispose();
    this.elementModel = undefined;
  }

  private open(): ElementModel {
    this.elementModel ??= new ElementModel(this.problem, this.run);
    return this.elementModel;
  }
}
