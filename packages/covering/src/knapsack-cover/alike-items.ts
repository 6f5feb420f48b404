// Counts for Theorem 9 to branch on before single items. An LP that is denied one item takes the next one like it, so
// a branch on how many of them are chosen settles what branches on each would list one by one.
import type { Dimension } from "./dimension.js";
import { shareOf } from "./knapsack-lp.js";

/** Proportions are compared to one part in this many. */
const STEPS = 16;

/**
 * Sets of two or more of these items that serve the demands in about the same proportions: first those that span
 * groups, then those within one.
 */
export function alikeItems(
  dimensions: readonly Dimension[],
  items: readonly number[],
  groupOf: Int32Array,
): number[][][] {
  const alike = setsBy(items, (item) => {
    const shares = dimensions.map(({ weights, demand }) => shareOf(weights[item], demand));
    const largest = Math.max(...shares);
    return String(shares.map((share) => Math.round((STEPS * share) / largest)));
  });
  const spanning = alike.filter((set) => set.some((item) => groupOf[item] !== groupOf[set[0]]));
  return [spanning, alike.flatMap((set) => setsBy(set, (item) => groupOf[item]))];
}

function setsBy(items: readonly number[], keyOf: (item: number) => string | number): number[][] {
  const sets = new Map<string | number, number[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!sets.get(key)?.push(item)) sets.set(key, [item]);
  }
  return [...sets.values()].filter((set) => set.length > 1);
}
