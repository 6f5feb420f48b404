import type { ModelData } from "../model-data.js";

/** The LP that minimises how far the rows are missed. It is always feasible, and its duals prove if `data` is not. */
export function elasticModel(data: ModelData): ModelData {
  const entryColumns: number[] = [];
  const entryValues: number[] = [];
  const rowStarts = new Int32Array(data.rowCount + 1);
  let columnCount = data.columnCount;
  for (let row = 0; row < data.rowCount; row++) {
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      entryColumns.push(data.entryColumns[entry]);
      entryValues.push(data.entryValues[entry]);
    }
    for (const sign of [1, -1]) {
      if (!Number.isFinite(sign > 0 ? data.rowLower[row] : data.rowUpper[row])) continue;
      entryColumns.push(columnCount++);
      entryValues.push(sign);
    }
    rowStarts[row + 1] = entryColumns.length;
  }
  return {
    ...data,
    columnCount,
    costs: new Float64Array(columnCount).fill(1, data.columnCount),
    lower: new Float64Array(columnCount).map((_, column) => data.lower[column] ?? 0),
    upper: new Float64Array(columnCount).map((_, column) => data.upper[column] ?? Infinity),
    integer: new Uint8Array(columnCount),
    rowStarts,
    entryColumns: Int32Array.from(entryColumns),
    entryValues: Float64Array.from(entryValues),
  };
}
