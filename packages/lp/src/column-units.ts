/**
 * Solvers apply absolute tolerances, so a continuous column whose values are near 1e12 or 1e-12 must change units.
 * Its size is guessed from its rows: it has to balance their right-hand sides and the columns of known size.
 * Bounds only cap the guess, because a loose bound says nothing of the values that matter.
 */
import type { ModelData } from "./model-data.js";

/** How many rows away from a column of known size a guess can travel. */
const PASSES = 3;

/** A power of two for each column, 1 for an integer one. */
export function columnUnits(data: ModelData): Float64Array {
  const { columnCount, rowStarts, entryColumns, entryValues } = data;
  // 0 stands for not yet known.
  const units = Float64Array.from(data.integer);
  const extent = (column: number): number => Math.max(Math.abs(data.lower[column]), Math.abs(data.upper[column]));

  for (let pass = 0; pass < PASSES && units.includes(0); pass++) {
    const logSums = new Float64Array(columnCount);
    const counts = new Int32Array(columnCount);
    for (let row = 0; row < data.rowCount; row++) {
      let reach = Math.min(nonZeroSize(data.rowLower[row]), nonZeroSize(data.rowUpper[row]));
      if (reach === Infinity) reach = 0;
      for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        const column = entryColumns[entry];
        reach = Math.max(reach, Math.abs(entryValues[entry]) * Math.min(units[column], extent(column)));
      }
      if (reach === 0) continue;
      for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        const column = entryColumns[entry];
        if (units[column] !== 0) continue;
        logSums[column] += Math.log2(reach / Math.abs(entryValues[entry]));
        counts[column]++;
      }
    }
    for (let column = 0; column < columnCount; column++) {
      if (counts[column] === 0) continue;
      units[column] = coarsePower(Math.min(2 ** (logSums[column] / counts[column]), extent(column) || Infinity));
    }
  }
  const isBoxed = (column: number): boolean => extent(column) > 0 && extent(column) < Infinity;
  return units.map((unit, column) => unit || (isBoxed(column) ? coarsePower(extent(column)) : 1));
}

function nonZeroSize(bound: number): number {
  return Math.abs(bound) || Infinity;
}

/** The nearest power of 16: coarse, so that small changes to a model leave its units, and a warm start, alone. */
function coarsePower(size: number): number {
  return 16 ** Math.max(-250, Math.min(250, Math.round(Math.log2(size) / 4)));
}
