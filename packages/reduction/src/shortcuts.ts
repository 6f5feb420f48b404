// What a problem may know beyond min-sum. `auto` uses these first, and its oracle for whatever they leave open.
import type { Norm } from "@minnorm/norms";
import type { Limits, OracleRequest } from "./oracle.js";

export interface Shortcuts {
  /** Tries every solution, if they are few. Says whether it has offered an optimum; for `leximax`, of the whole order. */
  searchAll?(norm: Norm, context: ShortcutContext): Promise<boolean>;
  /** Looks for the least largest cost among those that count, which is also what its bounds are on. */
  minimizeLargest?(context: ShortcutContext): Promise<void>;
  /** For a problem with so many elements that a pass over them is slow. */
  createLevelOracle?(random: () => number): LevelOracle;
}

export interface ShortcutContext {
  /** They also expire once the gap is as small as the user wants. */
  readonly limits: Limits;
  random(): number;
  /** Records a feasible subset, and returns its value. */
  offer(selected: ArrayLike<number>): number;
  raiseBound(bound: number): void;
}

/** Min-sum where an element's price follows from its cost, so that no list of the elements is needed. */
export interface LevelOracle {
  /** Ascending from 0. Each cost is rounded down to one of them. */
  readonly levels: Float64Array;
  /**
   * `prices` has a finite entry for each level, and never falls. An element costs its level's price times its count.
   * Returns a good subset and a proved bound, and may stop once that reaches the cutoff: 0 asks only for a subset.
   */
  minimize(
    prices: Float64Array,
    request: OracleRequest,
  ): Promise<{ readonly selected: ArrayLike<number>; readonly lowerBound: number }>;
}
