// What the command line says about each method, and which flags it reads. A problem itself knows which it has.

import { InputError } from "@minnorm/norms";
import { type MethodOptions, methodsOf, type Problem } from "@minnorm/reduction";
import { listed, type MethodSummary } from "@minnorm/reduction/definition";
import { prefixed } from "./input/prefixed.js";
import type { Registry } from "./registry.js";
import { suggestion } from "./suggestion.js";

type MethodFlag = Exclude<keyof MethodOptions, "onTrace"> | "trace";
type MethodEntry = Required<MethodSummary> & { readonly problem: string };

const METHOD_FLAGS: readonly MethodFlag[] = ["epsilon", "alpha", "unmatched", "guesses", "trace"];
const BUDGETED: readonly MethodFlag[] = ["epsilon", "guesses", "trace"];

const GENERAL: readonly MethodSummary[] = [
  { name: "auto", promise: "the optimum, or a proved gap", options: [] },
  { name: "milp", promise: "the same, by an integer program", options: [] },
  { name: "weighted-sum", promise: "a factor of O(log n)" },
  { name: "thresholds", promise: "min-sum's own factor, for top:K", options: ["epsilon", "trace"] },
];

export function methodsIn({ problems }: Registry): MethodEntry[] {
  return [{ name: "any problem", methods: GENERAL }, ...problems].flatMap(({ name: problem, methods = [] }) =>
    methods.map((method) => ({ options: BUDGETED, ...method, problem })),
  );
}

/** Before any search, so that a slip in the last name does not waste the others. */
export function checkMethods(methods: readonly string[], problem: Problem): void {
  const names = methodsOf(problem);
  const unknown = methods.find((method) => !names.includes(method));
  if (unknown === undefined) return;
  const fix = `use ${names.join(", ")}.${suggestion(unknown, names)}`;
  const form = problem.rules ? " with rules" : problem.owners ? " on totals" : "";
  throw new InputError(`there is no method "${unknown}" for ${problem.name}${form}; ${fix}`);
}

/** Ignoring a flag would let the user think that it had an effect. */
export function checkMethodFlags(
  registry: Registry,
  methods: readonly string[],
  given: Partial<Record<MethodFlag, unknown>>,
): void {
  const known = methodsIn(registry);
  if (!methods.every((method) => known.some(({ name }) => name === method))) return;
  for (const flag of METHOD_FLAGS) {
    const takers = [...new Set(known.filter(({ options }) => options.includes(flag)).map(({ name }) => name))];
    if (given[flag] === undefined || methods.some((method) => takers.includes(method))) continue;
    throw new InputError(`--${flag} applies to ${listed(takers)}, but the method is ${listed(methods)}; set --method`);
  }
}

/** Puts the flag before an error about a method's option. */
export function withMethodFlag(error: unknown): unknown {
  const flag = METHOD_FLAGS.find((name) => error instanceof InputError && error.path?.[0] === name);
  return flag ? prefixed(`--${flag}`, error) : error;
}
