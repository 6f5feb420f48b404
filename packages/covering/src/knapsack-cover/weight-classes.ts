// Theorem 10. In d dimensions, rounding up at most doubles a group unless 2^j < d. The items of those early groups
// are classed by ⌊log₂ w⌋ in each dimension, and only the number from each class is enumerated: any 2k items of a
// class, or all of it, outweigh any k. The cover is 2-valid, so Theorem 5 gives 8 + ε, not the printed 4 + ε.
import type { BudgetMethod, Budgets } from "@minnorm/reduction";
import type { Dimension } from "./dimension.js";
import { RoundingSearch } from "./rounding-search.js";

export function weightClasses(dimensions: readonly Dimension[]): BudgetMethod {
  return {
    kind: "budget",
    name: "weight-classes",
    createSolver: (context) => ({
      factor: 2,
      solve: (budgets) =>
        new RoundingSearch(context, dimensions, budgets, {
          factor: 2,
          classes: earlyClasses(dimensions, budgets),
        }).run(),
    }),
  };
}

/** Each class lies within one group. A weight of 0 has a magnitude of its own. */
export function earlyClasses(dimensions: readonly Dimension[], { groupOf }: Budgets): number[][] {
  const classes = new Map<string, number[]>();
  for (const [item, group] of groupOf.entries()) {
    if (group === 0 || 2 ** group >= dimensions.length) continue;
    const magnitudes = dimensions.map(({ weights }) => (weights[item] === 0n ? 0 : weights[item].toString(2).length));
    const key = `${group}:${magnitudes}`;
    if (!classes.get(key)?.push(item)) classes.set(key, [item]);
  }
  return [...classes.values()];
}
