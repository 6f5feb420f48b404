import { boxBound } from "../dual-bound.js";
import type { ModelData } from "../model-data.js";

/**
 * Narrows the column bounds, keeping every point that costs at most `limit`: first by each column's own cost, then,
 * for integer columns, by the rows. A column that is far too dear ends up fixed, and no longer sets the scale.
 */
export function tightenedBelow(data: ModelData, limit: number): ModelData {
  const budget = limit - boxBound(data);
  if (!(budget >= 0 && budget < Infinity)) return data;
  const lower = data.lower.slice();
  const upper = data.upper.slice();
  /** Lets `weight · x` rise at most `room` above its least value. */
  const confine = (column: number, weight: number, room: number): void => {
    const reach = (room / Math.abs(weight)) * (1 + 1e-6);
    const span = data.integer[column] ? Math.floor(reach) : reach;
    if (weight > 0) upper[column] = Math.min(upper[column], lower[column] + span);
    else lower[column] = Math.max(lower[column], upper[column] - span);
  };
  data.costs.forEach((cost, column) => {
    if (cost !== 0) confine(column, cost, budget);
  });

  for (let row = 0; row < data.rowCount; row++) {
    for (const sign of [1, -1]) {
      let room = sign > 0 ? data.rowUpper[row] : -data.rowLower[row];
      for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
        const weight = sign * data.entryValues[entry];
        const least = weight * (weight > 0 ? lower : upper)[data.entryColumns[entry]];
        room += 1e-9 * Math.abs(least) - least;
      }
      if (!(room >= 0 && room < Infinity)) continue;
      for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
        const column = data.entryColumns[entry];
        if (data.integer[column]) confine(column, sign * data.entryValues[entry], room);
      }
    }
  }
  return { ...data, lower, upper };
}
