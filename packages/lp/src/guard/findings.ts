import { boxBound } from "../dual-bound.js";
import { type ModelData, objectiveOf } from "../model-data.js";
import type { LpOptions, LpResult } from "../result.js";

/** The relative gap that counts as closed, on a backend precise enough to reach it. */
const CLOSED_GAP = 1e-9;

export interface Duals {
  readonly rowDuals: Float64Array;
  readonly reducedCosts: Float64Array;
}

/** The best point and the best bound of one solve. The status follows from these alone, never from a solver's word. */
export class Findings {
  values?: Float64Array;
  objective = Infinity;
  bound: number;
  /** The size that the gap is measured against: the objective, without the cancelling of its terms. */
  magnitude = 0;

  #duals?: Duals;
  readonly #data: ModelData;
  readonly #units: Float64Array;
  readonly #options: LpOptions;
  readonly #closedGap: number;

  constructor(data: ModelData, units: Float64Array, options: LpOptions, precision: number) {
    this.#data = data;
    this.#units = units;
    this.#options = options;
    this.#closedGap = Math.max(CLOSED_GAP, 4 * precision);
    this.bound = boxBound(data);
  }

  /** Takes a checked point, and says whether it is the best so far. */
  addPoint(values: Float64Array): boolean {
    const objective = objectiveOf(this.#data, values);
    if (objective >= this.objective) return false;
    this.values = values;
    this.objective = objective;
    let terms = 0;
    let smallestCost = Infinity;
    this.#data.costs.forEach((cost, column) => {
      terms += Math.abs(cost * values[column]);
      if (cost !== 0) smallestCost = Math.min(smallestCost, Math.abs(cost) * this.#units[column]);
    });
    this.magnitude = terms > 0 || smallestCost === Infinity ? terms : smallestCost;
    return true;
  }

  /** Takes a proved bound, and says whether it is the best so far. */
  addBound(bound: number): boolean {
    // Points worse than the best may have been left out of the model that the bound is for.
    const credible = Math.min(bound, this.objective);
    if (!(credible > this.bound)) return false;
    this.bound = credible;
    return true;
  }

  /** Reduced costs hold only with the bound that they came with, so the two are replaced together. */
  addDualBound(bound: number, duals: Duals): void {
    if (bound >= this.bound) {
      this.bound = bound;
      this.#duals = duals;
    }
    // The bound to beat was that of the column bounds alone, which zero multipliers prove.
    this.#duals ??= { rowDuals: new Float64Array(this.#data.rowCount), reducedCosts: this.#data.costs.slice() };
  }

  /** Whether there is nothing left to look for, allowing a relative `gap`. */
  isSettled(gap: number): boolean {
    if (this.bound >= (this.#options.cutoff ?? Infinity)) return true;
    return this.#isClosed(gap);
  }

  result(): LpResult {
    const { values, objective } = this;
    const bound = Math.min(this.bound, objective);
    if (bound === Infinity) return { status: "infeasible", bound };
    if (bound >= (this.#options.cutoff ?? Infinity)) return { status: "cutoff", bound, ...this.#duals };
    if (!values) return { status: "unknown", bound, ...this.#duals };
    return { status: this.#isClosed(0) ? "optimal" : "feasible", values, objective, bound, ...this.#duals };
  }

  #isClosed(gap: number): boolean {
    if (!this.values) return false;
    return this.objective - this.bound <= gap * Math.abs(this.objective) + this.#closedGap * this.magnitude;
  }
}
