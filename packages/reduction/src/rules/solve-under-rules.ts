import type { Norm } from "@minnorm/norms";
import { chooseMethod } from "../methods/choose.js";
import type { SolveOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";
import { Objective } from "../run/objective.js";
import type { Run } from "../run/run.js";
import { Attempts } from "./attempts.js";
import { settleBests, withUses } from "./bests.js";
import { explainConflict } from "./conflict.js";
import { tryWithoutHardRules } from "./hard-rules.js";
import type { Rules } from "./limits.js";

export async function solveUnderRules(run: Run, problem: Problem, norm: Norm, options: SolveOptions): Promise<Result> {
  const { base, limits: given } = problem.rules as Rules;
  // A slip in the method or the norm should not wait for the first searches.
  const { name: method } = chooseMethod(problem, options.method ?? "auto");
  if (!base.program) new Objective(base, norm);
  const attempts = new Attempts(run, base, options);
  const bests = await settleBests(attempts, given);
  const { limits, searches, failure } = bests;
  const finished = (result: Result): Result => withUses(base, bests, result);
  const { onProgress } = options;

  const known = failure || base.program || method !== "auto" ? {} : await tryWithoutHardRules(attempts, limits, norm);
  const early = failure ?? known.settled;
  const result = early
    ? { ...withoutBound(early), norm: norm.spec, method }
    : await attempts.last(
        limits,
        norm,
        onProgress && ((progress, snapshot) => onProgress(progress, () => finished(snapshot()))),
        { bound: known.bound, starts: [...[...searches.values()].slice(-1), ...(known.starts ?? [])] },
      );
  if (result.status !== "infeasible") return finished({ ...result, stats: run.stats });
  const { witness: _, ...bare } = result;
  return { ...bare, ...(await explainConflict(attempts, limits)), stats: run.stats };
}

/** A search that found nothing was for another norm, so its bound says nothing here. */
function withoutBound(result: Result): Result {
  if (result.status !== "unknown") return result;
  const { upperBound: _, ...rest } = result;
  return { ...rest, lowerBound: null };
}
