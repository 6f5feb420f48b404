import type { Norm } from "@minnorm/norms";
import type { SolveOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { ProgramProblem } from "../program/program.js";
import { searchProgram } from "../program/search-program.js";
import type { Result } from "../result.js";
import { Incumbent } from "../run/incumbent.js";
import { Objective } from "../run/objective.js";
import { progressOf, resultOf } from "../run/report.js";
import type { Run } from "../run/run.js";
import { Search } from "../run/search.js";
import { Tolerances } from "../run/tolerances.js";
import { chooseMethod, runMethod } from "./choose.js";

/** What earlier searches have found out. */
export interface Known {
  /** Picks to start from, where they are feasible. */
  readonly starts?: readonly Pick<Result, "selected" | "solution">[];
  /** No feasible pick is better than this. */
  readonly bound?: number;
}

/** A search can raise its bound thousands of times a second; progress waits until the gap is down to this share. */
const NOTABLE_NARROWING = 0.99;

/** One search by one method, which ends the run. */
export async function searchWithin<Solution>(
  run: Run,
  problem: Problem<Solution>,
  norm: Norm,
  options: SolveOptions<Solution>,
  known: Known = {},
): Promise<Result<Solution>> {
  const { gap = 0, onProgress } = options;
  const method = chooseMethod(problem, options.method ?? "auto");
  if (problem.program) return searchProgram(run, problem as ProgramProblem<Solution>, norm, options);
  const objective = new Objective(problem, norm);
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

  for (const { selected } of known.starts ?? [])
    if (problem.isFeasible(selected)) search.offer(Int32Array.from(selected));
  if (known.bound !== undefined) search.raiseBound(known.bound * objective.scale);
  await run.perform(() => runMethod(search, method, options));
  return resultOf(problem, search, method.name, "method");
}
