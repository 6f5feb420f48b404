// How many pairs a row or a column takes: in an instance, and as text.
import { InputError, type Schema, schema } from "@minnorm/reduction/definition";

/** Exactly that many, or a range. By default `min` is 0, and there is no `max`. */
export type Quota = number | { readonly min?: number; readonly max?: number };
/** One for all, or one each. */
export type Quotas = Quota | readonly Quota[];

const RANGE = schema.record({ min: schema.optional(schema.whole), max: schema.optional(schema.whole) });

function isRange(value: unknown): boolean {
  const isLimit = ([key, limit]: [string, unknown]): boolean =>
    (key === "min" || key === "max") &&
    (limit === undefined || schema.whole.accepts(limit) || (key === "max" && limit === Infinity));
  return RANGE.accepts(value) && !ArrayBuffer.isView(value) && Object.entries(value as object).every(isLimit);
}

export const QUOTAS: Schema<Quotas> = schema.oneOrList<Quota>({
  expected: 'a whole number, or a range of them such as { "min": 0, "max": 20 }',
  jsonSchema: { anyOf: [schema.whole.jsonSchema, RANGE.jsonSchema] },
  accepts: (value) => schema.whole.accepts(value) || isRange(value),
});

export function limitsOf(quota: Quota): { min: number; max: number } {
  return typeof quota === "number" ? { min: quota, max: quota } : { min: quota.min ?? 0, max: quota.max ?? Infinity };
}

function parseQuota(text: string): Quota {
  const [, min, dots, max] = /^(\d*) ?(\.\.)? ?(\d*)$/.exec(text.trim()) ?? [];
  if (!dots && min && !max) return Number(min);
  if (dots && (min || max)) return { ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) };
  throw new InputError(`"${text}" is not a quota; give 3 for exactly 3, 0..3 for up to 3, or 3.. for 3 or more`);
}

export function parseQuotas(text: string): Quotas {
  return text.includes(",") ? text.split(",").map(parseQuota) : parseQuota(text);
}

export function showQuotas(quotas: Quotas = {}): string {
  const show = (quota: Quota): string =>
    typeof quota === "number" ? String(quota) : `${quota.min ?? 0}..${quota.max ?? ""}`;
  return [quotas].flat().map(show).join(", ");
}
