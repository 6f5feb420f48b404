// An allocation as a circulation: from a hub to each row, over a pair to a column, and back through the column's group.
import { InputError } from "@minnorm/reduction";
import { type Id, NameTable, type PairTable, showName } from "@minnorm/reduction/authoring";
import { counted } from "@minnorm/reduction/definition";
import type { AllocationInstance } from "./definition.js";
import { limitsOf, type Quotas } from "./quotas.js";

export const NO_GROUP = -1;

/** The nodes are the rows, then the columns, then the groups. A node's load is its number of chosen pairs. */
export interface Network {
  readonly rowCount: number;
  readonly columnCount: number;
  /** By element: the nodes of its row and its column. */
  readonly row: Int32Array;
  readonly column: Int32Array;
  /** By node: the limits of its load, and a column's group. */
  readonly min: Int32Array;
  readonly max: Int32Array;
  readonly group: Int32Array;
}

/** More than any load, and small enough for flows to be added in 32 bits. */
const UNLIMITED = 2 ** 29;

export function readNetwork(instance: AllocationInstance, table: PairTable): Network {
  const { rows, columns, costs } = table;
  const { groups = [] } = instance;
  const nodeCount = rows.length + columns.length + groups.length;
  const network = {
    rowCount: rows.length,
    columnCount: columns.length,
    row: new Int32Array(costs.length).map((_, e) => table.rowOf(e)),
    column: new Int32Array(costs.length).map((_, e) => rows.length + table.columnOf(e)),
    min: new Int32Array(nodeCount),
    max: new Int32Array(nodeCount),
    group: new Int32Array(nodeCount).fill(NO_GROUP),
  };
  readQuotas(network, 0, instance.perRow, "perRow", "row", rows);
  readQuotas(network, rows.length, instance.perColumn, "perColumn", "column", columns);
  readGroups(network, groups, columns);
  return network;
}

function readQuotas(
  network: Network,
  firstNode: number,
  given: Quotas | undefined,
  field: string,
  noun: string,
  names: readonly Id[],
): void {
  const isList = typeof given === "object" && "length" in given;
  if (isList && given.length !== names.length) {
    const sizes = `${counted(given.length, "entry", "entries")} for ${counted(names.length, noun)}`;
    throw new InputError(`${field} has ${sizes}; give one quota for all, or one a ${noun}`, { path: [field] });
  }
  for (const [index, name] of names.entries()) {
    const { min, max } = limitsOf(isList ? given[index] : (given ?? {}));
    if (min > max || min > UNLIMITED / names.length) {
      const fault = min > max ? `above its max of ${max}` : "far more pairs than an instance can have";
      throw new InputError(`the min of ${noun} ${showName(name)} is ${min}, ${fault}; lower it`, {
        path: isList ? [field, index] : [field],
      });
    }
    network.min[firstNode + index] = min;
    network.max[firstNode + index] = Math.min(max, UNLIMITED);
  }
}

function readGroups(
  { rowCount, max, group }: Network,
  groups: NonNullable<AllocationInstance["groups"]>,
  columns: readonly Id[],
): void {
  const names = new NameTable();
  for (const name of columns) names.add(name);
  const firstGroup = rowCount + columns.length;
  for (const [index, given] of groups.entries()) {
    max[firstGroup + index] = Math.min(given.max, UNLIMITED);
    for (const [place, name] of given.columns.entries()) {
      const fail = (fault: string): never => {
        throw new InputError(`the group ${showName(given.name)} lists ${showName(name)}, ${fault}`, {
          path: ["groups", index, "columns", place],
        });
      };
      const column = names.find(name);
      if (column < 0) fail("which is not a column; correct it, or leave it out");
      const earlier = group[rowCount + column];
      if (earlier !== NO_GROUP) {
        fail(`which is in the group ${showName(groups[earlier - firstGroup].name)} already; list each column once`);
      }
      group[rowCount + column] = firstGroup + index;
    }
  }
}

/** Only these elements, numbered by their place in the list. */
export function restricted(network: Network, elements: Int32Array): Network {
  return { ...network, row: elements.map((e) => network.row[e]), column: elements.map((e) => network.column[e]) };
}

function loadsOf({ row, column, group }: Network, selected: Iterable<number>): Int32Array {
  const loads = new Int32Array(group.length);
  for (const e of selected) {
    loads[row[e]]++;
    loads[column[e]]++;
    if (group[column[e]] !== NO_GROUP) loads[group[column[e]]]++;
  }
  return loads;
}

export function meetsQuotas(network: Network, selected: Iterable<number>): boolean {
  return loadsOf(network, selected).every((load, node) => load >= network.min[node] && load <= network.max[node]);
}

/** The number of pairs in every allocation, if the quotas leave no choice. */
export function fixedSize({ rowCount, columnCount, min, max, group }: Network): number | undefined {
  const total = (limits: ArrayLike<number>, from: number, to: number): number =>
    Array.prototype.slice.call(limits, from, to).reduce((a, b) => a + b, 0);
  const firstGroup = rowCount + columnCount;
  const room = Float64Array.from(max).fill(0, firstGroup);
  for (let node = rowCount; node < firstGroup; node++) {
    if (group[node] === NO_GROUP) continue;
    room[group[node]] = Math.min(max[group[node]], room[group[node]] + max[node]);
    room[node] = 0;
  }
  const least = Math.max(total(min, 0, rowCount), total(min, rowCount, firstGroup));
  return least >= Math.min(total(room, 0, rowCount), total(room, rowCount, room.length)) ? least : undefined;
}
