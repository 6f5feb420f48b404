// How a named algorithm plugs in. A problem lists its methods, and a user may pass one of their own to `solve`.

import type { LpResult, Model } from "@minnorm/lp";
import type { Norm } from "@minnorm/norms";
import type { Limits, MinSumOracle } from "./oracle.js";
import type { Problem } from "./problem.js";
import type { TraceStep } from "./trace.js";

export type Method = BudgetMethod | DirectMethod;

export interface MethodContext {
  readonly problem: Problem;
  /** The whole additive slack in the guarantee. */
  readonly epsilon: number;
  /** As the user gave them; see `MethodOptions`. */
  readonly alpha?: number;
  readonly unmatched?: number;
  readonly limits: Limits;
  /** The next number in [0, 1) from the run's seed. */
  random(): number;
  /** The problem's min-sum oracle. */
  createOracle(): MinSumOracle;
  /**
   * The model's linear relaxation on the run's backend. Each `solve` sees the model as it then is.
   * For the trace, `elements` says which element each of the first columns stands for, if column e is not element e.
   */
  openLp(model: Model, elements?: ArrayLike<number>): Relaxation;
  /** Present if the user asked for a trace. Guesses, budgets, LP points and answers reach it without the method's help. */
  readonly trace?: (step: TraceStep) => void;
}

export interface Relaxation {
  /** Within the run's limits. An `optimal` answer is an extreme point. */
  solve(): Promise<LpResult>;
  /** The end of the run does this too. */
  dispose(): void;
}

/** A norm approximation through logarithmic budgets (Theorem 5 of the paper). */
export interface BudgetMethod {
  readonly kind: "budget";
  readonly name: string;
  /** Called once a run. It throws an `InputError` if the instance is beyond the method. */
  createSolver(context: MethodContext): BudgetSolver;
}

/** A subset is c-valid if it is feasible and holds at most c·2^j elements of each group j. */
export interface Budgets {
  /** max(1, ⌈log₂ n⌉) for n elements, so the last group's budget never binds. */
  readonly groupCount: number;
  /** For each element, its group from 1 to `groupCount`, or 0 if it is forbidden. */
  readonly groupOf: Int32Array;
}

export interface BudgetSolver {
  /** Its subsets are `factor`-valid. */
  readonly factor: number;
  /** The factor for norms, if not 4·`factor` + `epsilon` because `factor` has used some of the slack. */
  readonly guarantee?: number;
  /** For a bi-criteria solver: which subsets it may return instead of feasible ones. */
  accepts?(selected: readonly number[]): boolean;
  solve(budgets: Budgets): BudgetAnswer | Promise<BudgetAnswer>;
}

/** `refuted` is a proof that no 1-valid subset exists. `unknown` is for a limit, or a solver that gave no answer. */
export type BudgetAnswer =
  { readonly status: "valid"; readonly selected: ArrayLike<number> } | { readonly status: "refuted" | "unknown" };

/** A method that works on the norm itself. Costs are never negative, and the norm is not leximax. */
export interface DirectMethod {
  readonly kind: "direct";
  readonly name: string;
  /** It returns when it is done, or when `limits` expire. */
  run(context: DirectContext): Promise<void>;
}

export interface DirectContext extends MethodContext {
  readonly norm: Norm;
  /** The problem's costs, perhaps scaled. Values and bounds are in these units. */
  readonly costs: Float64Array;
  /** Records a feasible subset, and returns its value. */
  offer(selected: ArrayLike<number>): number;
  /** Records a proved lower bound on the optimum. */
  raiseBound(bound: number): void;
  /** The result reports the least factor claimed that its value and bound bear out. */
  claim(factor: number): void;
}
