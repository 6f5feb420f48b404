// A goal on a core as a linear model. Whatever is rounded here is rounded down, so the model is a relaxation.
import type { LpResult } from "@minnorm/lp";
import { ElementModel, MIN_COST_SHARE, MIN_TRUSTED_SHARE, scaleFor } from "../milp/element-model.js";
import { NormModel } from "../milp/norm-model.js";
import { PowerModel } from "../milp/power-model.js";
import { TotalTerms } from "../milp/total-terms.js";
import type { Owners } from "../problem.js";
import { withoutFactor } from "../run/objective.js";
import type { TotalRanges } from "../run/total-ranges.js";
import { totalsOf } from "../vector.js";
import type { Core } from "./core.js";
import type { Goal } from "./goal.js";
import type { Prices } from "./weighted-calls.js";

/** Up to this many steps, totals are modelled as whole numbers. Wider integer columns make solvers give up. */
const MAX_STEPS = 4096;
/** The largest objective that is rounded up to a whole number. */
const MAX_WHOLE_OBJECTIVE = 2 ** 20;
const FIRST_LINES = 8;
/** How far a solver's bound may be off, as a share of the largest number in the model. */
const NOISE = { usual: 1e-12, nearZero: 1e-9 };

export class GoalModel {
  readonly elementModel: ElementModel;
  private readonly terms: TotalTerms;
  private readonly cuts: NormModel | PowerModel | undefined;
  /** A total is multiplied by this. */
  private readonly scale: number;
  /** The aim is `factor` times the `power`-th root of the objective. */
  private readonly power: number = 1;
  private readonly factor: number;
  private readonly hasWholeObjective: boolean = false;
  private readonly noise: number;

  /** `least` bounds each owner's total. */
  constructor(
    readonly goal: Goal,
    readonly core: Core,
    least: Float64Array,
  ) {
    const { aim, search, largestTotal } = goal;
    const { objective, leader, run } = search;
    this.elementModel = run.own(new ElementModel(core.problem, run));
    const { model } = this.elementModel;
    const costs = core.problem.costs.map((cost, e) => {
      if (cost <= largestTotal - objective.lowest) return cost;
      model.setBounds(e, 0, 0);
      return 0;
    });
    const most = (objective.ranges as TotalRanges).most.map((total, owner) =>
      Math.max(least[owner], Math.min(total, largestTotal)),
    );
    const largest = Math.max(sizeOf(costs), sizeOf(least), sizeOf(most));
    const areWhole = objective.costStep > 0 && largest <= MAX_STEPS * objective.costStep;
    const scale = areWhole ? 1 / objective.costStep : scaleFor(largest);
    const scaled = (total: number): number => (areWhole ? Math.round(total * scale) : total * scale);
    const tiny = areWhole ? 0 : MIN_COST_SHARE * sizeOf(costs);
    this.scale = scale;
    this.terms = new TotalTerms(
      model,
      costs.map((cost) => scaled(Math.abs(cost) >= tiny ? cost : cost < 0 ? -tiny : 0)),
      core.ownerOf,
      {
        least: least.map((total) => scaled(total) - (areWhole ? 0 : 1e-13 * Math.abs(total * scale))),
        most: most.map((total) => (areWhole ? Math.floor(total * scale + 1e-6) : scaled(total + 1e-12 * largest))),
      },
      areWhole,
    );
    for (const { level, excess } of goal.kept) {
      const slack = areWhole ? 0 : NOISE.usual * largest * least.length;
      model.addRow(this.terms.excessAbove(scaled(level)), 1, { upper: scaled(excess + slack) });
    }

    this.factor = 1 / scale;
    const [outer, inner] = aim.kind === "excess" ? [1, aim] : withoutFactor(aim);
    if (inner.kind === "excess")
      for (const column of this.terms.excessAbove(scaled(inner.level))) model.setCost(column, 1);
    else if (inner.kind === "lp") {
      const top = scaled(leader.sorted[0]);
      this.hasWholeObjective =
        areWhole && Number.isInteger(inner.p) && this.terms.largest ** inner.p <= MAX_WHOLE_OBJECTIVE;
      const unit = this.hasWholeObjective ? 1 : top / 1024 ** (1 / inner.p);
      this.power = inner.p;
      this.factor *= outer * unit;
      this.cuts = new PowerModel(model, inner.p, this.terms, unit, FIRST_LINES);
    } else {
      this.factor *= outer;
      this.cuts = new NormModel(model, inner, this.terms).minimize();
    }
    const single = aim.kind === "excess" ? 1 : aim.value(least.map((_, rank) => +(rank === 0)));
    const isNearZero = Math.abs(goal.ceiling) < MIN_TRUSTED_SHARE * single * largest;
    const largestObjective = this.power === 1 ? (single * largest) / this.factor : 1024;
    this.noise = largestObjective * (isNearZero ? NOISE.nearZero : NOISE.usual);
    this.cutAt(this.totalsOf(leader.selected));
  }

  dispose(): void {
    this.goal.search.run.release(this.elementModel);
  }

  /** By owner, of a subset of the whole problem. */
  totalsOf(selected: Int32Array): Float64Array {
    const { problem, costs } = this.goal.search.objective;
    return totalsOf(problem.owners as Owners, costs, selected);
  }

  /** Makes the model value these totals truly, as far as cuts can. Says whether it gained a row. */
  cutAt(totals: Float64Array): boolean {
    const { model } = this.elementModel;
    const rows = model.rowCount;
    this.cuts?.cutAt(Array.from(totals, (total, owner) => [owner, total * this.scale]));
    return model.rowCount > rows;
  }

  objectiveFor(value: number): number {
    return (value / this.factor) ** this.power;
  }

  /** The bound on the goal that a bound on the model's objective gives. */
  goalBoundFrom(objective: number): number {
    const safe = this.hasWholeObjective ? Math.ceil(objective * (1 - 1e-9) - 1e-6) : objective - this.noise;
    return this.factor * (this.power === 1 ? safe : Math.max(0, safe) ** (1 / this.power));
  }

  totalsAt(values: Float64Array): Float64Array {
    const { firstColumn, size } = this.terms;
    return values.slice(firstColumn, firstColumn + size).map((total) => total / this.scale);
  }

  /**
   * The duals of the owners' rows are weights. The Lagrangian relaxation of those rows is a weighted sum over the
   * solutions, plus a part that holds no element and is bounded here. So its bound holds beyond the core.
   */
  pricesAt({ values, rowDuals }: Required<Pick<LpResult, "values" | "rowDuals">>): Prices {
    const { firstColumn, firstRow, size } = this.terms;
    const { costs, lower, upper, rowLower, rowUpper, rowStarts, entryColumns, entryValues } =
      this.elementModel.model.data;
    const reduced = costs.slice();
    const parts: number[] = [];
    for (let row = firstRow; row < rowDuals.length; row++) {
      const part = rowDuals[row] * (rowDuals[row] > 0 ? rowLower[row] : rowUpper[row]);
      // Rows that `refine` has added are on elements, so they belong to the weighted sum.
      if (!Number.isFinite(part) || entryColumns[rowStarts[row]] < firstColumn) continue;
      parts.push(part);
      for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++)
        reduced[entryColumns[k]] -= rowDuals[row] * entryValues[k];
    }
    for (let column = firstColumn; column < values.length; column++) {
      const end = reduced[column] > 0 ? lower[column] : upper[column];
      parts.push(Number.isFinite(end) ? reduced[column] * end : -Math.abs(reduced[column]) * this.largestFree());
    }
    const rest = parts.reduce((sum, part) => sum + part - 1e-14 * Math.abs(part), 0);
    return {
      weights: rowDuals.slice(firstRow, firstRow + size).map((dual) => Math.max(0, dual)),
      boundFrom: (sum) => this.goalBoundFrom(rest + sum * this.scale),
    };
  }

  /** No column without a bound need be larger in size, in a solution that beats the leader. */
  private largestFree(): number {
    const { aim } = this.goal;
    const { size, least, largest } = this.terms;
    if (this.power > 1) return this.objectiveFor(this.goal.ceiling);
    return aim.kind === "excess" ? 0 : aim.value(new Float64Array(size).fill(Math.max(largest, -least)));
  }
}

function sizeOf(values: Float64Array): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
