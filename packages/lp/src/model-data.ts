/**
 * A model as plain arrays: minimise `costs · x` subject to `rowLower ≤ A x ≤ rowUpper` and `lower ≤ x ≤ upper`.
 * Row `i` of `A` is the entries from `rowStarts[i]` up to `rowStarts[i + 1]`; none is zero and no column repeats.
 * The arrays are for reading only.
 */
export interface ModelData {
  readonly columnCount: number;
  readonly rowCount: number;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for an integer column, 0 for a continuous one. */
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly rowStarts: Int32Array;
  readonly entryColumns: Int32Array;
  readonly entryValues: Float64Array;
}

export interface Row {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

export function objectiveOf(data: ModelData, values: ArrayLike<number>): number {
  let total = 0;
  for (let column = 0; column < data.columnCount; column++) total += data.costs[column] * values[column];
  return total;
}

export function hasIntegers(data: ModelData): boolean {
  return data.integer.includes(1);
}

export function relaxationOf(data: ModelData): ModelData {
  return { ...data, integer: new Uint8Array(data.columnCount) };
}

/** Forgives a bound such as 0.3 / 0.1, which is a rounding error short of 3. */
export function withWholeBounds(data: ModelData): ModelData {
  const whole = (round: (bound: number) => number) => (bound: number, column: number) => {
    if (!data.integer[column]) return bound;
    return Math.abs(bound - Math.round(bound)) <= 1e-9 ? Math.round(bound) : round(bound);
  };
  return { ...data, lower: data.lower.map(whole(Math.ceil)), upper: data.upper.map(whole(Math.floor)) };
}

/** A copy with one more row. */
export function withRow(data: ModelData, row: Row): ModelData {
  return {
    ...data,
    rowCount: data.rowCount + 1,
    rowLower: joined(Float64Array, data.rowLower, [row.lower]),
    rowUpper: joined(Float64Array, data.rowUpper, [row.upper]),
    rowStarts: joined(Int32Array, data.rowStarts, [data.entryColumns.length + row.columns.length]),
    entryColumns: joined(Int32Array, data.entryColumns, row.columns),
    entryValues: joined(Float64Array, data.entryValues, row.coefficients),
  };
}

function joined<T extends Float64Array | Int32Array>(
  Type: new (length: number) => T,
  head: ArrayLike<number>,
  tail: ArrayLike<number>,
): T {
  const whole = new Type(head.length + tail.length);
  whole.set(head);
  whole.set(tail, head.length);
  return whole;
}
