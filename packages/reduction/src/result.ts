import type { RuleUse } from "./rules/rule.js";

/** What you hold. `optimal` means a gap of at most 1e-9, and `infeasible` is proved. */
export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** Why the run stopped. `method` means that it had nothing more to try. */
export type StopReason = "proof" | "gap" | "time-limit" | "abort" | "method";

export interface Stats {
  readonly oracleCalls: number;
  readonly lpSolves: number;
  /** Guesses put to a budget solver. */
  readonly budgetCalls: number;
  readonly seconds: number;
}

interface ResultBase {
  /** Of this format. */
  readonly version: 1;
  readonly problem: string;
  /** The norm's spec. */
  readonly norm: string;
  readonly stoppedBy: StopReason;
  /** Element numbers, ascending. Empty where there is no solution. */
  readonly selected: readonly number[];
  /** What the norm is taken of, worst first: the costs of `selected`, or the owners' totals. */
  readonly costs: readonly number[];
  /** For counted costs: the people behind each entry of `costs`. */
  readonly counts?: readonly number[];
  readonly method: string;
  /** The factor that the method's theorem proves for this run, if any. */
  readonly guarantee?: number;
  /** One for each of the problem's rules, if it has any and there is a pick. */
  readonly rules?: readonly RuleUse[];
  readonly stats: Stats;
}

export interface SolvedResult<Solution = unknown> extends ResultBase {
  readonly status: "optimal" | "feasible";
  /** The norm of the pick, recomputed from the input. */
  readonly value: number;
  /** Proved: the optimum is at least this. When maximising, that is `value` itself. */
  readonly lowerBound: number;
  /** Only when maximising. Proved: the optimum is at most this. */
  readonly upperBound?: number;
  /** The distance from the value to the bound, as a share of the value. */
  readonly gap: number;
  readonly solution: Solution;
  /** From a bi-criteria method: the pick falls short of the problem's own demands, as `solution` shows. */
  readonly relaxed?: true;
  /** From a budget method: the guess that gave the pick. `budgetGroupOf` turns it into an element's group. */
  readonly thresholds?: readonly number[];
}

export interface InfeasibleResult extends ResultBase {
  readonly status: "infeasible";
  readonly value: null;
  readonly lowerBound: null;
  readonly gap: null;
  readonly solution: null;
  /** A witness in the user's names, as one sentence. */
  readonly reason: string;
  /** The same in full, as plain data. */
  readonly witness?: Readonly<Record<string, unknown>>;
}

/** The run stopped before it found a solution or proved that there is none. */
export interface UnknownResult extends ResultBase {
  readonly status: "unknown";
  readonly value: null;
  /** Null when maximising, or if no bound is known. */
  readonly lowerBound: number | null;
  readonly upperBound?: number;
  readonly gap: null;
  readonly solution: null;
}

/** Plain data: it survives `JSON.stringify` and `structuredClone` whole. */
export type Result<Solution = unknown> = SolvedResult<Solution> | InfeasibleResult | UnknownResult;

export interface Progress {
  readonly value: number;
  readonly lowerBound: number;
  readonly upperBound?: number;
  readonly gap: number;
  readonly seconds: number;
}
