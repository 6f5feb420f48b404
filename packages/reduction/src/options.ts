import type { Backend } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import type { Progress, Result } from "./result.js";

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

export interface SolveOptions<Solution = unknown> extends RunOptions {
  /** Default `"auto"`. */
  readonly method?: string;
  /** Stop once the gap is at most this: 0.01 is 1%. Default 0. */
  readonly gap?: number;
  /** Called when the value improves or the gap narrows. `snapshot` gives the result that an abort now would. */
  readonly onProgress?: (progress: Progress, snapshot: () => Result<Solution>) => void;
}

export const DEFAULT_TIME_LIMIT = 10;

const isNumber = (value: unknown): value is number => typeof value === "number";

const RULES: Readonly<Record<string, readonly [accepts: (value: unknown) => boolean, expected: string]>> = {
  timeLimit: [(value) => isNumber(value) && value >= 0, "a number of seconds, 0 or more"],
  signal: [(value) => typeof (value as AbortSignal | null)?.aborted === "boolean", "an AbortSignal"],
  backend: [
    (value) => typeof (value as Backend | null)?.capabilities === "object",
    'an adapter, as in import { glpk } from "@minnorm/lp/glpk"',
  ],
  seed: [Number.isSafeInteger, "a whole number"],
  method: [(value) => typeof value === "string", 'a name such as "auto"'],
  gap: [(value) => isNumber(value) && value >= 0 && value <= 1, "a share from 0 to 1, such as 0.01 for 1%"],
  onProgress: [(value) => typeof value === "function", "a function"],
};

export const RUN_OPTIONS: readonly string[] = ["timeLimit", "signal", "backend", "seed"];

/** A mistyped option is an error, because ignoring it would quietly change the run. */
export function checkOptions(options: object, known: readonly string[] = Object.keys(RULES)): void {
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
