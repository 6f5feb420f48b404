import type { Backend } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import type { Method } from "./method.js";
import type { Progress, Result } from "./result.js";
import type { TraceStep } from "./trace.js";

export interface RunOptions {
  /** An adapter from `@minnorm/lp`. Default HiGHS, which is loaded only if a linear program has to be solved. */
  readonly backend?: Backend;
  /** In seconds. Default 10; `Infinity` for none. */
  readonly timeLimit?: number;
  /** Stops the run, which then returns its best solution. */
  readonly signal?: AbortSignal;
  /** For the algorithms that draw random numbers. Default 0. */
  readonly seed?: number;
}

/** For the approximation algorithms. Other methods ignore them. */
export interface MethodOptions {
  /** The whole additive slack in a guarantee: with 0.5, the default, a (4 + ε)-approximation reports 4.5. */
  readonly epsilon?: number;
  /** The factor that `doubling` trades against time: 9, the default, or more. */
  readonly alpha?: number;
  /** The share of the pairs that `near-matching` may leave out. Default: the lesser of `epsilon` and 0.1. */
  readonly unmatched?: number;
  /**
   * How a budget method goes through its guesses. `search`, the default, starts near the ideal vector and takes its
   * bound; `boxes` takes no such help; `enumerate` tries them all, and suits only tiny inputs.
   */
  readonly guesses?: "search" | "boxes" | "enumerate";
  /** Called with each guess, its groups and budgets, each LP point and its rounding. */
  readonly onTrace?: (step: TraceStep) => void;
}

export interface SolveOptions<Solution = unknown> extends RunOptions, MethodOptions {
  /** A name from `methodsOf(problem)`, or a method of your own. Default `"auto"`. */
  readonly method?: string | Method;
  /** Stop once the gap is at most this: 0.01 is 1%. Default 0. */
  readonly gap?: number;
  /** Called when the value improves or the gap narrows. `snapshot` gives the result that an abort now would. */
  readonly onProgress?: (progress: Progress, snapshot: () => Result<Solution>) => void;
}

export const DEFAULT_TIME_LIMIT = 10;
export const DEFAULT_EPSILON = 0.5;

const isNumber = (value: unknown): value is number => typeof value === "number";

const RULES: Readonly<Record<string, readonly [accepts: (value: unknown) => boolean, expected: string]>> = {
  timeLimit: [(value) => isNumber(value) && value >= 0, "a number of seconds, 0 or more"],
  signal: [(value) => typeof (value as AbortSignal | null)?.aborted === "boolean", "an AbortSignal"],
  backend: [
    (value) => typeof (value as Backend | null)?.capabilities === "object",
    'an adapter, as in import { glpk } from "@minnorm/lp/glpk"',
  ],
  seed: [Number.isSafeInteger, "a whole number"],
  method: [
    (value) => typeof value === "string" || ["budget", "direct"].includes((value as Method | null)?.kind ?? ""),
    'a name such as "auto", or a Method',
  ],
  epsilon: [(value) => isNumber(value) && value >= 1e-6 && value <= 100, "a slack from 1e-6 to 100, such as 0.5"],
  alpha: [(value) => isNumber(value) && value >= 9 && value < Infinity, "a factor of 9 or more"],
  unmatched: [(value) => isNumber(value) && value >= 0 && value < 1, "a share from 0 to below 1, such as 0.1"],
  guesses: [(value) => ["search", "boxes", "enumerate"].includes(value as string), '"search", "boxes" or "enumerate"'],
  onTrace: [(value) => typeof value === "function", "a function"],
  throughNorm: [(value) => typeof value === "boolean", "true or false"],
  gap: [(value) => isNumber(value) && value >= 0 && value <= 1, "a share from 0 to 1, such as 0.01 for 1%"],
  points: [(value) => Number.isInteger(value) && (value as number) >= 2, "a whole number of 2 or more"],
  onProgress: [(value) => typeof value === "function", "a function"],
};

export const RUN_OPTIONS: readonly string[] = ["timeLimit", "signal", "backend", "seed"];
export const METHOD_OPTIONS: readonly string[] = ["epsilon", "alpha", "unmatched", "guesses", "onTrace"];
export const SOLVE_OPTIONS: readonly string[] = [...RUN_OPTIONS, "method", "gap", "onProgress", ...METHOD_OPTIONS];

/** A mistyped option is an error, because ignoring it would quietly change the run. */
export function checkOptions(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError(`the options are ${String(options)}; give an object such as { timeLimit: 5 }`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const place = { path: [name] };
    if (!known.includes(name)) {
      throw new InputError(`there is no option "${name}"; the options are ${known.join(", ")}`, place);
    }
    const [accepts, expected] = RULES[name];
    if (!accepts(value)) throw new InputError(`${name} is ${String(value)}; give ${expected}`, place);
  }
}
