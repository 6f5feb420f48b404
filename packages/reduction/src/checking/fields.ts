// Checks for the fields of an instance. They take the path in pieces, so that a good value allocates nothing.
import { InputError } from "@minnorm/norms";
import { type Id, NameTable, showName } from "./names.js";

export type FieldPath = readonly (string | number)[];

function describeValue(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value).slice(0, 40);
}

/** Such as `edges[2].cost is missing; give a finite number`. */
export function fieldError(path: FieldPath, value: unknown, fix: string): InputError {
  const keys = path.map((key, i) => (typeof key === "number" ? `[${key}]` : i === 0 ? key : `.${key}`));
  return new InputError(`${keys.join("") || "the instance"} is ${describeValue(value)}; ${fix}`, { path });
}

function pathOf(field?: string, index?: number, key?: string | number): FieldPath {
  return [field, index, key].filter((part) => part !== undefined);
}

export function readRecord<Value>(value: Value, shape: string, field?: string, index?: number): Value {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw fieldError(pathOf(field, index), value, `give an object such as ${shape}`);
}

/** An array or a typed array. */
export function readList<List>(value: List | undefined, field: string, index?: number, key?: string): List {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return value as List;
  throw fieldError(pathOf(field, index, key), value, "give a list");
}

export function readId(value: unknown, field: string, index?: number, key?: string | number): Id {
  if (typeof value === "string" || Number.isFinite(value)) return value as Id;
  throw fieldError(pathOf(field, index, key), value, "give a name or a number");
}

export function readNumber(value: unknown, field: string, index?: number, key?: string | number): number {
  if (Number.isFinite(value)) return value as number;
  throw fieldError(pathOf(field, index, key), value, "give a finite number");
}

export function readFlag(value: unknown, field: string, otherwise: boolean): boolean {
  if (value === undefined || typeof value === "boolean") return value ?? otherwise;
  throw fieldError([field], value, "give true or false");
}

/** Refuses a field that the problem does not have: ignoring it would answer another question than was asked. */
export function checkFields(instance: object, problem: string, fields: readonly string[]): void {
  for (const [key, value] of Object.entries(readRecord(instance, `{ ${fields.slice(0, 3).join(", ")} }`))) {
    if (value === undefined || key === "problem" || key === "version" || fields.includes(key)) continue;
    const fix = key === "rules" ? "give them to withRules" : `its fields are ${fields.join(", ")}`;
    throw new InputError(`${problem} has no field ${JSON.stringify(key)}; ${fix}`, {
      path: [key],
    });
  }
}

/** A list of names, none of which is repeated. */
export function readNames(given: readonly Id[], field: string): NameTable {
  const table = new NameTable();
  for (let i = 0; i < readList(given, field).length; i++) {
    const first = table.add(readId(given[i], field, i));
    if (first === i) continue;
    throw new InputError(`${field} ${first} and ${i} are both named ${showName(given[i])}; give each its own name`, {
      path: [field, i],
    });
  }
  return table;
}
