import type { ModelData } from "./model-data.js";

export interface ColumnOptions {
  /** Default 0. */
  readonly cost?: number;
  /** Default 0. */
  readonly lower?: number;
  /** Default `Infinity`. */
  readonly upper?: number;
  /** Default false. */
  readonly integer?: boolean;
}

export interface RowBounds {
  /** Default `-Infinity`. */
  readonly lower?: number;
  /** Default `Infinity`. */
  readonly upper?: number;
}

const INITIAL_CAPACITY = 16;

/**
 * A sparse linear or mixed-integer program, always minimised. Columns and rows are numbered from 0 as they are added.
 * Bad input throws a `RangeError` and leaves the model unchanged. Bounds that cross are allowed: they are infeasible.
 */
export class Model {
  #columnCount = 0;
  #costs = new Float64Array(INITIAL_CAPACITY);
  #lower = new Float64Array(INITIAL_CAPACITY);
  #upper = new Float64Array(INITIAL_CAPACITY);
  #integer = new Uint8Array(INITIAL_CAPACITY);
  /** Zero between calls; `addRow` sums repeated columns here. */
  #rowSums = new Float64Array(INITIAL_CAPACITY);

  #rowCount = 0;
  #rowLower = new Float64Array(INITIAL_CAPACITY);
  #rowUpper = new Float64Array(INITIAL_CAPACITY);
  #rowStarts = new Int32Array(INITIAL_CAPACITY);
  #entryColumns = new Int32Array(INITIAL_CAPACITY);
  #entryValues = new Float64Array(INITIAL_CAPACITY);

  get columnCount(): number {
    return this.#columnCount;
  }

  get rowCount(): number {
    return this.#rowCount;
  }

  /** Views of the model's own arrays, made in constant time and valid until the model next changes. */
  get data(): ModelData {
    const columnCount = this.#columnCount;
    const rowCount = this.#rowCount;
    const entryCount = this.#rowStarts[rowCount];
    return {
      columnCount,
      rowCount,
      costs: this.#costs.subarray(0, columnCount),
      lower: this.#lower.subarray(0, columnCount),
      upper: this.#upper.subarray(0, columnCount),
      integer: this.#integer.subarray(0, columnCount),
      rowLower: this.#rowLower.subarray(0, rowCount),
      rowUpper: this.#rowUpper.subarray(0, rowCount),
      rowStarts: this.#rowStarts.subarray(0, rowCount + 1),
      entryColumns: this.#entryColumns.subarray(0, entryCount),
      entryValues: this.#entryValues.subarray(0, entryCount),
    };
  }

  /** The same model, which changes on its own. */
  copy(): Model {
    const copy = new Model();
    copy.#columnCount = this.#columnCount;
    copy.#costs = this.#costs.slice();
    copy.#lower = this.#lower.slice();
    copy.#upper = this.#upper.slice();
    copy.#integer = this.#integer.slice();
    copy.#rowSums = this.#rowSums.slice();
    copy.#rowCount = this.#rowCount;
    copy.#rowLower = this.#rowLower.slice();
    copy.#rowUpper = this.#rowUpper.slice();
    copy.#rowStarts = this.#rowStarts.slice();
    copy.#entryColumns = this.#entryColumns.slice();
    copy.#entryValues = this.#entryValues.slice();
    return copy;
  }

  /** Adds a variable and returns its number. */
  addColumn({ cost = 0, lower = 0, upper = Infinity, integer = false }: ColumnOptions = {}): number {
    const column = this.#columnCount;
    checkCost(column, cost);
    checkBounds("column", column, lower, upper);
    if (column === this.#costs.length) {
      this.#costs = withRoom(this.#costs, column + 1);
      this.#lower = withRoom(this.#lower, column + 1);
      this.#upper = withRoom(this.#upper, column + 1);
      this.#integer = withRoom(this.#integer, column + 1);
      this.#rowSums = withRoom(this.#rowSums, column + 1);
    }
    this.#costs[column] = cost;
    this.#lower[column] = lower;
    this.#upper[column] = upper;
    this.#integer[column] = integer ? 1 : 0;
    return this.#columnCount++;
  }

  /**
   * Adds `lower ≤ Σ coefficients[k] · x[columns[k]] ≤ upper` and returns the row's number.
   * A single number is the coefficient of every column. The coefficients of a repeated column are summed.
   */
  addRow(
    columns: ArrayLike<number>,
    coefficients: ArrayLike<number> | number,
    { lower = -Infinity, upper = Infinity }: RowBounds = {},
  ): number {
    const row = this.#rowCount;
    checkBounds("row", row, lower, upper);
    this.#checkEntries(columns, coefficients);

    let end = this.#rowStarts[row];
    this.#entryColumns = withRoom(this.#entryColumns, end + columns.length);
    this.#entryValues = withRoom(this.#entryValues, end + columns.length);
    const sums = this.#rowSums;
    for (let k = 0; k < columns.length; k++) {
      sums[columns[k]] += typeof coefficients === "number" ? coefficients : coefficients[k];
    }
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      if (sums[column] === 0) continue;
      this.#entryColumns[end] = column;
      this.#entryValues[end++] = sums[column];
      sums[column] = 0;
    }

    this.#rowLower = withRoom(this.#rowLower, row + 1);
    this.#rowUpper = withRoom(this.#rowUpper, row + 1);
    this.#rowStarts = withRoom(this.#rowStarts, row + 2);
    this.#rowLower[row] = lower;
    this.#rowUpper[row] = upper;
    this.#rowStarts[row + 1] = end;
    return this.#rowCount++;
  }

  setCost(column: number, cost: number): void {
    checkIndex("column", column, this.#columnCount);
    checkCost(column, cost);
    this.#costs[column] = cost;
  }

  setBounds(column: number, lower: number, upper: number): void {
    checkIndex("column", column, this.#columnCount);
    checkBounds("column", column, lower, upper);
    this.#lower[column] = lower;
    this.#upper[column] = upper;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    checkIndex("row", row, this.#rowCount);
    checkBounds("row", row, lower, upper);
    this.#rowLower[row] = lower;
    this.#rowUpper[row] = upper;
  }

  #checkEntries(columns: ArrayLike<number>, coefficients: ArrayLike<number> | number): void {
    const row = this.#rowCount;
    if (typeof coefficients !== "number" && coefficients.length !== columns.length) {
      throw new RangeError(`Row ${row} has ${columns.length} columns but ${coefficients.length} coefficients.`);
    }
    for (let k = 0; k < columns.length; k++) {
      checkIndex("column", columns[k], this.#columnCount);
      const value = typeof coefficients === "number" ? coefficients : coefficients[k];
      if (!Number.isFinite(value)) {
        throw new RangeError(`Row ${row} gives column ${columns[k]} the coefficient ${value}; it must be finite.`);
      }
    }
  }
}

function withRoom<T extends Float64Array | Int32Array | Uint8Array>(array: T, needed: number): T {
  if (needed <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(needed, 2 * array.length));
  larger.set(array);
  return larger;
}

function checkIndex(kind: "column" | "row", index: number, count: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= count) {
    throw new RangeError(`There is no ${kind} ${index}: the model has ${count}, numbered from 0.`);
  }
}

function checkCost(column: number, cost: number): void {
  if (!Number.isFinite(cost)) {
    throw new RangeError(`Column ${column} costs ${cost}; a cost must be finite. To forbid a column, fix it at 0.`);
  }
}

function checkBounds(kind: "column" | "row", index: number, lower: number, upper: number): void {
  if (!(Number.isFinite(lower) || lower === -Infinity) || !(Number.isFinite(upper) || upper === Infinity)) {
    throw new RangeError(
      `The bounds of ${kind} ${index} are [${lower}, ${upper}]; each must be finite, or -Infinity below and Infinity above.`,
    );
  }
}
