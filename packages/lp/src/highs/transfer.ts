import type { Model as HighsModel } from "highs";
import { hasIntegers, type ModelData } from "../model-data.js";

/** Brings HiGHS's copy from `held` to `wanted`: by edits where possible, because edits keep the basis. */
export function transfer(target: HighsModel, held: ModelData | undefined, wanted: ModelData): void {
  if (!held || hasIntegers(held) || hasIntegers(wanted) || !extendsMatrix(wanted, held)) {
    target.passModel({
      numCols: wanted.columnCount,
      numRows: wanted.rowCount,
      colCost: wanted.costs,
      colLower: wanted.lower,
      colUpper: wanted.upper,
      ...rowsFrom(wanted, 0),
      integrality: hasIntegers(wanted) ? Int32Array.from(wanted.integer) : undefined,
    });
    return;
  }

  if (wanted.columnCount > held.columnCount) {
    target.addVars(wanted.lower.subarray(held.columnCount), wanted.upper.subarray(held.columnCount));
  }
  if (wanted.rowCount > held.rowCount) {
    const { rowLower, rowUpper, matrix } = rowsFrom(wanted, held.rowCount);
    target.addRows({ lower: rowLower, upper: rowUpper, matrix });
  }

  const costs = selectWhere(wanted.columnCount, (j) => wanted.costs[j] !== (held.costs[j] ?? 0));
  if (costs) target.changeColsCost(costs, pick(wanted.costs, costs));
  const columns = selectWhere(
    held.columnCount,
    (j) => wanted.lower[j] !== held.lower[j] || wanted.upper[j] !== held.upper[j],
  );
  if (columns) target.changeColsBounds(columns, pick(wanted.lower, columns), pick(wanted.upper, columns));
  const rows = selectWhere(
    held.rowCount,
    (i) => wanted.rowLower[i] !== held.rowLower[i] || wanted.rowUpper[i] !== held.rowUpper[i],
  );
  if (rows) target.changeRowsBounds(rows, pick(wanted.rowLower, rows), pick(wanted.rowUpper, rows));
}

interface Rows {
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly matrix: Parameters<HighsModel["addRows"]>[0]["matrix"];
}

function rowsFrom(data: ModelData, firstRow: number): Rows {
  const firstEntry = data.rowStarts[firstRow];
  return {
    rowLower: data.rowLower.subarray(firstRow),
    rowUpper: data.rowUpper.subarray(firstRow),
    matrix: {
      format: "csr",
      numRows: data.rowCount - firstRow,
      numCols: data.columnCount,
      starts: data.rowStarts.subarray(firstRow).map((start) => start - firstEntry),
      indices: data.entryColumns.subarray(firstEntry),
      values: data.entryValues.subarray(firstEntry),
    },
  };
}

function extendsMatrix(wanted: ModelData, held: ModelData): boolean {
  return (
    wanted.columnCount >= held.columnCount &&
    startsWith(wanted.rowStarts, held.rowStarts) &&
    startsWith(wanted.entryColumns, held.entryColumns) &&
    startsWith(wanted.entryValues, held.entryValues)
  );
}

function startsWith(whole: ArrayLike<number>, head: ArrayLike<number>): boolean {
  for (let index = 0; index < head.length; index++) if (whole[index] !== head[index]) return false;
  return true;
}

interface Selection {
  readonly kind: "set";
  readonly indices: number[];
}

function selectWhere(count: number, changed: (index: number) => boolean): Selection | undefined {
  const indices: number[] = [];
  for (let index = 0; index < count; index++) if (changed(index)) indices.push(index);
  return indices.length > 0 ? { kind: "set", indices } : undefined;
}

function pick(values: Float64Array, { indices }: Selection): number[] {
  return indices.map((index) => values[index]);
}
