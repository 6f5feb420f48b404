// From a matrix of costs to an instance. One whose rows and columns are the same things may mean more than it says.
import type { Definition, Id, Sources } from "@minnorm/reduction/definition";
import { forbiddenNotes } from "./csv/costs.js";
import { contentsOf, takes } from "./problems.js";
import type { Contents } from "./reader.js";

type Matrix = Sources["matrix"];
export type Quotas = Pick<Sources["quotas"], "perRow" | "perColumn">;

export function isAmongOneSet({ rows, columns }: Matrix): boolean {
  const same = (name: Id, at: number): boolean => String(name) === String(columns[at]);
  return rows.length > 1 && rows.length === columns.length && rows.every(same);
}

/** A triangle with no diagonal lacks its first place down the side, and its last along the top. */
function unstaggered(matrix: Matrix): Matrix {
  const { costs, rows, columns } = matrix;
  const isStaggered =
    rows.length === columns.length &&
    rows.length > 1 &&
    rows.slice(0, -1).every((name, at) => name === columns[at + 1]);
  if (!isStaggered || !costs.every((row, r) => row.every((cell, c) => (cell === null) === c > r))) return matrix;
  const places = [columns[0], ...rows];
  return {
    costs: places.map((_, r) => places.map((_, c) => costs[r - 1]?.[c] ?? null)),
    rows: places,
    columns: places,
  };
}

/** A table of distances often leaves one side of its diagonal empty or, between points, at 0. */
export function mirrored(given: Matrix, problem: Definition, notes: string[]): Matrix {
  const matrix = unstaggered(given);
  const { costs } = matrix;
  const zeroIsEmpty = takes(problem, "points");
  // With costs on the diagonal it is no table of distances, and the empty side forbids its pairs.
  if (takes(problem, "pairs") && !zeroIsEmpty && costs.some((row, r) => row[r])) return given;
  const isEmpty = (cell: number | null): boolean => cell === null || (zeroIsEmpty && cell === 0 && costs.length > 2);
  const holds = (side: number, empty: boolean): boolean =>
    costs.every((row, r) => row.every((cell, c) => Math.sign(c - r) !== side || isEmpty(cell) === empty));
  if (!isAmongOneSet(matrix) || ![1, -1].some((side) => holds(side, true) && holds(-side, false))) return given;
  notes.push("One side of the diagonal is empty, and was filled in from the other.");
  return {
    ...matrix,
    costs: costs.map((row, r) => row.map((cell, c) => (r === c ? (cell ?? 0) : isEmpty(cell) ? costs[c][r] : cell))),
  };
}

/** With the columns in the order of the rows, if they have the same names. */
export function aligned(matrix: Matrix): Matrix {
  const { costs, rows, columns } = matrix;
  const places = new Map(columns.map((name, at) => [name, at]));
  if (rows.length !== columns.length || !rows.every((name) => places.has(name))) return matrix;
  return { costs: costs.map((row) => rows.map((name) => row[places.get(name) as number])), rows, columns: rows };
}

/** A square table as a network, in which 0 is no edge. If it is symmetric, each edge is listed once. */
export function adjacencyOf({ costs, rows }: Matrix): Sources["network"] {
  const directed = costs.some((row, r) => row.some((cell, c) => (cell || 0) !== (costs[c][r] || 0)));
  const edges = costs.flatMap((row, r) =>
    row.flatMap((cost, c) => (cost && (directed ? r !== c : r < c) ? { from: rows[r], to: rows[c], cost } : [])),
  );
  return { edges, nodes: rows, directed };
}

/** `lineOf` gives the line of a row, and of the header for -1. */
export function matrixContents(
  problem: Definition,
  matrix: Matrix,
  notes: string[],
  lineOf: (row: number) => number | undefined,
  quotas?: Quotas,
): Contents {
  const source = quotas
    ? ({ kind: "quotas", ...matrix, ...quotas } as const)
    : ({ kind: "matrix", ...matrix } as const);
  const { instance } = contentsOf(problem, { source, notes, lineOf: () => undefined });
  const { costs } = matrix;
  if (
    takes(problem, "pairs") &&
    !takes(problem, "points") &&
    isAmongOneSet(matrix) &&
    costs.every((row, r) => row[r] === 0)
  ) {
    notes.push(
      "Rows and columns look like the same things, each free to pair with itself. To pair them up, give --problem pairing.",
    );
  }
  const holds = (value: number): boolean => costs.some((row) => row.includes(value));
  if (
    !takes(problem, "points") &&
    costs.every((row) => row.every((cell) => cell === 0 || cell === 1)) &&
    holds(0) &&
    holds(1)
  ) {
    notes.push("Every cell is 0 or 1. If 0 means that the pair is not allowed, give --missing 0.");
  }
  // Each problem has its own names for the three lists, and may have filled cells in.
  const cells = Object.values(instance).find((field) => Array.isArray(field) && Array.isArray(field[0])) ?? costs;
  let forbidden = 0;
  for (const row of cells as Matrix["costs"]) for (const cost of row) if (cost === null) forbidden++;
  notes.push(...forbiddenNotes(forbidden));
  return {
    instance,
    notes,
    lineOf([field, row]) {
      const list = instance[field];
      return list === matrix.columns
        ? lineOf(-1)
        : list === cells || list === matrix.rows
          ? lineOf(Number(row))
          : undefined;
    },
  };
}
