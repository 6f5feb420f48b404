import type { Model } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import type { Id } from "./checking/names.js";
import type { Matroid } from "./matroids/matroids.js";
import type { Method } from "./method.js";
import type { MinSumOracle, OracleContext } from "./oracle.js";
import type { Program } from "./program/program.js";
import type { Rules } from "./rules/limits.js";
import type { Shortcuts } from "./shortcuts.js";

/**
 * A family of feasible subsets of elements, each with a cost. Elements are numbered from 0.
 * `solve` never changes a problem, so one can be solved many times, also at once.
 */
export interface Problem<Solution = unknown> {
  /** As in a JSON instance, such as `"path"`. */
  readonly name: string;
  /**
   * One cost an element; `Infinity` marks a number that no solution may use, such as an empty cell of a matrix.
   * Costs may be negative only if `solutionSize` is given, or else `owners` and `takesNegativeCosts`.
   */
  readonly costs: ArrayLike<number>;
  /** The number of elements in every feasible subset, if that is one number. */
  readonly solutionSize?: number;
  /** The costs are scores, and the lowest are to be lifted. Needs what negative costs need. */
  readonly maximize?: boolean;
  /** The norm is of each owner's total cost, not of the single costs. */
  readonly owners?: Owners;
  /** Each cost stands for this many people. The costs must be 0 or more. */
  readonly counts?: Counts;
  /** `costs` works out each entry when it is read, and is too long to go through. Only the shortcuts serve it. */
  readonly isUnlisted?: boolean;
  /** `createOracle` accepts negative costs, and `formulate` describes every feasible subset, not only minimal ones. */
  readonly takesNegativeCosts?: boolean;
  /**
   * For speed under rules, where sizes vary: no feasible subset has an element to spare, as in a path, or any element
   * may be added, as in a cover. Either way, `formulate` describes every feasible subset when it is given `favoured`.
   */
  readonly spare?: "none" | "any";
  /** Set by `withRules`. */
  readonly rules?: Rules;
  /** For a problem whose solutions are points of a linear model, and not subsets. Its elements are the columns. */
  readonly program?: Program;
  /** The feasible subsets are this matroid's bases, so the greedy one is best under every norm. Needs `solutionSize`. */
  readonly matroid?: Matroid;
  /** Algorithms of its own, which the `method` option can name. */
  readonly methods?: readonly Method[];
  /** `selected` is ascending, without repeats. */
  isFeasible(selected: readonly number[]): boolean;
  /** For a `relaxed` pick: whether it leaves elements out, and breaks no other rule. */
  isPartial?(selected: readonly number[]): boolean;
  /** A feasible subset in the user's own names, as plain data. */
  describe(selected: readonly number[]): Solution;
  /** How an error names an element, and the field of the instance that holds its cost. */
  locate?(element: number): ElementPlace;
  /** A new oracle. Each run makes its own, so it may keep state. Without one, `formulate` supplies it. */
  createOracle?(context: OracleContext): MinSumOracle;
  /**
   * Where min-sum is NP-hard: a polynomial-time oracle that declares its `factor`. The methods whose theorems start
   * from such an approximation use it in place of `createOracle`.
   */
  createApproximation?(): MinSumOracle;
  /**
   * Adds the rows, and any further columns, that describe the feasible subsets. The model arrives with one binary
   * column for each element, under the element's number. Only subsets with no element to spare need be described.
   * `favoured` are the elements that a rule gives a reason to choose: a point must not hold one outside its solution.
   */
  formulate?(model: Model, favoured?: Int32Array): Formulation;
  /** For speed. `problem` may be a changed copy of this one, for which there are then none. */
  createShortcuts?(problem: Problem): Shortcuts | undefined;
  /** With `owners`, for good picks early: local search takes its moves from here. `random` gives numbers in [0, 1). */
  createWalk?(start: ArrayLike<number>, random: () => number): Walk;
  /** With `owners`, for speed: the problem on only these elements (ascending), numbered by their place in that list. */
  restrict?(elements: Int32Array): Pick<Problem, "isFeasible" | "formulate" | "createWalk">;
}

/** The people behind the elements. A count need not be whole, and an element with none adds nothing to the vector. */
export interface Counts {
  /** One an element, or one for each place that `placeOf` gives. */
  readonly values: ArrayLike<number>;
  readonly placeOf?: (element: number) => number;
  /** The people in every feasible subset, if that is one number. `top:P%` and `linear` need it. */
  readonly total?: number;
}

/** Those among whom the elements are shared out. An owner with no chosen element has a total of 0. */
export interface Owners {
  readonly names: readonly Id[];
  /** For each element, its owner's place in `names`. */
  readonly of: ArrayLike<number>;
  /** What an owner is called in a report. Default "owner". */
  readonly noun?: string;
  /** For each owner, the least and the most elements that it has in any feasible subset. They give better bounds. */
  readonly min?: ArrayLike<number>;
  readonly max?: ArrayLike<number>;
}

/** A feasible subset that changes by small random steps. */
export interface Walk {
  /**
   * Draws a step in which `element` enters or leaves, and that keeps the subset feasible. Writes all the elements that
   * would change, each once and at most 16. Returns their number, or 0 if it found no step. Called millions of times.
   */
  propose(element: number, changed: Int32Array): number;
  /** Takes the step that was just proposed. */
  accept(changed: Int32Array, count: number): void;
}

/** What a solver needs to know of a problem's linear model besides its rows. All of it is optional. */
export interface Formulation {
  /** For each element, a group from 0, such that no solution uses two of one group. This strengthens `milp`. */
  readonly groups?: ArrayLike<number>;
  /** The solution within the `chosen` elements of an integer point, where they may hold more, such as a cycle. */
  decode?(chosen: number[], values: Float64Array): ArrayLike<number>;
  /** For a model that starts with only some of its rows: adds some that `values` violates, and says whether it did. */
  refine?(values: Float64Array): boolean;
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

/** All that a solver can say of an infeasible model. */
export const NO_POINT: Infeasibility = { reason: "no subset meets all the constraints" };

/** Catches the likeliest slip in plain JavaScript: passing an instance where its problem belongs. */
export function requireProblem(problem: Problem): void {
  if (typeof problem?.isFeasible !== "function") {
    throw new InputError(
      "expected a problem; pass the instance through its factory first, as in assignment({ costs })",
    );
  }
}

/** `what` goes through all the elements. */
export function requireListed({ isUnlisted, name, costs }: Problem, what: string): void {
  if (!isUnlisted) return;
  throw new InputError(
    `${what} must list every element, and this ${name} has ${costs.length}; make it smaller, as by offering fewer sites`,
  );
}
