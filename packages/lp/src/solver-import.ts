import { MissingSolverError } from "./missing-solver-error.js";

/** How Node, and the stand-ins that bundlers put in for an absent optional peer, say that it is absent. */
const NOT_FOUND = /cannot find (package|module)|(could not|failed to) resolve/i;

/** Imports a solver, and turns its absence into advice. Any other failure, such as a lost download, stays as it is. */
export async function importSolver<T>(backendName: string, packageName: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (error instanceof Error && NOT_FOUND.test(error.message)) {
      throw new MissingSolverError(backendName, packageName, { cause: error });
    }
    throw error;
  }
}

/** A solver's WebAssembly instance, loaded on first use and shared until it fails. */
export class SharedRuntime<T> {
  readonly #load: () => Promise<T>;
  #loading?: Promise<T>;
  #loaded?: T;

  constructor(load: () => Promise<T>) {
    this.#load = load;
  }

  async get(): Promise<T> {
    this.#loading ??= this.#load();
    try {
      this.#loaded = await this.#loading;
      return this.#loaded;
    } catch (error) {
      this.#loading = undefined;
      throw error;
    }
  }

  isCurrent(runtime: T): boolean {
    return runtime === this.#loaded;
  }

  /** After an abort the instance's memory cannot be trusted, so the next `get` loads another. */
  discard(runtime: T): void {
    if (!this.isCurrent(runtime)) return;
    this.#loading = undefined;
    this.#loaded = undefined;
  }
}

/** Whether WebAssembly aborted or trapped. It goes by name, as the error may have crossed from a worker. */
export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === "RuntimeError";
}
