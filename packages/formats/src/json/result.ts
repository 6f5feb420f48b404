// A result as `--json` saves it. Later releases and plugins add fields, so unknown ones are kept and not checked.
import { InputError } from "@minnorm/norms";
import * as z from "zod";
import { decode, unpack } from "../decode.js";
import type { FieldPath } from "../reader.js";
import { lineOfField, parseJson } from "./syntax.js";
import { firstFault } from "./validate.js";

/** What a saved result claims. Only its shape has been checked. */
export interface SavedResult {
  readonly version: 1;
  readonly problem: string;
  /** The norm's spec. */
  readonly norm: string;
  readonly status: "optimal" | "feasible" | "infeasible" | "unknown";
  /** Element numbers, from 0. */
  readonly selected: readonly number[];
  /** A number if the status is `optimal` or `feasible`, and otherwise null. */
  readonly value: number | null;
  readonly costs?: readonly number[];
  readonly lowerBound?: number | null;
  readonly upperBound?: number;
  readonly gap?: number | null;
  readonly stoppedBy?: string;
  readonly method?: string;
  readonly guarantee?: number;
  readonly relaxed?: boolean;
  readonly thresholds?: readonly number[];
  readonly reason?: string;
  readonly solution?: unknown;
  readonly [field: string]: unknown;
}

const ELEMENT = "must be an element's number, from 0";
const numbers = z.array(z.number()).optional();
const amount = z.number().optional();

export const RESULT: z.ZodObject = z.looseObject({
  version: z.literal(1, "must be 1"),
  problem: z.string(),
  norm: z.string(),
  status: z.enum(["optimal", "feasible", "infeasible", "unknown"], "must be optimal, feasible, infeasible or unknown"),
  selected: z.array(z.int().min(0, ELEMENT)),
  value: z.number().nullable(),
  costs: numbers,
  lowerBound: z.number().nullable().optional(),
  upperBound: amount,
  gap: z.number().nullable().optional(),
  stoppedBy: z.string().optional(),
  method: z.string().optional(),
  guarantee: amount,
  relaxed: z.boolean().optional(),
  thresholds: numbers,
  reason: z.string().optional(),
  solution: z.unknown().optional(),
  witness: z.looseObject({}).optional(),
  stats: z.looseObject({ oracleCalls: amount, lpSolves: amount, budgetCalls: amount, seconds: amount }).optional(),
});

/** Reads a saved result from its bytes, plain or gzipped, or from its text. Rejects with an `InputError`. */
export async function readResult(input: Uint8Array | string): Promise<SavedResult> {
  const { text } = decode(await unpack(input));
  function fail(path: FieldPath, message: string): never {
    const line = lineOfField(text, path);
    throw new InputError(line ? `line ${line}: ${message}` : message, { path, line });
  }

  const result = (/^\s*\{/.test(text) ? parseJson(text) : {}) as SavedResult;
  if (result.status === undefined) {
    throw new InputError('this is not a saved result, which is a JSON object with a "status"; save one with --json');
  }
  if (typeof result.version === "number" && result.version > 1) {
    fail(["version"], `this result has version ${result.version}, but only version 1 is known here; upgrade minnorm`);
  }
  const fault = firstFault(RESULT, result);
  if (fault) fail(fault.path, fault.message);
  const solved = result.status === "optimal" || result.status === "feasible";
  if (solved === (result.value === null)) {
    fail(["value"], `"value" must be ${solved ? "a number" : "null"} where the status is ${result.status}`);
  }
  return result;
}
