// What is asked of a thread, here or on another machine, and what comes back.

import { MissingSolverError } from "@minnorm/lp";
import type { Result } from "@minnorm/reduction";
import { isInputError } from "../input/prefixed.js";
import { isRecord } from "../plugins/shape.js";
import type { JobOptions } from "./options.js";

export interface Task {
  /** What messages call the instance. It is never opened. */
  readonly name: string;
  readonly options: JobOptions;
  /** The JSON of an inline instance. Without it, the task comes with a file. */
  readonly text?: string;
  /** In base64, the file of each option that names one, as a worker opens none. */
  readonly tables?: Readonly<Record<string, string>>;
}

export interface TaskFile {
  /** Files with equal keys have equal bytes. */
  readonly key: string;
  read(): Promise<Uint8Array>;
}

export interface Failure {
  readonly error: { readonly code: "bad-input" | "missing-solver" | "timeout" | "crash"; readonly message: string };
}

export type Outcome = (Result & { readonly notes?: readonly string[] }) | Failure;

export interface Runner {
  /** Rejects only if no other job could be answered either. */
  run(task: Task, file?: TaskFile): Promise<Outcome>;
  close(): Promise<void>;
}

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (isInputError(error)) return { error: { code: "bad-input", message } };
  return { error: { code: error instanceof MissingSolverError ? "missing-solver" : "crash", message } };
}

export function isOutcome(value: unknown): value is Outcome {
  return isRecord(value) && (typeof value.status === "string" || isRecord(value.error));
}
