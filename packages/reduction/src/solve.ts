import { type NormLike, toNorm } from "@minnorm/norms";
import { searchWithin } from "./methods/search-within.js";
import { checkOptions, SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { type Problem, requireProblem } from "./problem.js";
import type { Result } from "./result.js";
import { solveUnderRules } from "./rules/solve-under-rules.js";
import { Run } from "./run/run.js";

/**
 * Finds a feasible subset whose costs have the least norm, and proves how good it is.
 * Infeasibility and limits are results; only bad input rejects, with an `InputError`.
 */
export async function solve<Solution>(
  problem: Problem<Solution>,
  norm: NormLike = "sum",
  options: SolveOptions<Solution> = {},
): Promise<Result<Solution>> {
  requireProblem(problem);
  checkOptions(options, SOLVE_OPTIONS);
  const run = new Run(options);
  if (problem.rules)
    return solveUnderRules(run, problem, toNorm(norm), options as SolveOptions) as Promise<Result<Solution>>;
  return searchWithin(run, problem, toNorm(norm), options);
}
