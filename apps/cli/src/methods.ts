// What the command line says about each method, and which flags it reads. A problem itself knows which it has.
import { InputError } from "@minnorm/norms";
import type { MethodOptions } from "@minnorm/reduction";
import type { SearchFlags } from "./flags.js";
import { prefixed } from "./input/prefixed.js";
import { table } from "./output/table.js";
import { listed } from "./output/wording.js";

type MethodFlag = keyof MethodOptions;
type MethodEntry = readonly [name: string, problems: string, promise: string, flags: readonly MethodFlag[]];

const METHOD_FLAGS: readonly MethodFlag[] = ["epsilon", "alpha", "unmatched", "guesses"];
const BUDGETED: readonly MethodFlag[] = ["epsilon", "guesses"];

const METHODS: readonly MethodEntry[] = [
  ["auto", "any problem", "the optimum, or a proved gap", []],
  ["milp", "any problem", "the same, by an integer program", []],
  ["weighted-sum", "any problem", "a factor of O(log n)", BUDGETED],
  ["greedy", "spanning-tree", "the optimum", []],
  ["doubling", "path", "a factor of alpha - 1 + epsilon", [...BUDGETED, "alpha"]],
  ["near-matching", "assignment", "a factor of 8 + epsilon; may leave pairs out", [...BUDGETED, "unmatched"]],
  ["random-rounding", "set-cover", "a logarithmic factor", BUDGETED],
  ["convex-rounding", "vertex-cover", "a factor of about 2", ["epsilon"]],
  ["tree-cover", "interval-cover", "a constant factor", BUDGETED],
  ["enumerate-and-round", "knapsack-cover", "a factor of 4 + epsilon", BUDGETED],
  ["weight-classes", "knapsack-cover", "a factor of 8 + epsilon", BUDGETED],
];

export const METHOD_HELP: string = `
Methods:
${table(
  METHODS.map(([name, problems, promise]) => [name, problems, promise]),
  [],
).join("\n")}`;

/** Ignoring a flag would let the user think that it had an effect. */
export function checkMethodFlags({ method = "auto", ...given }: SearchFlags): void {
  if (!METHODS.some(([name]) => name === method)) return;
  for (const flag of METHOD_FLAGS) {
    const takers = METHODS.filter(([, , , flags]) => flags.includes(flag)).map(([name]) => name);
    if (given[flag] === undefined || takers.includes(method)) continue;
    throw new InputError(`--${flag} applies to ${listed(takers)}, but the method is ${method}; set --method`);
  }
}

/** Puts the flag before an error about a method's option. */
export function withMethodFlag(error: unknown): unknown {
  const flag = METHOD_FLAGS.find((name) => error instanceof InputError && error.path?.[0] === name);
  return flag ? prefixed(`--${flag}`, error) : error;
}
