/** One step of an approximation algorithm, as plain data. Elements are given by number, and costs in the user's units. */
export type TraceStep = BoxStep | GuessStep | BudgetsStep | LpStep | RoundingStep | AnswerStep | PickStep;

/** A range of guesses is opened. No solution whose thresholds lie within it has a value below `lowerBound`. */
export interface BoxStep {
  readonly step: "box";
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly lowerBound: number;
}

/** The optimum's costs of rank 1, 2, 4, … are guessed. */
export interface GuessStep {
  readonly step: "guess";
  readonly thresholds: readonly number[];
}

/** What a budget solver is asked. Empty groups are left out, and group 0 holds the forbidden elements. */
export interface BudgetsStep {
  readonly step: "budgets";
  readonly groups: readonly { readonly group: number; readonly budget: number; readonly elements: readonly number[] }[];
}

/** A linear program was solved. `point` lists the elements that it uses. */
export interface LpStep {
  readonly step: "lp";
  readonly status: string;
  readonly point: readonly { readonly element: number; readonly value: number }[];
}

/** What rounding made of the last point, before any spare elements are dropped. It need not be feasible yet. */
export interface RoundingStep {
  readonly step: "rounding";
  /** Such as "rounded up" or "first stage". */
  readonly stage: string;
  readonly selected: readonly number[];
}

/** A budget solver's reply. A `valid` one comes with the subset, and the least c for which that is c-valid. */
export interface AnswerStep {
  readonly step: "answer";
  readonly status: "valid" | "refuted" | "unknown";
  readonly selected?: readonly number[];
  readonly validity?: number;
}

/** A subset is scored under the norm. */
export interface PickStep {
  readonly step: "pick";
  readonly selected: readonly number[];
  readonly value: number;
}
