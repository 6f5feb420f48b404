import { type LpResult, type Model, Session, seededRandom } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import type { DirectMethod, MethodContext, Relaxation } from "../method.js";
import { oracleFor } from "../milp/oracle-for.js";
import { DEFAULT_EPSILON, type MethodOptions, type RunOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Candidate } from "../run/incumbent.js";
import type { Run } from "../run/run.js";
import type { Search } from "../run/search.js";
import type { TraceStep } from "../trace.js";

/** A smaller value in an LP point is a solver's noise. */
const LP_ZERO = 1e-9;

export function methodContext(problem: Problem, run: Run, options: RunOptions & MethodOptions): MethodContext {
  const { clock } = run;
  const { epsilon = DEFAULT_EPSILON, alpha, unmatched, seed = 0, onTrace: trace } = options;
  return {
    problem,
    epsilon,
    alpha,
    unmatched,
    trace,
    limits: clock,
    random: seededRandom(seed),
    createOracle: () => run.own(oracleFor(problem, run)),
    openLp(model: Model, elements?: ArrayLike<number>): Relaxation {
      const session = run.own(new Session(model, run.backend));
      return {
        async solve(): Promise<LpResult> {
          await clock.pause();
          const result = await run.solve(session, { relax: true });
          trace?.(lpStep(result, elements ?? Array.from(problem.costs, (_, element) => element)));
          return result;
        },
        dispose: () => run.release(session),
      };
    },
  };
}

function lpStep({ status, values }: LpResult, elements: ArrayLike<number>): TraceStep {
  const point = Array.from(elements, (element, column) => ({ element, value: values?.[column] ?? 0 }));
  return { step: "lp", status, point: point.filter(({ value }) => value > LP_ZERO) };
}

export function boxStep(
  { objective }: Search,
  low: readonly number[],
  high: readonly number[],
  bound: number,
): TraceStep {
  const shown = (cost: number): number => objective.toUserUnits(cost);
  return { step: "box", low: low.map(shown), high: high.map(shown), lowerBound: shown(bound) };
}

export function pickStep({ objective }: Search, { selected, value }: Candidate): TraceStep {
  return { step: "pick", selected: Array.from(selected.toSorted()), value: objective.toUserUnits(value) };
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
    ...methodContext(search.objective.problem, search.run, options),
    norm: search.objective.norm,
    costs: search.objective.costs,
    offer(selected) {
      const candidate = search.offer(Int32Array.from(selected));
      options.onTrace?.(pickStep(search, candidate));
      return candidate.value;
    },
    raiseBound: (bound) => search.raiseBound(bound),
    claim: (factor) => search.incumbent.claimFactor(factor),
  });
}
