// A result as `--json` saves it. Later releases and plugins add fields, so unknown ones are kept and not checked.
import { InputError } from "@minnorm/norms";
import type { RuleUse } from "@minnorm/reduction";
import { type Schema, schema } from "@minnorm/reduction/definition";
import { decode, unpack } from "../decode.js";
import { failAtField, parseJson } from "./syntax.js";
import { type Fail, validate } from "./validate.js";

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
  readonly counts?: readonly number[];
  readonly lowerBound?: number | null;
  readonly upperBound?: number;
  readonly gap?: number | null;
  readonly stoppedBy?: string;
  readonly method?: string;
  readonly guarantee?: number;
  readonly relaxed?: boolean;
  readonly thresholds?: readonly number[];
  readonly rules?: readonly RuleUse[];
  readonly reason?: string;
  readonly solution?: unknown;
  readonly [field: string]: unknown;
}

const { choice, list, nullable, number, optional, text, whole } = schema;

function openRecord(fields: Record<string, Schema>): Schema {
  const closed = schema.record(fields);
  return { ...closed, jsonSchema: { ...closed.jsonSchema, additionalProperties: true } };
}

export const RESULT: Schema = openRecord({
  version: choice(1),
  problem: text,
  norm: text,
  status: choice("optimal", "feasible", "infeasible", "unknown"),
  selected: list({ ...whole, expected: "an element's number, from 0" }),
  value: nullable(number),
  costs: optional(list(number)),
  counts: optional(list(number)),
  lowerBound: optional(nullable(number)),
  upperBound: optional(number),
  gap: optional(nullable(number)),
  stoppedBy: optional(text),
  method: optional(text),
  guarantee: optional(number),
  relaxed: optional(schema.flag),
  thresholds: optional(list(number)),
  rules: optional(
    list(
      openRecord({ name: text, used: number, min: optional(number), max: optional(number), best: optional(number) }),
    ),
  ),
  reason: optional(text),
  witness: optional(openRecord({})),
  stats: optional(
    openRecord(
      Object.fromEntries(["oracleCalls", "lpSolves", "budgetCalls", "seconds"].map((key) => [key, optional(number)])),
    ),
  ),
});

/** Reads a saved result from its bytes, plain or gzipped, or from its text. Rejects with an `InputError`. */
export async function readResult(input: Uint8Array | string): Promise<SavedResult> {
  const { text } = decode(await unpack(input));
  const fail: Fail = (path, message) => failAtField(text, path, message);

  const result = (/^\s*\{/.test(text) ? parseJson(text) : {}) as SavedResult;
  if (result.status === undefined) {
    throw new InputError('this is not a saved result, which is a JSON object with a "status"; save one with --json');
  }
  if (typeof result.version === "number" && result.version > 1) {
    fail(["version"], `this result has version ${result.version}, but only version 1 is known here; upgrade minnorm`);
  }
  validate(RESULT, result, false, fail);
  const solved = result.status === "optimal" || result.status === "feasible";
  if (solved === (result.value === null)) {
    fail(["value"], `"value" must be ${solved ? "a number" : "null"} where the status is ${result.status}`);
  }
  return result;
}
