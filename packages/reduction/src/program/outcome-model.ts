// A copy of a user's model, with its rules and a column for each outcome. The outcomes are turned so that less is
// better, and counted in steps where they have one.
import type { Model } from "@minnorm/lp";
import type { Norm } from "@minnorm/norms";
import { CostGrid } from "../algorithms/cost-grid.js";
import { NormModel, type Terms } from "../milp/norm-model.js";
import type { Limit } from "../rules/limits.js";
import { outcomeRanges } from "./outcome-ranges.js";
import type { ProgramProblem } from "./program.js";
import { addLinearRules } from "./program-rules.js";

/** Wider integer columns make solvers give up. */
const MAX_STEPS = 4096;
/** A cut is added for a point that is this far above a limit on a norm, relatively. */
const VIOLATION = 1e-7;

/** What every model of one run shares. */
export interface Setting {
  readonly problem: ProgramProblem;
  readonly limits: readonly Limit[];
  /** An outcome is this times its column. Negative when maximising. */
  readonly unit: number;
  readonly areWhole: boolean;
  /** Of the outcomes' columns. */
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export function settingOf(problem: ProgramProblem, limits: readonly Limit[]): Setting {
  const ranges = outcomeRanges(problem.program);
  const step = ranges.every((range) => range.step > 0) ? new CostGrid(ranges.map((range) => range.step)).step : 0;
  const areWhole = step > 0 && ranges.every(({ least, most }) => Math.max(-least, most) <= MAX_STEPS * step);
  const unit = (problem.maximize ? -1 : 1) * (areWhole ? step : 1);
  const ends = ranges.map(({ least, most }) => (unit > 0 ? [least / unit, most / unit] : [most / unit, least / unit]));
  const margin = (end: number): number => (Number.isFinite(end) ? 1e-12 * Math.abs(end) : 0);
  return {
    problem,
    limits,
    unit,
    areWhole,
    least: Float64Array.from(ends, ([end]) => (areWhole ? Math.ceil(end - 1e-6) : end - margin(end))),
    most: Float64Array.from(ends, ([, end]) => (areWhole ? Math.floor(end + 1e-6) : end + margin(end))),
  };
}

export class OutcomeModel implements Terms {
  readonly model: Model;
  readonly byKey: Map<number, readonly [column: number, coefficient: number]> = new Map();
  readonly least: number;
  readonly largest: number;
  readonly size: number;
  readonly areWhole: boolean;
  /** Outcome i has the column `firstColumn + i`. */
  readonly firstColumn: number;
  private readonly caps: (readonly [NormModel, limit: number])[] = [];

  /** With `pinned`, the user's integer columns keep these values. */
  constructor(
    private readonly setting: Setting,
    pinned?: Float64Array,
  ) {
    const { problem, limits, unit, least, most } = setting;
    const { model: given, outcomes } = problem.program;
    const model = given.copy();
    this.model = model;
    for (const [column, isInteger] of given.data.integer.entries()) {
      model.setCost(column, 0);
      if (pinned && isInteger) model.setBounds(column, pinned[column], pinned[column]);
    }
    addLinearRules(model, problem, limits);

    this.firstColumn = model.columnCount;
    this.size = outcomes.length;
    this.areWhole = setting.areWhole;
    this.least = least.reduce((a, b) => Math.min(a, b), 0);
    this.largest = most.reduce((a, b) => Math.max(a, b), 0);
    for (const [i, { columns, coefficients }] of outcomes.entries()) {
      const column = model.addColumn({ lower: least[i], upper: most[i], integer: this.areWhole });
      model.addRow([column, ...Array.from(columns)], [-unit, ...Array.from(coefficients)], { lower: 0, upper: 0 });
      this.byKey.set(i, [column, 1]);
    }
    for (const limit of limits) {
      if (limit.kind === "norm" && limit.norm !== "objective")
        this.holdNorm(limit.norm, (unit > 0 ? limit.max : limit.min) / unit);
    }
  }

  get needsCuts(): boolean {
    return this.caps.length > 0;
  }

  minimizeObjective(): void {
    const { costs, program } = this.setting.problem;
    for (let j = 0; j < costs.length; j++) this.model.setCost(j, program.objective.isMaximized ? -costs[j] : costs[j]);
  }

  holdNorm(norm: Norm, limit: number): void {
    if (limit === Infinity) return;
    const normModel = new NormModel(this.model, norm, this);
    const forgiving = limit + 1e-13 * Math.abs(limit);
    normModel.holdUnder(forgiving);
    if (normModel.needsCuts) this.caps.push([normModel, forgiving]);
  }

  /** The outcomes' parts above `level` come to `excess` at most. */
  holdExcess(level: number, excess: number): void {
    const { model } = this;
    const parts = Array.from(this.byKey.values(), ([column]) => {
      const part = model.addColumn({ upper: excess });
      model.addRow([column, part], [1, -1], { upper: level });
      return part;
    });
    model.addRow(parts, 1, { upper: excess });
  }

  /** Adds a cut for each limit on a norm that the point breaks, and says whether there was one. */
  cutOff(values: Float64Array): boolean {
    return this.caps.map(([normModel, limit]) => normModel.cutAbove(values, limit, VIOLATION)).includes(true);
  }
}
