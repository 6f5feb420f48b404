import type { ModelData, Row } from "./model-data.js";

/** How far a row with a continuous column may be missed, as a share of its terms. */
export const LP_TOLERANCE = 1e-7;
export const MILP_TOLERANCE = 1e-9;

export interface Violation {
  readonly row: number;
  /** 1 if the row's activity must rise, -1 if it must fall. */
  readonly direction: 1 | -1;
  /** How far it must move, understated so that rounding cannot matter. */
  readonly excess: number;
}

/** Rounds the integer columns and moves every value inside its bounds. Undefined if a value is not finite. */
export function snapToBounds(data: ModelData, values: ArrayLike<number>): Float64Array | undefined {
  const point = new Float64Array(data.columnCount);
  for (let column = 0; column < data.columnCount; column++) {
    if (!Number.isFinite(values[column])) return undefined;
    const value = data.integer[column] ? Math.round(values[column]) : values[column];
    // Adding 0 turns -0 into 0.
    point[column] = Math.min(data.upper[column], Math.max(data.lower[column], value)) + 0;
  }
  return point;
}

/** A row of integer columns gets no tolerance but rounding error: weights of 1e12 that fall 1 short have fallen short. */
export function findViolation(
  data: ModelData,
  point: Float64Array,
  units: Float64Array,
  tolerance: number,
): Violation | undefined {
  for (let row = 0; row < data.rowCount; row++) {
    const activity = new Activity();
    let smallestContinuous = Infinity;
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      const column = data.entryColumns[entry];
      activity.add(data.entryValues[entry] * point[column]);
      if (data.integer[column]) continue;
      smallestContinuous = Math.min(smallestContinuous, Math.abs(data.entryValues[entry]) * units[column]);
    }
    const slack =
      smallestContinuous === Infinity ? activity.error : tolerance * (activity.size + smallestContinuous / 1024);
    const below = data.rowLower[row] - activity.total;
    const above = activity.total - data.rowUpper[row];
    if (below > slack) return { row, direction: 1, excess: (below - 4 * slack) * (1 - 1e-9) };
    if (above > slack) return { row, direction: -1, excess: (above - 4 * slack) * (1 - 1e-9) };
  }
  return undefined;
}

/** Whether bounds cross, or some row is out of reach of its columns' bounds. */
export function isPlainlyInfeasible(data: ModelData): boolean {
  if (data.lower.some((lower, column) => lower > data.upper[column])) return true;
  for (let row = 0; row < data.rowCount; row++) {
    if (data.rowLower[row] > data.rowUpper[row]) return true;
    const least = new Activity();
    const most = new Activity();
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      const column = data.entryColumns[entry];
      const value = data.entryValues[entry];
      least.add(value * (value > 0 ? data.lower[column] : data.upper[column]));
      most.add(value * (value > 0 ? data.upper[column] : data.lower[column]));
    }
    if (most.total < data.rowLower[row] - most.error || least.total > data.rowUpper[row] + least.error) return true;
  }
  return false;
}

/**
 * For a point that misses a row of integer columns: some column must move the helpful way. That is a linear row,
 * with unit coefficients that no tolerance blurs, if each such column sits at its other bound.
 */
export function coverCut(data: ModelData, point: Float64Array, { row, direction, excess }: Violation): Row | undefined {
  const moves: { column: number; sign: number; gain: number }[] = [];
  for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
    const column = data.entryColumns[entry];
    const sign = Math.sign(data.entryValues[entry]) * direction;
    const [from, to] = sign > 0 ? [data.lower[column], data.upper[column]] : [data.upper[column], data.lower[column]];
    if (point[column] === to) continue;
    if (!data.integer[column] || point[column] !== from) return undefined;
    moves.push({ column, sign, gain: Math.abs(data.entryValues[entry] * (to - from)) });
  }

  // Moves that fall short even together can be left out, which makes the cut stronger.
  let gained = 0;
  const needed = moves
    .sort((a, b) => a.gain - b.gain)
    .filter(({ gain }) => {
      gained += gain;
      return gained >= excess;
    });
  return {
    columns: needed.map(({ column }) => column),
    coefficients: needed.map(({ sign }) => sign),
    lower: needed.reduce((sum, { column, sign }) => sum + sign * point[column], 1),
    upper: Infinity,
  };
}

class Activity {
  total = 0;
  size = 0;
  #terms = 0;
  #whole = true;

  add(term: number): void {
    if (term === 0) return;
    this.total += term;
    this.size += Math.abs(term);
    this.#terms++;
    this.#whole &&= Number.isInteger(term);
  }

  /** The most that rounding can have done, to the sum or to decimal data: 0.7 + 0.1 reaches 0.8. */
  get error(): number {
    return this.#whole && this.size <= Number.MAX_SAFE_INTEGER ? 0 : (this.#terms + 1) * Number.EPSILON * this.size;
  }
}
