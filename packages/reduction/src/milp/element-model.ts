import { type LpOptions, type LpResult, Model, Session } from "@minnorm/lp";
import type { Formulation, Problem } from "../problem.js";
import type { Run } from "../run/run.js";

const NEARLY_WHOLE = 1e-6;

export interface ModelAnswer extends LpResult {
  /** The feasible subset that `values` stands for, if it is an integer point. */
  readonly selected?: number[];
}

/** A solver cannot be interrupted while it loads a model, and its memory ends at 2 GiB. */
export const MAX_MODELLED = 300_000;

export function canModel({ formulate, costs }: Problem): boolean {
  return formulate !== undefined && costs.length <= MAX_MODELLED;
}

/** A column for each element, and the problem's rows. */
export function formulated(problem: Problem): { model: Model; formulation: Formulation } {
  const { costs, name } = problem;
  if (!problem.formulate) throw new Error(`${name} needs createOracle or formulate`);
  const model = new Model();
  for (let e = 0; e < costs.length; e++) model.addColumn({ upper: costs[e] < Infinity ? 1 : 0, integer: true });
  return { model, formulation: problem.formulate(model) };
}

/** A problem's linear model on the run's backend. Every subset that leaves it has passed the problem's own check. */
export class ElementModel {
  readonly model: Model;
  readonly formulation: Formulation;
  private readonly session: Session;

  constructor(
    private readonly problem: Problem,
    private readonly run: Run,
  ) {
    ({ model: this.model, formulation: this.formulation } = formulated(this.problem));
    this.session = new Session(this.model, run.backend);
  }

  /** Solves within the run's limits, adding rows until the problem accepts the answer. */
  async solve(options: LpOptions, onSolution?: (selected: number[]) => void): Promise<ModelAnswer> {
    const { run, formulation } = this;
    const { clock } = run;
    for (;;) {
      const result = await run.solve(this.session, {
        ...options,
        onIncumbent: (values) => {
          const selected = this.decode(values);
          if (selected) onSolution?.(selected);
        },
      });
      const { values } = result;
      const selected = values && this.decode(values);
      await clock.pause();
      const isDone = result.status === "optimal" || result.status === "cutoff" || result.status === "infeasible";
      if (selected || !values || !isDone || clock.expired()) return { ...result, selected };
      if (formulation.refine?.(values)) continue;
      if (options.relax) return result;
      this.excludePoint(values);
    }
  }

  dispose(): void {
    this.session.dispose();
  }

  private decode(values: Float64Array): number[] | undefined {
    const chosen: number[] = [];
    for (let e = 0; e < this.problem.costs.length; e++) {
      if (values[e] > 1 - NEARLY_WHOLE) chosen.push(e);
      else if (values[e] > NEARLY_WHOLE) return undefined;
    }
    const selected = Array.from(this.formulation.decode?.(chosen, values) ?? chosen).sort((a, b) => a - b);
    return this.problem.isFeasible(selected) ? selected : undefined;
  }

  /** For a point that met the rows only within the solver's tolerance. */
  private excludePoint(values: Float64Array): void {
    const signs = values.subarray(0, this.problem.costs.length).map((value) => (value > 0.5 ? -1 : 1));
    const chosen = signs.filter((sign) => sign < 0).length;
    this.model.addRow(Int32Array.from(signs.keys()), signs, { lower: 1 - chosen });
  }
}

/** A solver resolves an objective only down to about this share of the largest cost in its model. */
export const MIN_TRUSTED_SHARE = 1e-3;
/** Costs below this share of the largest are rounded away. A wider range within a row makes solvers err. */
export const MIN_COST_SHARE = 1e-6;

/** The power of two that brings `largest` to about 1024, well above a solver's absolute tolerances. */
export function scaleFor(largest: number): number {
  return largest > 0 ? 2 ** Math.min(1000, Math.floor(10 - Math.log2(largest))) : 1;
}
