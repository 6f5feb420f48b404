// Tests any problem against brute force, under any test framework: the check rejects with what went wrong.

import { type NormLike, toNorm } from "@minnorm/norms";
import { methodsOf } from "../methods/choose.js";
import type { RunOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";
import { solve } from "../solve.js";
import { checkOracle } from "./check-oracle.js";
import { checkResult } from "./check-result.js";
import { demand, within } from "./demand.js";
import { feasibleSubsets } from "./feasible-subsets.js";

export { ConformanceError } from "./demand.js";

export interface ConformanceOptions extends Pick<RunOptions, "backend" | "seed"> {
  /** All feasible subsets, or at least all with no element to spare. By default `isFeasible` is asked of each. */
  readonly feasible?: readonly (readonly number[])[];
}

const ORDERED: readonly NormLike[] = ["sum", "max", "top:2", "top:1.5", "ordered:3,2,1", "harmonic", "leximax"];
const FOR_METHODS: readonly NormLike[] = ["sum", "top:2", "harmonic"];
const TIME_LIMIT = 60;

/**
 * Checks a small instance: its oracle under random costs, `auto` under each family of norms at every stage of the
 * run, and each of its other methods with their guarantees.
 */
export async function checkProblem(problem: Problem, options: ConformanceOptions = {}): Promise<void> {
  const { backend, seed = 0, feasible = feasibleSubsets(problem) } = options;
  const isSigned = problem.maximize || Array.from(problem.costs).some((cost) => cost < 0);
  const methods = methodsOf(problem);
  demand(methods.length > 0, "the problem needs createOracle, formulate, matroid or a method");
  const isExact =
    methods.includes("auto") && (await within("the oracle", () => checkOracle(problem, feasible, options)));
  const approximation = problem.createApproximation?.();
  if (approximation) await within("the approximation", () => checkOracle(problem, feasible, options, approximation));

  const run = (norm: NormLike, method: string, isProved: boolean): Promise<void> =>
    within(`${method} under ${toNorm(norm).spec}`, async () => {
      const stages: Result[] = [];
      const onProgress = (_: unknown, snapshot: () => Result): void => void stages.push(snapshot());
      const result = await solve(problem, norm, { method, backend, seed, timeLimit: TIME_LIMIT, onProgress });
      for (const stage of [...stages, result]) checkResult(problem, feasible, norm, stage);
      const expected = feasible.length === 0 ? ["infeasible"] : isProved ? ["optimal"] : ["optimal", "feasible"];
      demand(expected.includes(result.status), `it ended ${result.status}, not ${expected.join(" or ")}`);
    });

  // Totals are proved on the backend, whose tolerances may leave a gap.
  const mustProve = isExact && !problem.owners;
  for (const method of methods) {
    if (method === "auto") {
      for (const norm of isSigned ? ORDERED : [...ORDERED, "lp:2"]) await run(norm, method, mustProve);
      if (!isSigned) await run("max(top:2,0.6*sum)", method, false);
    } else if (!isSigned || method === "milp") for (const norm of FOR_METHODS) await run(norm, method, false);
  }
}
