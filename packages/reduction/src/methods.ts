import { InputError } from "@minnorm/norms";
import { auto } from "./auto/auto.js";
import { milp } from "./milp/milp.js";
import type { Problem } from "./problem.js";
import type { Search } from "./run/search.js";

type Runner = (search: Search) => Promise<void>;

function runnersOf(problem: Problem): Map<string, Runner> {
  const runners = new Map<string, Runner>([["auto", auto]]);
  if (problem.formulate) runners.set("milp", milp);
  return runners;
}

/** The values that the `method` option may take for this problem. */
export function methodsOf(problem: Problem): string[] {
  return [...runnersOf(problem).keys()];
}

export function methodNamed(problem: Problem, name: string): Runner {
  const runner = runnersOf(problem).get(name);
  if (runner) return runner;
  throw new InputError(`there is no method "${name}" for ${problem.name}; use ${methodsOf(problem).join(", ")}`, {
    path: ["method"],
  });
}
