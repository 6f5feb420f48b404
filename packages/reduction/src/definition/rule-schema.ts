import { id, list, nullable, number, oneOrList, optional, record, type Schema, text, type ValueOf } from "./schema.js";

/** An element's number, or its names: one, or a list with one for each heading. */
const elements = optional(list(oneOrList(id)));

const RULE = record({
  name: optional(text),
  require: elements,
  forbid: elements,
  elements,
  amounts: optional(list(nullable(number))),
  norm: optional(text),
  min: optional(number),
  max: optional(number),
  within: optional(number),
});

/** A rule as an instance states it. */
export type StatedRule = ValueOf<typeof RULE>;

/** The field `rules`, which any instance may have. What a rule's fields mean together is for `withRules` to check. */
export const RULES: Schema<readonly StatedRule[]> = optional(list(RULE));
