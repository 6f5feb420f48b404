// What the problems on a matrix of costs share.
import type { Place } from "../state.ts";

type Matrix = readonly ArrayLike<number | null>[];

export function distancesBetween(rows: readonly Place[], columns: readonly Place[]): number[][] {
  return rows.map(([, x, y]) => columns.map(([, u, v]) => Math.round(Math.hypot(x - u, y - v))));
}

/** A copy with a new cost for one element. */
export function withCell(matrix: Matrix, element: number, cost: number): (number | null)[][] {
  const width = matrix[0].length;
  const copy = matrix.map((row) => Array.from(row));
  copy[Math.floor(element / width)][element % width] = cost;
  return copy;
}
