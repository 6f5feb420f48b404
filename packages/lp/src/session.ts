import type { Backend, Solver } from "./backend.js";
import { Deadline } from "./deadline.js";
import { guardedSolve } from "./guard/guarded-solve.js";
import type { Model } from "./model.js";
import type { ModelData } from "./model-data.js";
import type { LpOptions, LpResult } from "./result.js";

/**
 * Solves one model again and again as it changes, warm-started where the backend can be.
 * Call `dispose` when done: a solver's WebAssembly memory is not garbage collected.
 */
export class Session {
  readonly #model: Model;
  readonly #backend: Backend;
  /** LPs and MILPs get an instance each, so that a MILP does not cost the LPs their basis. */
  readonly #solvers = new Map<"lp" | "milp", Solver>();
  /** Settles when every solve asked for so far has ended. */
  #idle: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #disposed = false;

  constructor(model: Model, backend: Backend) {
    this.#model = model;
    this.#backend = backend;
  }

  /** Solves the model as it is at the moment of the call. Calls that overlap take turns. */
  async solve(options: LpOptions = {}): Promise<LpResult> {
    if (this.#disposed) throw new Error("This session has been disposed. Make a new one to solve the model again.");
    checkOptions(options, this.#model.columnCount);
    const deadline = new Deadline(options.timeLimit ?? Infinity);
    const data = snapshot(this.#model.data);
    const { capabilities } = this.#backend;

    const result = this.#idle.then(() =>
      guardedSolve(data, options, { capabilities, deadline, solver: (kind) => this.#solver(kind) }),
    );
    this.#idle = result.catch(() => undefined);
    this.#pending++;
    try {
      return await result;
    } finally {
      this.#pending--;
      if (this.#disposed) this.dispose();
    }
  }

  /** Frees the solver, once any solve under way has ended. It is safe to call twice. */
  dispose(): void {
    this.#disposed = true;
    if (this.#pending > 0) return;
    for (const solver of this.#solvers.values()) solver.dispose?.();
    this.#solvers.clear();
  }

  async #solver(kind: "lp" | "milp"): Promise<Solver> {
    const solver = this.#solvers.get(kind) ?? (await this.#backend.open());
    this.#solvers.set(kind, solver);
    return solver;
  }
}

/** Solves a model once. */
export async function solveModel(model: Model, backend: Backend, options?: LpOptions): Promise<LpResult> {
  const session = new Session(model, backend);
  try {
    return await session.solve(options);
  } finally {
    session.dispose();
  }
}

/** Copies what the model's setters can change; the rest is only ever appended to. */
function snapshot(data: ModelData): ModelData {
  return {
    ...data,
    costs: data.costs.slice(),
    lower: data.lower.slice(),
    upper: data.upper.slice(),
    rowLower: data.rowLower.slice(),
    rowUpper: data.rowUpper.slice(),
  };
}

function checkOptions(
  { timeLimit = Infinity, gap = 0, cutoff = Infinity, start }: LpOptions,
  columnCount: number,
): void {
  if (Number.isNaN(timeLimit)) throw new RangeError("timeLimit is NaN; it must be a number of seconds, or Infinity.");
  if (!(gap >= 0 && gap < Infinity)) throw new RangeError(`gap is ${gap}; it must be finite and at least 0.`);
  if (Number.isNaN(cutoff)) throw new RangeError("cutoff is NaN; it must be a number, or Infinity for none.");
  if (start && start.length !== columnCount) {
    throw new RangeError(`start has ${start.length} values, but the model has ${columnCount} columns.`);
  }
}
