// The fields of an instance, stated once. Its TypeScript type, its checks and its JSON Schema all come from these.
// They are plain objects, so that a problem's package needs no validation library, which would double its install.

export interface Schema<Value = unknown> {
  /** For messages, such as "a finite number". */
  readonly expected: string;
  /** Of the value itself, not of its `items` or `fields`. */
  accepts(value: unknown): boolean;
  /** What is wrong with an accepted value if it comes from JSON, such as "must be two numbers". */
  faultInJson?(value: Value): string | undefined;
  readonly jsonSchema: object;
  readonly items?: Schema;
  readonly fields?: Fields;
  /** `settable`: the factory needs it, but a file may leave it to a setting. */
  readonly presence?: "optional" | "settable";
  /** The factory checks the items as it copies them, which spares a pass over millions. */
  readonly isCheckedOnCopy?: boolean;
}

export type Fields = Readonly<Record<string, Schema>>;

export type ValueOf<Of> = Of extends Schema<infer Value> ? Value : never;

type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] };

/** An object with these fields. */
export type RecordOf<Of extends Fields, Absent = "optional"> = Flat<
  { readonly [Key in keyof Of as Of[Key] extends { presence: Absent } ? never : Key]: ValueOf<Of[Key]> } & {
    readonly [Key in keyof Of as Of[Key] extends { presence: Absent } ? Key : never]?: ValueOf<Of[Key]>;
  }
>;

const leaf = <Value>(expected: string, jsonSchema: object, accepts: (value: unknown) => boolean): Schema<Value> => ({
  expected,
  jsonSchema,
  accepts,
});

export const number: Schema<number> = leaf("a finite number", { type: "number" }, Number.isFinite);
export const whole: Schema<number> = leaf(
  "a whole number of 0 or more",
  { type: "integer", minimum: 0 },
  (value) => Number.isInteger(value) && (value as number) >= 0,
);
export const flag: Schema<boolean> = leaf("true or false", { type: "boolean" }, (value) => typeof value === "boolean");
export const text: Schema<string> = leaf("text in quotes", { type: "string" }, (value) => typeof value === "string");

/** The user's name for something. */
export const id: Schema<string | number> = {
  expected: "a name or a number",
  jsonSchema: { type: ["string", "number"], minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
  accepts: (value) => typeof value === "string" || Number.isFinite(value),
  faultInJson: (value) =>
    typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER
      ? "is too large for a number to hold exactly; put it in quotes"
      : undefined,
};

export function choice<const Value extends string | number>(...values: readonly Value[]): Schema<Value> {
  const expected = values.join(", ").replace(/, (?=[^,]*$)/, " or ");
  return leaf(expected, { enum: values }, (value) => values.includes(value as Value));
}

/** In code, a typed array will do. */
export function list<Item>(items: Schema<Item>): Schema<readonly Item[]> {
  const accepts = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);
  return { ...leaf("a list", { type: "array", items: items.jsonSchema }, accepts), items };
}

/** Its length is for the factory to check. */
export const twoNumbers: Schema<readonly [number, number]> = {
  ...list(number),
  jsonSchema: { ...list(number).jsonSchema, minItems: 2, maxItems: 2 },
  faultInJson: ({ length }) => (length === 2 ? undefined : "must be two numbers, as in [0, 24]"),
};

/** One value for all, or a list of one each. */
export function oneOrList<Item>(items: Schema<Item>): Schema<Item | readonly Item[]> {
  const many = list(items);
  const accepts = (value: unknown): boolean => items.accepts(value) || many.accepts(value);
  return {
    ...leaf(`${items.expected}, or a list of them`, { anyOf: [items.jsonSchema, many.jsonSchema] }, accepts),
    items,
  };
}

export function nullable<Value>({ expected, jsonSchema, accepts }: Schema<Value>): Schema<Value | null> {
  return leaf(expected, { anyOf: [jsonSchema, { type: "null" }] }, (value) => value === null || accepts(value));
}

export function record<Of extends Fields>(fields: Of): Schema<RecordOf<Of>> {
  const entries = Object.entries(fields);
  const required = entries.filter(([, { presence }]) => !presence).map(([key]) => key);
  const properties = Object.fromEntries(entries.map(([key, { jsonSchema }]) => [key, jsonSchema]));
  return {
    expected: required.length > 0 ? `an object such as { ${required.slice(0, 3).join(", ")} }` : "an object",
    jsonSchema: { type: "object", properties, required, additionalProperties: false },
    accepts: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    fields,
  };
}

export function optional<Value>(schema: Schema<Value>): Schema<Value> & { readonly presence: "optional" } {
  return { ...schema, presence: "optional" };
}

export function settable<Value>(schema: Schema<Value>): Schema<Value> & { readonly presence: "settable" } {
  return { ...schema, presence: "settable" };
}

export const names: ReturnType<typeof optional<readonly (string | number)[]>> = optional(list(id));

/** `null` forbids a pair. `CostMatrix` checks the cells. */
export const matrix: Schema<readonly (readonly (number | null)[])[]> = {
  ...list(list(nullable(number))),
  isCheckedOnCopy: true,
};

export const COSTED = { cost: number, id: optional(id) };
export const EDGE = { from: id, to: id, ...COSTED };

export const GRAPH = {
  /** `EdgeList` checks the entries. */
  edges: { ...list(record(EDGE)), isCheckedOnCopy: true },
  /** Nodes that exist even if no edge touches them. */
  nodes: names,
};
