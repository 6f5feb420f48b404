// The validators, as JSON Schema for editors and other languages.
import * as z from "zod";
import { PROBLEMS, type ProblemName } from "../instance.js";
import { RESULT } from "./result.js";
import { EITHER_FIELD, SCHEMAS, TELLING_FIELDS } from "./schemas.js";

function formsOf(problem: ProblemName): z.ZodObject[] {
  const fields = SCHEMAS[problem];
  const either = EITHER_FIELD[problem];
  const formWith = (field: string): z.ZodObject => {
    const others = Object.entries(fields.shape).filter(([name]) => !either?.includes(name));
    return z.strictObject({ [field]: fields.shape[field].unwrap(), ...Object.fromEntries(others) });
  };
  return (either?.map(formWith) ?? [fields]).map((form) => {
    const told = [...TELLING_FIELDS.keys()].some((field) => form.shape[field]?.safeParse(undefined).success === false);
    return form.extend({
      $schema: z.string().optional(),
      version: z.literal(1).optional(),
      problem: told ? z.literal(problem).optional() : z.literal(problem),
    });
  });
}

/** The JSON Schema (2020-12) of an instance that shows its own problem. */
export function instanceJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(z.union(PROBLEMS.flatMap(formsOf))), title: "minnorm instance" };
}

/** The JSON Schema (2020-12) of a result. It allows further fields. */
export function resultJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(RESULT), title: "minnorm result" };
}
