// Runs the solver the way a terminal expects: with progress, and stoppable by Ctrl-C.

import type { Norm } from "@minnorm/norms";
import {
  type AllNormsResult,
  allNorms,
  type BudgetOptions,
  type BudgetResult,
  type FrontierResult,
  frontier,
  type Result,
  solve,
  solveBudgets,
} from "@minnorm/reduction";
import { threadedBackend } from "./backends/threaded.js";
import type { SearchFlags } from "./flags.js";
import type { Loaded } from "./input/load.js";
import { catchInterrupt } from "./interrupt.js";
import { withMethodFlag } from "./methods.js";
import { progressLine } from "./output/progress.js";
import { tracePrinter } from "./output/trace.js";
import type { Registry } from "./registry.js";

export interface Searcher {
  /** Aborted by Ctrl-C. */
  readonly signal: AbortSignal;
  solve(norm: Norm, method: string | undefined): Promise<Result>;
  solveBudgets(groups: readonly (number | null)[], options: BudgetOptions): Promise<BudgetResult>;
  allNorms(): Promise<AllNormsResult>;
  frontier(norm: Norm, points: number | undefined): Promise<FrontierResult>;
}

/** The searches of `work` share one solver, one progress line and one Ctrl-C. */
export async function searching<Outcome>(
  registry: Registry,
  { problem, locate }: Loaded,
  flags: SearchFlags,
  work: (searcher: Searcher) => Promise<Outcome>,
): Promise<Outcome> {
  const { timeLimit, gap, seed, epsilon, alpha, unmatched, guesses } = flags;
  const { signal, release } = catchInterrupt();
  const progress = progressLine(process.stderr, !flags.trace);
  try {
    const limits = { backend: await threadedBackend(registry, flags.backend, signal), timeLimit, signal };
    const onTrace = flags.trace ? tracePrinter(flags.json) : undefined;
    const options = { ...limits, seed, epsilon, alpha, unmatched, guesses, onTrace };
    return await work({
      signal,
      solve(norm, method) {
        progress.begin(norm.spec);
        return solve(problem, norm, { ...options, method, gap, onProgress: progress.show });
      },
      solveBudgets(groups, own) {
        progress.begin("budgets");
        return solveBudgets(problem, groups, { ...options, ...own });
      },
      frontier(norm, points) {
        progress.begin(`sum against ${norm.spec}`);
        return frontier(problem, norm, { ...limits, seed, points });
      },
      allNorms() {
        progress.begin("all norms");
        return allNorms(problem, limits);
      },
    });
  } catch (error) {
    throw locate(withMethodFlag(error));
  } finally {
    release();
    progress.end();
  }
}
