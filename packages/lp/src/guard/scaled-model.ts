/**
 * The model that a solver sees. Columns, rows and costs are scaled by powers of two, which loses no digit. Whatever
 * would still be out of a solver's range is removed in a way that only relaxes the model, so its bounds stay true.
 */
import type { ModelData } from "../model-data.js";

export interface Scaling {
  readonly units: Float64Array;
  /** Keep fixed columns and idle rows, so that a basis carries over from one solve to the next. */
  readonly keepAll: boolean;
  /** Costs of integer columns are capped at this, and those of continuous ones at a multiple of it. */
  readonly costCeiling: number;
}

/** The largest cost is scaled to about this, where a solver's absolute tolerances are a tiny share of it. */
const LARGEST_COST = 2 ** 20;
/** A continuous column may move by a fraction of its unit, so its cost needs more room under the ceiling. */
const CONTINUOUS_HEADROOM = 64;
/** Solvers drop or mishandle coefficients below this share of the largest in their row. */
const SMALLEST_ENTRY = 2 ** -27;
/** A fixed column may exceed the free ones by this factor before it is left out of a row or the objective. */
const FIXED_HEADROOM = 256;

export class ScaledModel {
  readonly data: ModelData;
  /** The original objective is at least `offset + costUnit ×` the scaled one. */
  readonly offset: number;
  readonly costUnit: number;
  /** The largest cost of one unit of a column, in original units and after capping. */
  readonly largestCost: number;
  /** Whether a cost was capped or an entry of a free column removed. */
  readonly isRelaxed: boolean;

  readonly #original: ModelData;
  readonly #units: Float64Array;
  /** The original number of each column, and of each row. */
  readonly #columns: Int32Array;
  readonly #rows: number[];
  readonly #rowUnits: number[];

  constructor(original: ModelData, scaling: Scaling) {
    const { units, keepAll } = scaling;
    const columns = new Int32Array(original.columnCount)
      .map((_, column) => column)
      .filter((column) => keepAll || !isFixed(original, column));
    const matrix = scaleRows(original, scaling, columns);
    const objective = capCosts(original, scaling);
    const costUnit = objective.largest > 0 ? powerOfTwoBelow(objective.largest) / LARGEST_COST : 1;
    const perColumn = (value: (column: number) => number): Float64Array => new Float64Array(columns).map(value);

    this.data = {
      ...matrix.data,
      columnCount: columns.length,
      costs: perColumn((column) => (objective.costs[column] * units[column]) / costUnit),
      lower: perColumn((column) => original.lower[column] / units[column]),
      upper: perColumn((column) => original.upper[column] / units[column]),
      integer: new Uint8Array(columns.map((column) => original.integer[column])),
    };
    this.offset = objective.offset;
    this.costUnit = costUnit;
    this.largestCost = objective.largest;
    this.isRelaxed = matrix.isRelaxed || objective.isRelaxed;
    this.#original = original;
    this.#units = units;
    this.#columns = columns;
    this.#rows = matrix.rows;
    this.#rowUnits = matrix.rowUnits;
  }

  scalePoint(values: Float64Array): Float64Array {
    return new Float64Array(this.#columns).map((column) => values[column] / this.#units[column]);
  }

  originalPoint(scaled: ArrayLike<number>): Float64Array {
    const values = this.#original.lower.slice();
    this.#columns.forEach((column, index) => {
      values[column] = scaled[index] * this.#units[column];
    });
    return values;
  }

  originalDuals(scaled: ArrayLike<number>): Float64Array {
    const duals = new Float64Array(this.#original.rowCount);
    this.#rows.forEach((row, index) => {
      duals[row] = (scaled[index] * this.costUnit) / this.#rowUnits[index];
    });
    return duals;
  }
}

interface CappedCosts {
  readonly costs: Float64Array;
  readonly offset: number;
  readonly largest: number;
  readonly isRelaxed: boolean;
}

/** What is cut from a cost is charged at the column's cheap bound, the least that it can come to. */
function capCosts(data: ModelData, { units, keepAll, costCeiling }: Scaling): CappedCosts {
  const costs = data.costs.slice();
  let offset = 0;
  let isRelaxed = false;
  const cap = (column: number, limit: number): boolean => {
    const cost = costs[column];
    const cheapSide = cost > 0 ? data.lower[column] : data.upper[column];
    if (Math.abs(cost) * units[column] <= limit || !Number.isFinite(cheapSide)) return false;
    costs[column] = (Math.sign(cost) * limit) / units[column];
    offset += (cost - costs[column]) * cheapSide;
    return true;
  };

  let largest = 0;
  for (let column = 0; column < data.columnCount; column++) {
    if (isFixed(data, column)) continue;
    if (cap(column, data.integer[column] ? costCeiling : costCeiling * CONTINUOUS_HEADROOM)) isRelaxed = true;
    largest = Math.max(largest, Math.abs(costs[column]) * units[column]);
  }
  // Keeping a fixed column's cost keeps the last basis dual feasible.
  const fixedLimit = keepAll ? largest * FIXED_HEADROOM : 0;
  for (let column = 0; column < data.columnCount; column++) {
    if (!isFixed(data, column)) continue;
    if (Math.abs(costs[column]) * units[column] > fixedLimit) cap(column, 0);
    largest = Math.max(largest, Math.abs(costs[column]) * units[column]);
  }
  return { costs, offset, largest, isRelaxed };
}

interface ScaledRows {
  readonly data: Pick<ModelData, "rowCount" | "rowLower" | "rowUpper" | "rowStarts" | "entryColumns" | "entryValues">;
  readonly rows: number[];
  readonly rowUnits: number[];
  readonly isRelaxed: boolean;
}

/** An entry that is left out widens its row's bounds by all that it could have contributed. */
function scaleRows(data: ModelData, { units, keepAll }: Scaling, columns: Int32Array): ScaledRows {
  const newNumber = new Int32Array(data.columnCount);
  columns.forEach((column, index) => {
    newNumber[column] = index;
  });
  const entryColumns = new Int32Array(data.entryColumns.length);
  const entryValues = new Float64Array(data.entryColumns.length);
  const rows: number[] = [];
  const rowUnits: number[] = [];
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  const rowStarts: number[] = [0];
  let end = 0;
  let isRelaxed = false;

  for (let row = 0; row < data.rowCount; row++) {
    const first = data.rowStarts[row];
    const last = data.rowStarts[row + 1];
    let largestFree = 0;
    let largest = 0;
    for (let entry = first; entry < last; entry++) {
      const column = data.entryColumns[entry];
      const size = Math.abs(data.entryValues[entry]) * units[column];
      largest = Math.max(largest, size);
      if (!isFixed(data, column)) largestFree = Math.max(largestFree, size);
    }
    const keepsFixed = keepAll && (largestFree === 0 || largest <= largestFree * FIXED_HEADROOM);
    const unit = powerOfTwoBelow((keepsFixed ? largest : largestFree) || 1);

    let lower = data.rowLower[row];
    let upper = data.rowUpper[row];
    let movedSize = 0;
    for (let entry = first; entry < last; entry++) {
      const column = data.entryColumns[entry];
      const value = data.entryValues[entry];
      const scaled = (value * units[column]) / unit;
      const fixed = isFixed(data, column);
      if (Math.abs(scaled) >= SMALLEST_ENTRY && (keepsFixed || !fixed)) {
        entryColumns[end] = newNumber[column];
        entryValues[end++] = scaled;
        continue;
      }
      lower -= value * (value > 0 ? data.upper[column] : data.lower[column]);
      upper -= value * (value > 0 ? data.lower[column] : data.upper[column]);
      if (fixed) movedSize += Math.abs(value * data.lower[column]);
      else isRelaxed = true;
    }
    // Moving large terms can leave a rounding error that the solver's tolerance would not forgive.
    const error = 4 * Number.EPSILON * movedSize;
    const slack = error > 1e-11 * unit ? error : 0;

    const isIdle = largestFree === 0 || (lower === -Infinity && upper === Infinity);
    if (isIdle && !keepAll) {
      end = rowStarts[rows.length];
      continue;
    }
    rows.push(row);
    rowUnits.push(unit);
    rowLower.push(isIdle ? -Infinity : (lower - slack) / unit);
    rowUpper.push(isIdle ? Infinity : (upper + slack) / unit);
    rowStarts.push(end);
  }

  return {
    data: {
      rowCount: rows.length,
      rowLower: Float64Array.from(rowLower),
      rowUpper: Float64Array.from(rowUpper),
      rowStarts: Int32Array.from(rowStarts),
      entryColumns: entryColumns.subarray(0, end),
      entryValues: entryValues.subarray(0, end),
    },
    rows,
    rowUnits,
    isRelaxed,
  };
}

function isFixed(data: ModelData, column: number): boolean {
  return data.lower[column] === data.upper[column];
}

function powerOfTwoBelow(size: number): number {
  return 2 ** Math.max(-1000, Math.floor(Math.log2(size)));
}
