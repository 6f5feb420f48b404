import * as z from "zod";
import { listOf, quote } from "../messages.js";
import type { FieldPath } from "../reader.js";

export interface Fault {
  readonly path: FieldPath;
  readonly message: string;
}

const KINDS: Readonly<Record<string, string>> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  string: "text in quotes",
  number: "a finite number",
  object: "an object",
};

function fieldName(path: FieldPath): string {
  return path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth > 0 ? `.${key}` : key)).join("");
}

function shown(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (value === null || typeof value !== "object") return String(value);
  return Array.isArray(value) ? KINDS.array : KINDS.object;
}

function leafFault(schema: z.core.$ZodType, value: unknown): Fault | undefined {
  const issue = z.safeParse(schema, value).error?.issues[0];
  if (!issue) return undefined;
  if (value === undefined) return { path: [], message: "is missing" };
  // A tuple has one rule for all its faults, and "but is a list" would not help.
  if (schema instanceof z.ZodTuple) return { path: [], message: "must be two numbers, as in [0, 24]" };
  const rule = issue.code === "invalid_type" ? `must be ${KINDS[issue.expected] ?? issue.expected}` : issue.message;
  return { path: [], message: rule.startsWith("must") ? `${rule}, but is ${shown(value)}` : rule };
}

/** Walks lists and objects itself, since zod would collect a fault for each of millions of elements. */
function faultIn(schema: z.core.$ZodType, value: unknown): Fault | undefined {
  if (schema instanceof z.ZodOptional) return value === undefined ? undefined : faultIn(schema.unwrap(), value);
  if (typeof value !== "object" || value === null) return leafFault(schema, value);
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    const nested = schema.element instanceof z.ZodArray;
    for (const [index, element] of value.entries()) {
      if (!nested && z.safeParse(schema.element, element).success) continue;
      const fault = faultIn(schema.element, element);
      if (fault) return { ...fault, path: [index, ...fault.path] };
    }
    return undefined;
  }
  if (!(schema instanceof z.ZodObject) || Array.isArray(value)) return leafFault(schema, value);
  const keys = Object.keys(schema.shape);
  const strict = schema.def.catchall instanceof z.ZodNever;
  const unknown = strict ? Object.keys(value).find((key) => !keys.includes(key)) : undefined;
  if (unknown !== undefined) return { path: [unknown], message: `is not a field; use ${listOf(keys)}` };
  for (const key of keys) {
    const fault = faultIn(schema.shape[key], (value as Record<string, unknown>)[key]);
    if (fault) return { ...fault, path: [key, ...fault.path] };
  }
  return undefined;
}

/** The first place where `value` departs from `schema`, with a message that names it. */
export function firstFault(schema: z.ZodObject, value: object): Fault | undefined {
  const fault = faultIn(schema, value);
  return fault && { path: fault.path, message: `${quote(fieldName(fault.path))} ${fault.message}` };
}
