import { faultIn, type Schema } from "@minnorm/reduction/definition";
import { quote } from "../messages.js";
import type { FieldPath } from "../reader.js";

function fieldName(path: FieldPath): string {
  return path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth > 0 ? `.${key}` : key)).join("");
}

function shown(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (value === null || typeof value !== "object") return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

export type Fail = (path: FieldPath, message: string) => never;

/** Fails at the first place where `document` departs from `schema`. Unless `isStrict`, it may have further fields. */
export function validate(schema: Schema, document: object, isStrict: boolean, fail: Fail): void {
  const fault = faultIn(schema, document, isStrict ? "json" : "code");
  if (!fault) return;
  const { path, value, expected, message } = fault;
  const words = message ?? (value === undefined ? "is missing" : `must be ${expected}, but is ${shown(value)}`);
  fail(path, `${quote(fieldName(path))} ${words}`);
}
