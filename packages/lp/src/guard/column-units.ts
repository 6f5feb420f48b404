/**
 * Solvers apply absolute tolerances, so a continuous column whose values are near 1e12 or 1e-12 must change units.
 * Its size is the most that a row can ask of it or, if none asks, the least that a row allows it. Bounds only cap
 * the guess, because a loose bound says nothing of the values that matter. Too large a unit blurs rows, which the
 * check of each point catches; too small a one would hide the column's cost from the solver.
 */
import type { ModelData } from "../model-data.js";

/** How many rows away from a column of known size a guess can travel. */
const PASSES = 3;

/** A power of two for each column, 1 for an integer one. */
export function columnUnits(data: ModelData): Float64Array {
  const { columnCount, rowStarts, entryColumns, entryValues } = data;
  // 0 stands for not yet known.
  const units = Float64Array.from(data.integer);
  const extents = data.lower.map((lower, column) => Math.max(Math.abs(lower), Math.abs(data.upper[column])));

  // Sizes spread from the integer columns first: a row's own bound, such as 0 plus a slack, says less.
  const spreading = units.includes(1) ? PASSES : 0;
  for (let pass = 0; pass < spreading + PASSES && units.includes(0); pass++) {
    const isReached = new Uint8Array(columnCount).fill(+(pass >= spreading));
    const asked = new Float64Array(columnCount);
    const allowed = new Float64Array(columnCount).fill(Infinity);
    for (let row = 0; row < data.rowCount; row++) {
      const [lower, upper] = [data.rowLower[row], data.rowUpper[row]];
      let known = 0;
      for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        const column = entryColumns[entry];
        known = Math.max(known, Math.abs(entryValues[entry]) * Math.min(units[column], extents[column]));
      }
      for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        const column = entryColumns[entry];
        if (units[column] !== 0) continue;
        if (known > 0) isReached[column] = 1;
        const size = Math.abs(entryValues[entry]);
        // The row's bounds as the column sees them: one that pushes it up, and one that holds it down.
        const [floor, roof] = entryValues[entry] > 0 ? [lower, upper] : [-upper, -lower];
        if (floor > -Infinity) asked[column] = Math.max(asked[column], Math.max(known, floor) / size);
        if (roof === Infinity) continue;
        if (data.lower[column] < 0) asked[column] = Math.max(asked[column], Math.max(known, -roof) / size);
        allowed[column] = Math.min(allowed[column], Math.max(known, Math.abs(roof)) / size || Infinity);
      }
    }
    for (let column = 0; column < columnCount; column++) {
      const guess = asked[column] || allowed[column];
      if (units[column] === 0 && isReached[column] && guess < Infinity)
        units[column] = coarsePower(Math.min(guess, extents[column] || guess));
    }
  }
  return units.map((unit, j) => unit || (extents[j] > 0 && extents[j] < Infinity ? coarsePower(extents[j]) : 1));
}

/** The nearest power of 16: coarse, so that small changes to a model leave its units, and a warm start, alone. */
function coarsePower(size: number): number {
  return 16 ** Math.max(-250, Math.min(250, Math.round(Math.log2(size) / 4)));
}
