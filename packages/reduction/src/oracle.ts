import type { Infeasibility } from "./problem.js";

/** Solves a problem's ordinary min-sum version under costs that the search chooses. */
export interface MinSumOracle {
  /**
   * Finds a cheapest feasible subset. Costs are non-negative unless the problem `takesNegativeCosts`, and `Infinity`
   * forbids an element. The array is reused by the caller: do not change it, and copy what you keep.
   */
  minimize(costs: Float64Array, request: OracleRequest): OracleAnswer | Promise<OracleAnswer>;
  /**
   * Optional, for speed: an oracle for the subsets that use only `elements` (ascending).
   * It numbers them by their place in that list, in its costs and in its answers.
   */
  restrict?(elements: Int32Array): MinSumOracle;
  /**
   * Optional, for speed under `top:K`: an oracle for calls in which each element that costs 0 in `pattern` still does.
   * It numbers the elements as this one does. Returns nothing where it would be no faster.
   */
  assumeFree?(pattern: Float64Array): MinSumOracle | undefined;
  /**
   * Optional, for `leximax`: from now on, consider only the subsets that were cheapest in the last call.
   * That call was exact, with these integer costs, and what it forbade stays forbidden in later ones.
   * May return a list that holds every element still in use, which saves calls. `restrict` is not called afterwards.
   */
  keepCheapest?(costs: Float64Array): ArrayLike<number> | undefined;
  /**
   * Optional, for speed under `max` and `leximax`: an algorithm of the problem's own, in place of many calls to
   * `minimize`. These are the costs themselves, and may be negative.
   */
  minimizeInOrder?(costs: Float64Array, request: OrderRequest): Promise<OrderAnswer>;
  /** The largest total of integer costs that the oracle still resolves to the unit. Default 2^30. */
  readonly exactUpTo?: number;
  /** For speed under `top:K`: quick calls give reduced costs, and often leave a gap that exact ones soon close. */
  readonly hasDualityGap?: boolean;
  /** For an approximation: an exact call that no limit stops is within this factor of the minimum. */
  readonly factor?: number;
  /** Called once when the search has finished with this oracle. */
  dispose?(): void;
}

export interface OracleContext {
  /**
   * For an oracle whose own search has left a gap on an exact call: finishes it as an integer program, on the
   * problem's linear model and the run's backend. `useful` is the call's costs, with `Infinity` for each element that
   * cannot be in a subset cheaper than `found` and the cutoff. Returns `found` if the problem is too large to model.
   */
  finishOnBackend(useful: Float64Array, found: Found, request: OracleRequest): Promise<OracleAnswer>;
}

/** What an oracle has so far. */
export interface Found {
  readonly selected?: ArrayLike<number>;
  /** The cost of `selected`; `Infinity` without it. */
  readonly total: number;
  readonly lowerBound: number;
}

export interface OracleRequest {
  /**
   * Where min-sum is hard, `quick` asks for a good subset and a cheap bound, and `exact` asks to close the gap
   * between them. Other oracles ignore it.
   */
  readonly effort: "quick" | "exact";
  /** Subsets that cost this much or more are of no interest: an oracle may stop once its bound gets here. */
  readonly cutoff: number;
  /** If present, an oracle that has reduced costs writes them here and sets `hasReducedCosts`. */
  readonly reducedCosts?: Float64Array;
  readonly limits: Limits;
  /** Hands over a feasible subset found on the way, which may be good under the norm or worth showing. */
  offer(selected: ArrayLike<number>): void;
}

export interface OrderRequest {
  /** A feasible subset, in any order. */
  readonly start: Int32Array;
  /** The costs after the largest are of no interest. */
  readonly onlyLargest: boolean;
  readonly limits: Limits;
}

export interface OrderAnswer {
  /** The best subset found. */
  readonly selected: ArrayLike<number>;
  /** Proved, if present: no feasible subset has a lower largest cost. */
  readonly largest?: number;
  /** Proved: no feasible subset comes before `selected` under `leximax`. */
  readonly isOrderProved: boolean;
}

/** The time limit and the abort signal of a run. Long loops should ask often, and return what they have. */
export interface Limits {
  expired(): boolean;
  secondsLeft(): number;
  /** Lets the event loop turn if it has not lately, so that an abort can arrive. */
  pause(): Promise<void>;
}

export type OracleAnswer = MinSumBounds | MinSumInfeasible;

export interface MinSumBounds {
  readonly infeasible?: false;
  /** The cheapest feasible subset found, in any order. Absent if the oracle stopped before it had one. */
  readonly selected?: ArrayLike<number>;
  /** Proved: no feasible subset is cheaper. It equals the cost of `selected` when that is optimal. */
  readonly lowerBound: number;
  /** Every feasible subset that needs element e costs at least `lowerBound + request.reducedCosts[e]`. */
  readonly hasReducedCosts?: boolean;
}

/** Proved: every feasible subset needs a forbidden element, or there is none. */
export interface MinSumInfeasible {
  readonly infeasible: true;
  /** Called at once, and only if the instance itself is infeasible. */
  explain(): Infeasibility;
}
