import type { Backend } from "../backend.js";
import type { LpResult, LpStatus } from "../result.js";

export interface ConformanceCase {
  readonly name: string;
  /** Rejects with an error that says what was expected. A capability that is not declared is not asked for. */
  readonly run: (backend: Backend) => Promise<void>;
}

export function ensure(condition: boolean, expectation: string): asserts condition {
  if (!condition) throw new Error(`Expected ${expectation}.`);
}

export function ensureStatus(result: LpResult, ...allowed: LpStatus[]): void {
  ensure(allowed.includes(result.status), `the status ${allowed.join(" or ")}, not ${result.status}`);
}

/** The result must prove `optimum`, which is `Infinity` for an infeasible model. */
export function ensureOptimum(backend: Backend, result: LpResult, optimum: number): void {
  ensureStatus(result, optimum === Infinity ? "infeasible" : "optimal");
  ensureTrueBound(result, optimum);
  if (optimum === Infinity) return;
  const { objective = Number.NaN, bound } = result;
  const tolerance = Math.max(1e-9, 4 * backend.capabilities.precision) * (Math.abs(optimum) || 1);
  ensure(Math.abs(objective - optimum) <= tolerance, `the objective ${optimum}, not ${objective}`);
  ensure(optimum - bound <= 2 * tolerance, `a bound near ${optimum}, not ${bound}`);
}

export function ensureTrueBound({ bound }: Pick<LpResult, "bound">, optimum: number): void {
  // The brute force rounds too.
  ensure(bound <= optimum + 1e-13 * (Math.abs(optimum) || 1), `a bound of at most ${optimum}, not ${bound}`);
}
