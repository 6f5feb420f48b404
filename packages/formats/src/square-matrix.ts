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

/** A table of distances often leaves one side of its diagonal empty, and the diagonal too. */
export function mirrored(matrix: Matrix, notes: string[]): Matrix {
  const { costs } = matrix;
  const holds = (side: number, isEmpty: boolean): boolean =>
    costs.every((row, r) => row.every((cell, c) => Math.sign(c - r) !== side || (cell === null) === isEmpty));
  const isHalf = isAmongOneSet(matrix) && [1, -1].some((side) => holds(side, true) && holds(-side, false));
  if (!isHalf) return matrix;
  notes.push("One side of the diagonal is empty, and was filled in from the other.");
  return { ...matrix, costs: costs.map((row, r) => row.map((cell, c) => cell ?? (r === c ? 0 : costs[c][r]))) };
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
