/** The entries of column j are those from `start[j]` up to `start[j + 1]`, each with its row and its value. */
export interface SparseColumns {
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly value: Float64Array;
}

/** Only these columns, numbered by their place in the list. */
export function selectColumns(all: SparseColumns, columns: ArrayLike<number>): SparseColumns {
  const start = new Int32Array(columns.length + 1);
  for (let j = 0; j < columns.length; j++) start[j + 1] = start[j] + all.start[columns[j] + 1] - all.start[columns[j]];
  const row = new Int32Array(start[columns.length]);
  const value = new Float64Array(row.length);
  for (let j = 0; j < columns.length; j++) {
    for (let entry = start[j], from = all.start[columns[j]]; entry < start[j + 1]; entry++, from++) {
      row[entry] = all.row[from];
      value[entry] = all.value[from];
    }
  }
  return { start, row, value };
}
