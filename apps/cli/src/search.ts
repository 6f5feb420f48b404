// Runs the solver the way a terminal expects: with progress, and stoppable by Ctrl-C.
import type { Norm } from "@minnorm/norms";
import { type AllNormsResult, allNorms, type Result, solve } from "@minnorm/reduction";
import { threadedBackend } from "./backends/threaded.js";
import type { SearchFlags } from "./flags.js";
import type { Loaded } from "./input/load.js";
import { catchInterrupt } from "./interrupt.js";
import { withMethodFlag } from "./methods.js";
import { progressLine } from "./output/progress.js";

export interface Searcher {
  /** Aborted by Ctrl-C. */
  readonly signal: AbortSignal;
  solve(norm: Norm, method: string | undefined): Promise<Result>;
  allNorms(): Promise<AllNormsResult>;
}

/** The searches of `work` share one solver, one progress line and one Ctrl-C. */
export async function searching<Outcome>(
  { problem, locate }: Loaded,
  flags: SearchFlags,
  work: (searcher: Searcher) => Promise<Outcome>,
): Promise<Outcome> {
  const { timeLimit, gap, seed, epsilon, alpha, unmatched, guesses } = flags;
  const { signal, release } = catchInterrupt();
  const progress = progressLine(process.stderr);
  try {
    const limits = { backend: await threadedBackend(flags.backend, signal), timeLimit, signal };
    const options = { ...limits, gap, seed, epsilon, alpha, unmatched, guesses, onProgress: progress.show };
    return await work({
      signal,
      solve(norm, method) {
        progress.begin(norm.spec);
        return solve(problem, norm, { ...options, method });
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
