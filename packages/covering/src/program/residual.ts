import type { CoverProgram } from "./program.js";

/** A list that shares its tail with others. */
export interface Taken {
  readonly columns: readonly number[];
  readonly earlier: Taken | undefined;
}

/** What is left of a program after some columns are taken and some are ruled out. */
export interface Residual extends CoverProgram {
  readonly cost: Float64Array;
  /** The original number of each column and row. */
  readonly columnIds: Int32Array;
  readonly rowIds: Int32Array;
  /** For each row, a Lagrangian multiplier on its demand as a whole. */
  readonly prices: Float64Array;
  readonly taken: Taken | undefined;
  readonly takenCost: number;
}

export const OUT = -1;
export const FREE = 0;
export const IN = 1;

export function takenColumns({ taken }: Residual): number[] {
  const parts: (readonly number[])[] = [];
  for (let link = taken; link; link = link.earlier) parts.push(link.columns);
  return parts.flat();
}

/**
 * Applies the decisions, then takes each column that a row cannot do without, and leaves out the rows that are met
 * and the columns that help none. Weights are cut down to the demand, which tightens bounds. Undefined if infeasible.
 */
export function decide(parent: Residual, decisions: Int8Array): Residual | undefined {
  const { start, row, weight } = parent;
  const need = parent.demand.slice();
  const taken: number[] = [];
  let { takenCost } = parent;
  const take = (j: number): void => {
    decisions[j] = IN;
    taken.push(parent.columnIds[j]);
    takenCost += parent.cost[j];
    for (let entry = start[j]; entry < start[j + 1]; entry++) need[row[entry]] -= weight[entry];
  };
  for (let j = 0; j < decisions.length; j++) if (decisions[j] === IN) take(j);

  // Taking a column lowers need and supply alike, so one pass finds all that are essential.
  const slack = need.map((amount) => -amount);
  for (let j = 0; j < decisions.length; j++) {
    for (let entry = start[j]; decisions[j] === FREE && entry < start[j + 1]; entry++)
      slack[row[entry]] += weight[entry];
  }
  if (slack.some((amount) => amount < 0)) return undefined;
  for (let j = 0; j < decisions.length; j++) {
    for (let entry = start[j]; decisions[j] === FREE && entry < start[j + 1]; entry++) {
      if (weight[entry] > slack[row[entry]]) take(j);
    }
  }
  return { ...compact(parent, decisions, need), taken: { columns: taken, earlier: parent.taken }, takenCost };
}

function compact(parent: Residual, decisions: Int8Array, need: Float64Array): Omit<Residual, "taken" | "takenCost"> {
  const rowPlace = new Int32Array(need.length);
  const rows: number[] = [];
  for (let i = 0; i < need.length; i++) rowPlace[i] = need[i] > 0 ? rows.push(i) - 1 : -1;
  let mostEntries = 0;
  for (let j = 0; j < decisions.length; j++)
    if (decisions[j] === FREE) mostEntries += parent.start[j + 1] - parent.start[j];

  const row = new Int32Array(mostEntries);
  const weight = new Float64Array(mostEntries);
  const start = [0];
  const columns: number[] = [];
  let count = 0;
  for (let j = 0; j < decisions.length; j++) {
    if (decisions[j] !== FREE) continue;
    for (let entry = parent.start[j]; entry < parent.start[j + 1]; entry++) {
      const i = parent.row[entry];
      if (rowPlace[i] < 0) continue;
      row[count] = rowPlace[i];
      weight[count++] = Math.min(parent.weight[entry], need[i]);
    }
    if (count === start[start.length - 1]) continue;
    columns.push(j);
    start.push(count);
  }
  return {
    start: new Int32Array(start),
    row: row.subarray(0, count),
    weight: weight.subarray(0, count),
    demand: new Float64Array(rows.map((i) => need[i])),
    cost: new Float64Array(columns.map((j) => parent.cost[j])),
    columnIds: new Int32Array(columns.map((j) => parent.columnIds[j])),
    rowIds: new Int32Array(rows.map((i) => parent.rowIds[i])),
    prices: new Float64Array(rows.map((i) => (parent.prices[i] * need[i]) / parent.demand[i])),
  };
}
