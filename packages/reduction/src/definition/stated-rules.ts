// Rules as an instance states them, which may call elements by name.
import { type Problem, requireListed } from "../problem.js";
import type { Rule } from "../rules/rule.js";
import { faultIn } from "./check.js";
import type { Definition, Presentation } from "./definition.js";
import { ElementNames } from "./element-names.js";
import { id, list, nullable, number, oneOrList, optional, record, type Schema, text, type ValueOf } from "./schema.js";

/** An element's number, or its names: between commas, or as a list. */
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

/** Takes an instance's rules out of it, unless the problem has a field of its own by that name. */
export function splitRules<Instance extends object>(
  { forms }: Definition,
  instance: Instance,
): [instance: Instance, rules: readonly StatedRule[]] {
  const { rules, ...rest } = instance as { rules?: readonly StatedRule[] };
  // A bare factory declares no fields, so only the shape can tell whose they are.
  const isOwn = forms.length > 0 ? forms.some((form) => "rules" in form) : !looksLikeRules(rules);
  return isOwn ? [instance, []] : [rest as Instance, rules ?? []];
}

function looksLikeRules(rules: readonly StatedRule[] | undefined): boolean {
  return rules !== undefined && !faultIn(RULES, rules, "json") && rules.length > 0;
}

/** As `withRules`, which it loads only if there are any. */
export async function withStatedRules<Solution>(
  problem: Problem<Solution>,
  presentation: Presentation,
  rules: readonly StatedRule[],
): Promise<Problem<Solution>> {
  if (rules.length === 0) return problem;
  requireListed(problem, "a rule");
  const fields = ["require", "forbid", "elements"] as const;
  const named = new ElementNames(
    problem,
    presentation,
    rules.flatMap((rule) => fields.flatMap((field) => rule[field] ?? [])),
  );
  const numbered = rules.map((rule, index) => {
    const given = fields.filter((field) => rule[field] !== undefined);
    const lists = given.map((field) => [
      field,
      rule[field]?.flatMap((entry, place) => named.find(entry, field === "require", ["rules", index, field, place])),
    ]);
    return { ...rule, ...Object.fromEntries(lists) } as Rule;
  });
  const { withRules } = await import("../rules/with-rules.js");
  return withRules(problem, numbered);
}
