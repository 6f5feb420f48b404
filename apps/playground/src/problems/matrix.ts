// What the problems on a matrix of costs share.
import type { Place } from "../state.ts";

export function distancesBetween(rows: readonly Place[], columns: readonly Place[]): number[][] {
  return rows.map(([, x, y]) => columns.map(([, u, v]) => Math.round(Math.hypot(x - u, y - v))));
}
