import { type LpResult, type Model, Session } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import { seededRandom } from "../authoring/random.js";
import type { DirectMethod, MethodContext, Relaxation } from "../method.js";
import { DEFAULT_EPSILON, type MethodOptions, type RunOptions } from "../options.js";
import { oracleFor } from "./oracle-for.js";
import type { Search } from "./search.js";

export function methodContext(search: Search, options: RunOptions & MethodOptions): MethodContext {
  const { clock } = search;
  const { epsilon = DEFAULT_EPSILON, alpha, unmatched, seed = 0 } = options;
  return {
    problem: search.objective.problem,
    epsilon,
    alpha,
    unmatched,
    limits: clock,
    random: seededRandom(seed),
    createOracle: () => search.own(oracleFor(search)),
    openLp(model: Model): Relaxation {
      const session = search.own(new Session(model, search.backend));
      return {
        async solve(): Promise<LpResult> {
          await clock.pause();
          search.lpSolves++;
          const result = await session.solve({
            relax: true,
            timeLimit: clock.secondsLeft(),
            shouldStop: () => clock.expired(),
          });
          // Asking records the limit as the reason for stopping.
          if (result.status === "unknown" || result.status === "feasible") clock.expired();
          return result;
        },
        dispose: () => search.release(session),
      };
    },
  };
}

/** A factor means nothing for an order, or once costs have been shifted. */
export function checkApproximable({ objective }: Search, method: string): void {
  const { norm, problem, lowest } = objective;
  const obstacle = norm.kind === "leximax" ? "leximax" : problem.maximize ? "maximize" : lowest < 0 && "negative costs";
  if (obstacle) throw new InputError(`${method} does not work with ${obstacle}; use auto`, { path: ["method"] });
}

export function runDirect(search: Search, method: DirectMethod, options: RunOptions & MethodOptions): Promise<void> {
  checkApproximable(search, method.name);
  return method.run({
    ...methodContext(search, options),
    norm: search.objective.norm,
    costs: search.objective.costs,
    offer: (selected) => search.offer(Int32Array.from(selected)).value,
    raiseBound: (bound) => search.raiseBound(bound),
    claim: (factor) => void search.claims.add(factor),
  });
}
