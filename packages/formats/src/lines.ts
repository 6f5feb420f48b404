// Lines and fields of the benchmark formats, which are all numbers separated by white space.
import { failAt, quote } from "./messages.js";

export interface Line {
  /** Trimmed, and not empty. */
  readonly text: string;
  readonly line: number;
}

/** Stricter than `Number`, which also takes "", "0x10" and "Infinity". */
export const DECIMAL: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The lines that are neither blank nor a `comment`. */
export function* linesOf(whole: string, comment?: RegExp): Generator<Line & { readonly written: string }, undefined> {
  for (let start = 0, line = 1; start < whole.length; line++) {
    const found = whole.indexOf("\n", start);
    const end = found < 0 ? whole.length : found;
    const written = whole.slice(start, end);
    const text = written.trim();
    if (text && !comment?.test(text)) yield { text, line, written };
    start = end + 1;
  }
}

/** The fields of a line that must have as many as `shape` has words. */
export function fieldsOf({ text, line }: Line, shape: readonly string[]): string[] {
  const fields = text.split(/\s+/, shape.length + 1);
  if (fields.length !== shape.length) failAt(line, `expected "${shape.join(" ")}", but found ${quote(text)}`);
  return fields;
}

export function toNumber(field: string, what: string, line: number): number {
  if (!DECIMAL.test(field)) failAt(line, `${what} must be a number such as 12 or 1.5, but is ${quote(field)}`);
  const value = Number(field);
  if (!Number.isFinite(value)) failAt(line, `${what} ${quote(field)} is too large to compute with`);
  return value;
}

export function toCount(field: string, what: string, line: number): number {
  if (!/^\d+$/.test(field)) failAt(line, `${what} must be a whole number, but is ${quote(field)}`);
  return Number(field);
}

/** A number from 1 to `count`, as the header declares. */
export function toIndex(field: string, what: string, count: number, line: number): number {
  const index = toCount(field, what, line);
  if (index < 1 || index > count) failAt(line, `${what} must be from 1 to ${count}, but is ${quote(field)}`);
  return index;
}

/** Catches a file that was cut short. `line` is that of the header. */
export function checkDeclared(declared: number, found: number, what: string, line: number): void {
  if (found === declared) return;
  const fix = found < declared ? "the file is cut short, or this count is wrong" : "correct the count";
  failAt(line, `the header declares ${declared} ${what}, but the file has ${found}; ${fix}`);
}
