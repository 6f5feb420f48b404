// Runs the solver the way a terminal expects: with progress, and stoppable by Ctrl-C.
import type { Norm } from "@minnorm/norms";
import { type Result, solve } from "@minnorm/reduction";
import { loadBackend } from "./backends.js";
import type { SearchFlags } from "./flags.js";
import type { Loaded } from "./input/load.js";
import { catchInterrupt } from "./interrupt.js";
import { withMethodFlag } from "./methods.js";
import { progressLine } from "./output/progress.js";

/** One result a norm. After Ctrl-C or an infeasible result, the remaining norms are not started. */
export async function search(loaded: Loaded, norms: readonly Norm[], flags: SearchFlags): Promise<Result[]> {
  const { method, timeLimit, gap, seed, epsilon, alpha, unmatched, guesses } = flags;
  const backend = flags.backend && (await loadBackend(flags.backend));
  const { signal, release } = catchInterrupt();
  const progress = progressLine(process.stderr);
  const results: Result[] = [];
  try {
    for (const norm of norms) {
      const result = await solve(loaded.problem, norm, {
        method,
        backend,
        timeLimit,
        gap,
        seed,
        epsilon,
        alpha,
        unmatched,
        guesses,
        signal,
        onProgress: (state) => progress.show(norm.spec, state),
      });
      results.push(result);
      if (signal.aborted || result.status === "infeasible") break;
    }
    return results;
  } catch (error) {
    throw loaded.locate(withMethodFlag(error));
  } finally {
    release();
    progress.clear();
  }
}
