// Set, vertex and knapsack cover are all covering programs: choose columns whose weights meet every row's demand.

import type { Model } from "@minnorm/lp";
import { bucketsBy, selectColumns } from "@minnorm/reduction/authoring";

/** Weights and demands are positive integers, small enough that their sums are exact. */
export interface CoverProgram {
  /** The entries of column j are `start[j]` up to `start[j + 1]`. No row is repeated within a column. */
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly weight: Float64Array;
  readonly demand: Float64Array;
  /** Weights were rounded up, so a subset may cover the program and yet fall short. */
  readonly isCoarse?: boolean;
}

/** From entries in any order. The weights default to 1. */
export function programOf(
  columnCount: number,
  entries: {
    readonly columns: readonly number[];
    readonly rows: readonly number[];
    readonly weights?: readonly number[];
  },
  demand: ArrayLike<number>,
): CoverProgram {
  const { start, members } = bucketsBy(Int32Array.from(entries.columns), columnCount);
  return {
    start,
    row: members.map((entry) => entries.rows[entry]),
    weight: Float64Array.from(members, (entry) => entries.weights?.[entry] ?? 1),
    demand: Float64Array.from(demand),
  };
}

/** The same rows with only these columns. */
export function withColumns(program: CoverProgram, columns: ArrayLike<number>): CoverProgram {
  const { start, row, value } = selectColumns({ ...program, value: program.weight }, columns);
  return { start, row, weight: value, demand: program.demand };
}

/** Adds a row to the model for each of the program's. */
export function addRows(model: Model, program: CoverProgram): void {
  const { start, row, weight, demand } = program;
  const columnOf = new Int32Array(row.length);
  for (let j = 0; j + 1 < start.length; j++) columnOf.fill(j, start[j], start[j + 1]);
  const byRow = bucketsBy(row, demand.length);
  for (let i = 0; i < demand.length; i++) {
    const entries = byRow.members.subarray(byRow.start[i], byRow.start[i + 1]);
    model.addRow(
      entries.map((entry) => columnOf[entry]),
      Float64Array.from(entries, (entry) => weight[entry]),
      { lower: demand[i] },
    );
  }
}
