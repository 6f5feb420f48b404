// What the command line says about each method, and which flags it reads. A problem itself knows which it has.
import { InputError } from "@minnorm/norms";
import { type MethodOptions, methodsOf, type Problem } from "@minnorm/reduction";
import { prefixed } from "./input/prefixed.js";
import { listed } from "./output/wording.js";
import { suggestion } from "./suggestion.js";

type MethodFlag = Exclude<keyof MethodOptions, "onTrace"> | "trace";
type MethodEntry = readonly [name: string, problems: string, promise: string, flags: readonly MethodFlag[]];

const METHOD_FLAGS: readonly MethodFlag[] = ["epsilon", "alpha", "unmatched", "guesses", "trace"];
const BUDGETED: readonly MethodFlag[] = ["epsilon", "guesses", "trace"];

export const METHODS: readonly MethodEntry[] = [
  ["auto", "any problem", "the optimum, or a proved gap", []],
  ["milp", "any problem", "the same, by an integer program", []],
  ["weighted-sum", "any problem", "a factor of O(log n)", BUDGETED],
  ["thresholds", "any problem", "min-sum's own factor, for top:K", ["epsilon", "trace"]],
  ["greedy", "spanning-tree", "the optimum", []],
  ["doubling", "path", "a factor of alpha - 1 + epsilon", [...BUDGETED, "alpha"]],
  ["near-matching", "assignment", "a factor of 8 + epsilon; may leave pairs out", [...BUDGETED, "unmatched"]],
  ["random-rounding", "set-cover", "a logarithmic factor", BUDGETED],
  ["convex-rounding", "vertex-cover", "a factor of about 2", ["epsilon", "trace"]],
  ["tree-cover", "interval-cover", "a constant factor", BUDGETED],
  ["enumerate-and-round", "knapsack-cover", "a factor of 4 + epsilon", BUDGETED],
  ["weight-classes", "knapsack-cover", "a factor of 8 + epsilon", BUDGETED],
];

/** Before any search, so that a slip in the last name does not waste the others. */
export function checkMethods(methods: readonly string[], problem: Problem): void {
  const names = methodsOf(problem);
  const unknown = methods.find((method) => !names.includes(method));
  if (unknown === undefined) return;
  const fix = `use ${names.join(", ")}.${suggestion(unknown, names)}`;
  throw new InputError(`there is no method "${unknown}" for ${problem.name}; ${fix}`);
}

/** Ignoring a flag would let the user think that it had an effect. */
export function checkMethodFlags(methods: readonly string[], given: Partial<Record<MethodFlag, unknown>>): void {
  if (!methods.every((method) => METHODS.some(([name]) => name === method))) return;
  for (const flag of METHOD_FLAGS) {
    const takers = METHODS.filter(([, , , flags]) => flags.includes(flag)).map(([name]) => name);
    if (given[flag] === undefined || methods.some((method) => takers.includes(method))) continue;
    throw new InputError(`--${flag} applies to ${listed(takers)}, but the method is ${listed(methods)}; set --method`);
  }
}

/** Puts the flag before an error about a method's option. */
export function withMethodFlag(error: unknown): unknown {
  const flag = METHOD_FLAGS.find((name) => error instanceof InputError && error.path?.[0] === name);
  return flag ? prefixed(`--${flag}`, error) : error;
}
