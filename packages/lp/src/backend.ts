import type { ModelData } from "./model-data.js";

/** What a backend can do. One that leaves a flag out makes results slower or weaker, never wrong. */
export interface Capabilities {
  /**
   * How far an optimum or a MILP bound may be overstated, as a share of the objective (or of a thousandth of the
   * largest cost, if that is more). `Session` lowers every bound that it cannot check itself by this much.
   */
  readonly precision: number;
  /** Answers to LPs carry row duals. */
  readonly duals?: boolean;
  /** A MILP stopped early, by a limit or by `gap`, carries the bound of the search tree. */
  readonly milpBound?: boolean;
  /** Reports solutions while it searches. */
  readonly incumbents?: boolean;
  /** Polls `shouldStop` while it works. */
  readonly interrupt?: boolean;
  /** Starts an LP from the last one's basis. It is then given every column and row, so that their numbers hold. */
  readonly warmStart?: boolean;
  /** Makes use of a known solution of a MILP. */
  readonly mipStart?: boolean;
}

/** The adapter of one LP and MILP solver. Call it through a `Session`, which guards what goes in and comes out. */
export interface Backend {
  readonly name: string;
  readonly capabilities: Capabilities;
  /** Loads the solver if need be. A session opens one instance for its LPs and one for its MILPs. */
  open(): Solver | Promise<Solver>;
}

export interface Solver {
  /**
   * The model is scaled, has a column and a row at least, and its arrays never change afterwards. No bounds cross,
   * and those of integer columns are whole. The answer to an LP must be an extreme point.
   */
  solve(model: ModelData, request: SolverRequest): SolverAnswer | Promise<SolverAnswer>;
  dispose?(): void;
}

/** A solver must heed `timeLimit`, and may ignore the rest. All is in the units of the model that it is given. */
export interface SolverRequest {
  /** Seconds: positive, and perhaps `Infinity`. */
  readonly timeLimit: number;
  /** The relative gap at which a MILP may stop. 0 unless the backend declares `milpBound`. */
  readonly gap: number;
  /** A MILP's solutions that cost this much or more may be ignored. `Infinity` for an LP. */
  readonly cutoff: number;
  /** A feasible point of a MILP. */
  readonly start?: Float64Array;
  readonly shouldStop?: () => boolean;
  readonly onIncumbent?: (values: ArrayLike<number>) => void;
  readonly onBound?: (bound: number) => void;
}

export interface SolverAnswer {
  /**
   * - `optimal`: the search ended, and `values` is its best point.
   * - `infeasible`: no point costs less than the request's `cutoff`.
   * - `unbounded`: the model is unbounded or infeasible; the session finds out which.
   * - `stopped`: anything else, such as a limit or numerical trouble.
   */
  readonly status: "optimal" | "infeasible" | "unbounded" | "stopped";
  /** With `stopped`: time was the cause. Needed only from a solver that gives up before `timeLimit` has passed. */
  readonly outOfTime?: boolean;
  /** Need not be feasible: the session checks. */
  readonly values?: ArrayLike<number>;
  /** A lower bound on the points below the cutoff. For `optimal` it defaults to the objective of `values`. */
  readonly bound?: number;
  /** For an LP: positive where a row's lower bound binds, negative where its upper bound does. */
  readonly rowDuals?: ArrayLike<number>;
}
