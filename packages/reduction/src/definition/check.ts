import { InputError } from "@minnorm/norms";
import { checkFields, type FieldPath, fieldError } from "../checking/fields.js";
import type { Fields, Schema } from "./schema.js";

/** Where a value departs from its schema. It has a `message`, or else the value is not what was `expected`. */
export interface Fault {
  readonly path: FieldPath;
  readonly value?: unknown;
  readonly expected?: string;
  readonly message?: string;
}

/**
 * The first fault only, since a list may have millions. JSON is read strictly, but may lack what a setting gives.
 * Code may leave fields of its own on an element.
 */
export function faultIn(schema: Schema, value: unknown, source: "json" | "code"): Fault | undefined {
  const { presence, items, fields } = schema;
  if (value === undefined && (presence === "optional" || (presence && source === "json"))) return undefined;
  if (!schema.accepts(value)) return { path: [], value, expected: schema.expected };
  const message = source === "json" ? schema.faultInJson?.(value) : undefined;
  if (message) return { path: [], message };
  if (items && (Array.isArray(value) || ArrayBuffer.isView(value))) {
    if (schema.isCheckedOnCopy && source === "code") return undefined;
    const entries = value as ArrayLike<unknown>;
    for (let index = 0; index < entries.length; index++) {
      const fault = faultIn(items, entries[index], source);
      if (fault) return { ...fault, path: [index, ...fault.path] };
    }
    return undefined;
  }
  if (!fields || typeof value !== "object") return undefined;
  const given = value as Readonly<Record<string, unknown>>;
  const stray = source === "json" ? Object.keys(given).find((key) => !Object.hasOwn(fields, key)) : undefined;
  if (stray !== undefined) return { path: [stray], message: `is not a field; use ${Object.keys(fields).join(", ")}` };
  for (const key in fields) {
    const fault = faultIn(fields[key], given[key], source);
    if (fault) return { ...fault, path: [key, ...fault.path] };
  }
  return undefined;
}

/** The form that an instance has. Where there are several, the first field of each tells them apart. */
export function formOf(problem: string, forms: readonly Fields[], instance: object): Fields {
  if (forms.length === 1) return forms[0];
  const keys = forms.map((form) => Object.keys(form)[0]);
  const given = keys.filter((key) => Reflect.get(instance, key) !== undefined);
  if (given.length === 1) return forms[keys.indexOf(given[0])];
  throw new InputError(`${problem} needs either ${keys.map((key) => `"${key}"`).join(" or ")}, and not both`, {
    path: [given[1] ?? keys[0]],
  });
}

/** A factory's first step. What the fields mean together is left for it to check. An optional list may be null. */
export function checkInstance(problem: string, forms: readonly Fields[], instance: object): void {
  checkFields(instance, problem, [...new Set(forms.flatMap(Object.keys))]);
  const form = formOf(problem, forms, instance);
  checkFields(instance, problem, Object.keys(form));
  for (const [key, schema] of Object.entries(form)) {
    const value: unknown = Reflect.get(instance, key);
    if (value === null && schema.presence === "optional" && schema.expected === "a list") continue;
    const fault = faultIn(schema, value, "code");
    if (fault) throw fieldError([key, ...fault.path], fault.value, `give ${fault.expected}`);
  }
}
