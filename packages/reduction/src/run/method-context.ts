import { type LpResult, type Model, Session } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import { seededRandom } from "../authoring/random.js";
import type { DirectMethod, MethodContext, Relaxation } from "../method.js";
import { DEFAULT_EPSILON, type MethodOptions, type RunOptions } from "../options.js";
import type { TraceStep } from "../trace.js";
import { solveWithinLimits } from "./backend-solve.js";
import { oracleFor } from "./oracle-for.js";
import type { Candidate, Search } from "./search.js";

/** A smaller value in an LP point is a solver's noise. */
const LP_ZERO = 1e-9;

export function methodContext(search: Search, options: RunOptions & MethodOptions): MethodContext {
  const { clock } = search;
  const { epsilon = DEFAULT_EPSILON, alpha, unmatched, seed = 0, onTrace: trace } = options;
  return {
    problem: search.objective.problem,
    epsilon,
    alpha,
    unmatched,
    trace,
    limits: clock,
    random: seededRandom(seed),
    createOracle: () => search.own(oracleFor(search)),
    openLp(model: Model, elements?: ArrayLike<number>): Relaxation {
      const session = search.own(new Session(model, search.backend));
      return {
        async solve(): Promise<LpResult> {
          await clock.pause();
          const result = await solveWithinLimits(search, session, { relax: true });
          trace?.(lpStep(result, elements ?? Array.from(search.objective.costs.keys())));
          return result;
        },
        dispose: () => search.release(session),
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
    ...methodContext(search, options),
    norm: search.objective.norm,
    costs: search.objective.costs,
    offer(selected) {
      const candidate = search.offer(Int32Array.from(selected));
      options.onTrace?.(pickStep(search, candidate));
      return candidate.value;
    },
    raiseBound: (bound) => search.raiseBound(bound),
    claim: (factor) => void search.claims.add(factor),
  });
}
