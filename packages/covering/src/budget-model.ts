import { Model } from "@minnorm/lp";
import { bucketsBy } from "@minnorm/reduction/authoring";

/** An LP value this close to a whole number counts as that number. */
export const LP_NOISE = 1e-6;

/**
 * A column in [0, 1] for each element, and a row for each group's budget; group 0 is forbidden. The paper's LPs have
 * no objective, so any extreme point will do. This one asks for the least total share of the budgets.
 */
export function budgetModel(groupOf: Int32Array, groupCount: number, budgetOf: (group: number) => number): Model {
  const model = new Model();
  for (const group of groupOf) model.addColumn(group === 0 ? { upper: 0 } : { upper: 1, cost: 2 ** -group });
  const { start, members } = bucketsBy(groupOf, groupCount + 1);
  for (let group = 1; group <= groupCount; group++) {
    const columns = members.subarray(start[group], start[group + 1]);
    if (columns.length > budgetOf(group)) model.addRow(columns, 1, { upper: budgetOf(group) });
  }
  return model;
}

/** How many of these elements each group holds. */
export function countByGroup(elements: Iterable<number>, groupOf: Int32Array, groupCount: number): Int32Array {
  const counts = new Int32Array(groupCount + 1);
  for (const element of elements) counts[groupOf[element]]++;
  return counts;
}

/** The order in which to drop spare elements. */
export function scarcestFirst(elements: readonly number[], groupOf: Int32Array, costs: ArrayLike<number>): number[] {
  return elements.toSorted((a, b) => groupOf[a] - groupOf[b] || costs[b] - costs[a]);
}
