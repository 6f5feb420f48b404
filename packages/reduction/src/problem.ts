import { InputError } from "@minnorm/norms";
import type { MinSumOracle } from "./oracle.js";

/**
 * A family of feasible subsets of elements, each with a cost. Elements are numbered from 0.
 * `solve` never changes a problem, so one can be solved many times, also at once.
 */
export interface Problem<Solution = unknown> {
  /** As in a JSON instance, such as `"path"`. */
  readonly name: string;
  /**
   * One cost an element; `Infinity` marks a number that no solution may use, such as an empty cell of a matrix.
   * Costs may be negative only if `solutionSize` is given.
   */
  readonly costs: ArrayLike<number>;
  /** The number of elements in every feasible subset, if that is one number. */
  readonly solutionSize?: number;
  /** The costs are scores, and the lowest are to be lifted. Needs `solutionSize`. */
  readonly maximize?: boolean;
  /** The feasible subsets are the bases of a matroid, so the greedy one is optimal under every norm. */
  readonly matroid?: boolean;
  /** `selected` is ascending, without repeats. */
  isFeasible(selected: readonly number[]): boolean;
  /** A feasible subset in the user's own names, as plain data. */
  describe(selected: readonly number[]): Solution;
  /** How an error names an element, and the field of the instance that holds its cost. */
  locate?(element: number): ElementPlace;
  /** A new oracle. Each run makes its own, so it may keep state. */
  createOracle(): MinSumOracle;
}

export interface ElementPlace {
  /** Such as `edge 2 (a → t)`. */
  readonly name: string;
  readonly path: readonly (string | number)[];
}

/** Why no feasible subset exists, in the user's names. */
export interface Infeasibility {
  /** One sentence; long lists of names are cut short. */
  readonly reason: string;
  /** The same facts in full, as plain data. */
  readonly witness?: Readonly<Record<string, unknown>>;
}

/** Catches the likeliest slip in plain JavaScript: passing an instance where its problem belongs. */
export function checkProblem(problem: Problem): void {
  if (typeof problem?.isFeasible !== "function") {
    throw new InputError(
      "expected a problem; pass the instance through its factory first, as in assignment({ costs })",
    );
  }
}
