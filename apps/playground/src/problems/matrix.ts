// What the problems on a matrix of costs share.
import type { Place } from "../state.ts";

type Matrix = readonly (readonly (number | null)[])[];

export function distancesBetween(rows: readonly Place[], columns: readonly Place[]): number[][] {
  return rows.map(([, x, y]) => columns.map(([, u, v]) => Math.round(Math.hypot(x - u, y - v))));
}

/** A copy with a new cost for one element. */
export function withCell(matrix: Matrix, element: number, cost: number): Matrix {
  const width = matrix[0].length;
  const row = Math.floor(element / width);
  // Not `with`, which throws on a row that is too short; the solver reports that.
  return matrix.with(row, Object.assign([...matrix[row]], { [element % width]: cost }));
}
