// The rules of an instance that the page can make: one that requires an element, and one that forbids it.
import type { Instance } from "@minnorm/formats";
import type { StatedRule } from "@minnorm/reduction/definition";

export type Ruling = "require" | "forbid";

export function rulesOf(instance: Instance): readonly StatedRule[] {
  return Reflect.get(instance, "rules") ?? [];
}

export function withRuleList(instance: Instance, rules: readonly StatedRule[]): Instance {
  const { rules: _, ...rest } = instance as Instance & { rules?: unknown };
  return (rules.length > 0 ? { ...rest, rules } : rest) as Instance;
}

/** What a rule says, if it is about one element alone. */
export function singleRulingOf(rule: StatedRule): readonly [ruling: Ruling, element: number] | undefined {
  const ruling = rule.require ? "require" : "forbid";
  const [element, other] = rule[ruling] ?? [];
  return typeof element === "number" && other === undefined ? [ruling, element] : undefined;
}

export function rulingOn(instance: Instance, element: number): Ruling | undefined {
  return rulesOf(instance)
    .map(singleRulingOf)
    .find((single) => single?.[1] === element)?.[0];
}

/** Replaces any such rule on the element. `name` is what a conflict among rules will call it. */
export function withRuling(instance: Instance, element: number, ruling: Ruling | undefined, name: string): Instance {
  const others = rulesOf(instance).filter((rule) => singleRulingOf(rule)?.[1] !== element);
  return withRuleList(instance, ruling ? [...others, { name: `${ruling} ${name}`, [ruling]: [element] }] : others);
}
