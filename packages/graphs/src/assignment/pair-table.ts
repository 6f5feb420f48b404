import { type ElementPlace, InputError } from "@minnorm/reduction";
import { EdgeList, fieldError, readList, readNames, showName } from "@minnorm/reduction/authoring";
import type { AssignmentInstance, DenseAssignmentInstance, Id, SparseAssignmentInstance } from "../instances.js";
import type { Pair } from "../solutions.js";

/** The pairs of a dense or a sparse instance, by element number. */
export interface PairTable {
  readonly rows: readonly Id[];
  readonly columns: readonly Id[];
  readonly rowOf: (element: number) => number;
  readonly columnOf: (element: number) => number;
  /** `Infinity` for a forbidden cell. */
  readonly costs: Float64Array;
  /** The elements are all the cells of a matrix, row by row. */
  readonly isMatrix: boolean;
  describe(element: number): Pair;
  locate(element: number): ElementPlace;
}

export function readPairs(instance: AssignmentInstance): PairTable {
  if ((instance.costs === undefined) === (instance.edges === undefined)) {
    throw new InputError("an assignment needs either costs (a matrix) or edges (a list of pairs); give one of them", {
      path: ["costs"],
    });
  }
  return instance.edges === undefined ? readMatrix(instance) : readEdges(instance);
}

function readMatrixNames(given: readonly Id[] | undefined, field: string, count: number): readonly Id[] {
  if (given === undefined) return Array.from({ length: count }, (_, i) => i);
  const { names } = readNames(given, field);
  if (names.length === count) return names;
  throw new InputError(`${field} has ${names.length} names, but costs has ${count} ${field}; give one name each`, {
    path: [field],
  });
}

function readMatrix(instance: DenseAssignmentInstance): PairTable {
  const matrix = readList(instance.costs, "costs");
  const width = matrix.length > 0 ? readList(matrix[0], "costs", 0).length : (instance.columns?.length ?? 0);
  for (let row = 0; row < matrix.length; row++) {
    const { length } = readList(matrix[row], "costs", row);
    if (length === width) continue;
    throw new InputError(
      `row ${row} has ${length} cost${length === 1 ? "" : "s"}, but row 0 has ${width}; ` +
        "give every row one cost a column, with null for a forbidden pair",
      { path: ["costs", row] },
    );
  }
  const rows = readMatrixNames(instance.rows, "rows", matrix.length);
  const columns = readMatrixNames(instance.columns, "columns", width);
  const costs = new Float64Array(matrix.length * width);
  for (let row = 0; row < matrix.length; row++) copyRow(matrix[row], row, costs.subarray(row * width));

  const rowOf = (element: number): number => Math.floor(element / width);
  const columnOf = (element: number): number => element % width;
  return {
    rows,
    columns,
    rowOf,
    columnOf,
    costs,
    isMatrix: true,
    describe: (e) => ({ row: rows[rowOf(e)], column: columns[columnOf(e)], cost: costs[e], element: e }),
    locate: (e) => ({
      name: `the pair of row ${showName(rows[rowOf(e)])} and column ${showName(columns[columnOf(e)])}`,
      path: ["costs", rowOf(e), columnOf(e)],
    }),
  };
}

function copyRow(cells: ArrayLike<number | null>, row: number, into: Float64Array): void {
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (Number.isFinite(cell)) into[column] = (cell as number) + 0;
    else if (cell === null) into[column] = Infinity;
    else throw fieldError(["costs", row, column], cell, "give a finite number, or null to forbid the pair");
  }
}

function readEdges(instance: SparseAssignmentInstance): PairTable {
  const rows = readNames(instance.rows ?? [], "rows");
  const columns = readNames(instance.columns ?? [], "columns");
  const edges = new EdgeList(instance.edges, rows, columns);
  for (const [field, end, table] of [
    ["rows", "from", rows],
    ["columns", "to", columns],
  ] as const) {
    const declared = instance[field]?.length ?? table.size;
    if (table.size === declared) continue;
    const element = edges[end].indexOf(declared);
    throw new InputError(
      `edge ${element} names ${showName(table.names[declared])}, which is not in ${field}; add it there, or correct it`,
      { path: ["edges", element, end] },
    );
  }
  return {
    rows: rows.names,
    columns: columns.names,
    rowOf: (element) => edges.from[element],
    columnOf: (element) => edges.to[element],
    costs: edges.costs,
    isMatrix: false,
    describe(element: number): Pair {
      const { from, to, ...rest } = edges.describe(element);
      return { row: from, column: to, ...rest };
    },
    locate: (element) => edges.locate(element),
  };
}
