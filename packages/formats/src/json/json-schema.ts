// The schemas, as JSON Schema for editors and other languages.
import { CATALOGUE } from "@minnorm/catalogue";
import { type Definition, RULES, schema } from "@minnorm/reduction/definition";
import { RESULT } from "./result.js";

const DIALECT = "https://json-schema.org/draft/2020-12/schema";

function formsOf({ name, forms, impliedBy = [] }: Definition): object[] {
  return forms.map((form) => {
    const isTold = impliedBy.some((field) => form[field] && !form[field].presence);
    const problem = isTold ? schema.optional(schema.choice(name)) : schema.choice(name);
    return schema.record({
      ...form,
      rules: form.rules ?? RULES,
      $schema: schema.optional(schema.text),
      version: schema.optional(schema.choice(1)),
      problem,
    }).jsonSchema;
  });
}

/** The JSON Schema (2020-12) of an instance that shows its own problem. */
export function instanceJsonSchema(problems: readonly Definition[] = CATALOGUE): Record<string, unknown> {
  return structuredClone({ $schema: DIALECT, title: "minnorm instance", anyOf: problems.flatMap(formsOf) });
}

/** The JSON Schema (2020-12) of a result. It allows further fields. */
export function resultJsonSchema(): Record<string, unknown> {
  return structuredClone({ $schema: DIALECT, title: "minnorm result", ...RESULT.jsonSchema });
}
