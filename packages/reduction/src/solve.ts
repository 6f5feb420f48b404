import { type NormLike, toNorm } from "@minnorm/norms";
import { chooseMethod, runMethod } from "./methods/choose.js";
import { checkOptions, SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { type Problem, requireProblem } from "./problem.js";
import type { Result } from "./result.js";
import { Incumbent } from "./run/incumbent.js";
import { Objective } from "./run/objective.js";
import { progressOf, resultOf } from "./run/report.js";
import { Run } from "./run/run.js";
import { Search } from "./run/search.js";
import { Tolerances } from "./run/tolerances.js";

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
  requireProblem(problem);
  checkOptions(options, SOLVE_OPTIONS);
  const { gap = 0, onProgress } = options;
  const method = chooseMethod(problem, options.method ?? "auto");
  const run = new Run(options);
  const objective = new Objective(problem, toNorm(norm));
  const incumbent = new Incumbent(objective, { onImprovement });
  const search = new Search(run, incumbent, new Tolerances(objective, gap), true);

  let shown = { value: Infinity, gap: Infinity };
  function onImprovement(): void {
    const { best, orderProved } = incumbent.findings;
    if (!onProgress || !best) return;
    if (best.value === shown.value && incumbent.gap >= NOTABLE_NARROWING * shown.gap && orderProved) return;
    shown = { value: best.value, gap: incumbent.gap };
    onProgress(progressOf(search, best), () => resultOf(problem, search, method.name, "abort"));
  }

  await run.perform(() => runMethod(search, method, options));
  return resultOf(problem, search, method.name, "method");
}
