import type { ModelData } from "../model-data.js";

/**
 * Makes up each row's shortfall with the cheapest continuous column that can move without harm to any row, such as
 * `z` in `z ≥ cost · x − t`. The result still has to be checked.
 */
export function fillShortfalls(data: ModelData, point: Float64Array): Float64Array {
  const { rowStarts, entryColumns, entryValues } = data;
  const riseHarms = data.integer.slice();
  const fallHarms = data.integer.slice();
  for (let row = 0; row < data.rowCount; row++) {
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const positive = entryValues[entry] > 0;
      if (data.rowUpper[row] < Infinity) (positive ? riseHarms : fallHarms)[entryColumns[entry]] = 1;
      if (data.rowLower[row] > -Infinity) (positive ? fallHarms : riseHarms)[entryColumns[entry]] = 1;
    }
  }

  const filled = point.slice();
  for (let row = 0; row < data.rowCount; row++) {
    let activity = 0;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      activity += entryValues[entry] * filled[entryColumns[entry]];
    }
    const shortfall = Math.max(data.rowLower[row] - activity, 0) + Math.min(data.rowUpper[row] - activity, 0);
    if (shortfall === 0) continue;

    let cheapest: { column: number; value: number; cost: number } | undefined;
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const column = entryColumns[entry];
      const move = shortfall / entryValues[entry];
      const value = filled[column] + move;
      const cost = move * data.costs[column];
      if ((move > 0 ? riseHarms : fallHarms)[column]) continue;
      if (value < data.lower[column] || value > data.upper[column]) continue;
      if (!cheapest || cost < cheapest.cost) cheapest = { column, value, cost };
    }
    if (cheapest) filled[cheapest.column] = cheapest.value;
  }
  return filled;
}
