export interface LpOptions {
  /** Ignore integrality. The answer is then an extreme point. */
  readonly relax?: boolean;
  /** Seconds. Default `Infinity`. */
  readonly timeLimit?: number;
  /** A MILP may stop, as `feasible`, once `objective − bound` is this share of the objective. Default 0. */
  readonly gap?: number;
  /** Only objectives below this are of interest. */
  readonly cutoff?: number;
  /** A solution of the MILP, one value a column. It is ignored if infeasible; otherwise the answer is no worse. */
  readonly start?: ArrayLike<number>;
  /** Polled before the solver starts, and while it runs if the backend can be interrupted. */
  readonly shouldStop?: () => boolean;
  /** Called with each better solution of a MILP, already checked against the model. */
  readonly onIncumbent?: (values: Float64Array) => void;
  /** Called with each better proved bound of a MILP. */
  readonly onBound?: (bound: number) => void;
}

/**
 * - `optimal`: `bound` meets `objective`, to 1e-9 or the backend's precision if that is coarser.
 * - `feasible`: there is a point, and a gap.
 * - `infeasible`: there is no point at all.
 * - `cutoff`: there is no point below the cutoff; there may be others.
 * - `unbounded`: there are points of ever lower cost.
 * - `unknown`: no point was found, and none of the above was proved.
 */
export type LpStatus = "optimal" | "feasible" | "infeasible" | "cutoff" | "unbounded" | "unknown";

export interface LpResult {
  readonly status: LpStatus;
  /** With `feasible` or `unknown`: the time limit ended the solve, or left too little to begin it. */
  readonly outOfTime?: true;
  /** For `optimal` and `feasible`: a point checked against the model, with its integer columns rounded. */
  readonly values?: Float64Array;
  /** The cost of `values`, recomputed from the model. */
  readonly objective?: number;
  /** No point costs less. `Infinity` if infeasible, at least the cutoff for `cutoff`, `-Infinity` if nothing is known. */
  readonly bound: number;
  /** For an LP on a backend with duals: the multipliers that prove `bound`. */
  readonly rowDuals?: Float64Array;
  /** With `rowDuals`: a point with column `j` one above its lower bound costs at least `bound + reducedCosts[j]`. */
  readonly reducedCosts?: Float64Array;
}
