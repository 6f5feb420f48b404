import { type NormLike, toNorm } from "@minnorm/norms";
import { chooseMethod, runMethod } from "./methods.js";
import { checkOptions, SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { checkProblem, type Problem } from "./problem.js";
import type { Result } from "./result.js";
import { Clock } from "./run/clock.js";
import { Objective } from "./run/objective.js";
import { progressOf, resultOf } from "./run/report.js";
import { Search } from "./run/search.js";

/** A search can raise its bound thousands of times a second; progress waits until the gap is down to this share. */
const NOTABLE_NARROWING = 0.99;

/**
 * Finds a feasible subset whose costs have the least norm, and proves how good it is.
 * Infeasibility and limits are results; only bad input rejects, with an `InputError`.
 */
export async function solve<Solution>(
  problem: Problem<Solution>,
  norm: NormLike = "sum",
  options: SolveOptions<Solution> = {},
): Promise<Result<Solution>> {
  checkProblem(problem);
  checkOptions(options, SOLVE_OPTIONS);
  const { gap = 0, onProgress } = options;
  const method = chooseMethod(problem, options.method ?? "auto");
  const clock = new Clock(options);
  const search = new Search(new Objective(problem, toNorm(norm)), clock, gap, options.backend);

  let shown = { value: Infinity, gap: Infinity };
  search.onImprovement = (): void => {
    const { best } = search;
    if (!onProgress || !best) return;
    if (best.value === shown.value && search.gap >= NOTABLE_NARROWING * shown.gap && search.orderProved) return;
    shown = { value: best.value, gap: search.gap };
    onProgress(progressOf(search, best), () => resultOf(problem, search, method.name, "abort"));
  };

  await search.run(() => runMethod(search, method, options));
  return resultOf(problem, search, method.name, "method");
}
