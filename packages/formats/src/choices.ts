import { InputError } from "@minnorm/norms";
import type { ProblemName } from "./instance.js";
import { listOf, quote } from "./messages.js";
import type { ReadOptions } from "./reader.js";

/** The value of an option that has a fixed set of them. */
export function chosen<Value extends string>(
  options: ReadOptions,
  option: keyof ReadOptions,
  values: readonly Value[],
): Value | undefined {
  const given = options[option];
  const value = values.find((candidate) => candidate === given);
  if (value !== undefined || given === undefined) return value;
  throw new InputError(
    `there is no ${option} ${quote(String(given))}; --${option} takes ${listOf(values, "or", Infinity)}`,
    {
      path: [option],
    },
  );
}

/** The problem asked for, if `content` can state it; otherwise the one that it `implies`, if any. */
export function chooseProblem<Name extends ProblemName>(
  options: ReadOptions,
  content: string,
  candidates: readonly Name[],
  implies?: Name,
): Name {
  const wanted = options.problem ?? implies;
  const problem = candidates.find((candidate) => candidate === wanted);
  if (problem) return problem;
  const cause = wanted ? `cannot be read as the problem ${wanted}` : "does not say which problem to solve";
  throw new InputError(`${content} ${cause}; give --problem ${listOf(candidates)}`, { path: ["problem"] });
}
