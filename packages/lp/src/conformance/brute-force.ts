import { type ModelData, objectiveOf } from "../model-data.js";

/** The optimum of a model whose columns are all integer and bounded, or `Infinity`. It is exact on whole data. */
export function bruteForceMilp(data: ModelData, costOf = (point: number[]) => objectiveOf(data, point)): number {
  const rows = denseRows(data);
  const point = Array.from(data.lower);
  let best = Infinity;
  for (;;) {
    if (rows.every((row, i) => isBetween(dot(row, point), data.rowLower[i], data.rowUpper[i], 0))) {
      best = Math.min(best, costOf(point));
    }
    const column = point.findIndex((value, j) => value < data.upper[j]);
    if (column < 0) return best;
    point[column]++;
    for (let j = 0; j < column; j++) point[j] = data.lower[j];
  }
}

/** Every extreme point of a small LP: the feasible meeting points of as many bounds as there are columns. */
export function extremePoints(data: ModelData): number[][] {
  const unitRows = Array.from(data.costs, (_, i) => Array.from(data.costs, (_, j) => Number(i === j)));
  const rows = [...denseRows(data), ...unitRows];
  const lower = [...data.rowLower, ...data.lower];
  const upper = [...data.rowUpper, ...data.upper];
  const points: number[][] = [];
  const choose = (next: number, equations: number[][]): void => {
    if (equations.length === data.columnCount) {
      const point = solveEquations(equations);
      if (point && rows.every((row, i) => isBetween(dot(row, point), lower[i], upper[i], 1e-9))) points.push(point);
      return;
    }
    for (let i = next; i < rows.length; i++) {
      for (const side of [lower[i], upper[i]].filter(Number.isFinite))
        choose(i + 1, [...equations, [...rows[i], side]]);
    }
  };
  choose(0, []);
  return points;
}

/** Gauss-Jordan elimination. Each equation ends with its right-hand side. */
function solveEquations(equations: readonly number[][]): number[] | undefined {
  let rows = [...equations];
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && Math.abs(row[k]) > 1e-9);
    if (found < 0) return undefined;
    const pivot = rows[found].map((value) => value / rows[found][k]);
    rows[found] = rows[k];
    rows = rows.map((row, i) => (i === k ? pivot : row.map((value, j) => value - row[k] * pivot[j])));
  }
  return rows.map((row) => row[rows.length]);
}

function denseRows(data: ModelData): number[][] {
  return Array.from(data.rowLower, (_, row) => {
    const dense = new Array<number>(data.columnCount).fill(0);
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      dense[data.entryColumns[entry]] = data.entryValues[entry];
    }
    return dense;
  });
}

function dot(row: readonly number[], point: readonly number[]): number {
  return row.reduce((sum, value, column) => sum + value * point[column], 0);
}

function isBetween(value: number, lower: number, upper: number, slack: number): boolean {
  return value >= lower - slack && value <= upper + slack;
}
