// What passes between the main thread and the solver's.
import type { ModelData, SolverAnswer, SolverRequest } from "@minnorm/lp";

export interface ThreadData {
  readonly backend: string;
  /** Shared. Holds the number of the call that is asked to stop. */
  readonly stop: Int32Array;
}

export type PlainRequest = Omit<SolverRequest, "shouldStop" | "onIncumbent" | "onBound">;

export interface Task {
  readonly model: ModelData;
  readonly request: PlainRequest;
}

/** A call opens its solver if need be, and then solves the task, if it has one. */
export type Order =
  | { readonly kind: "call"; readonly call: number; readonly solver: number; readonly task?: Task }
  | { readonly kind: "dispose"; readonly solver: number };

export type Report = { readonly call: number } & (
  | { readonly kind: "incumbent"; readonly values: ArrayLike<number> }
  | { readonly kind: "bound"; readonly bound: number }
  | { readonly kind: "answer"; readonly answer: SolverAnswer }
  | { readonly kind: "missing"; readonly packageName: string }
  | { readonly kind: "failure"; readonly error: unknown }
);
