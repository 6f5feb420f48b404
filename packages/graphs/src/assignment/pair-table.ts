import { type ElementPlace, InputError } from "@minnorm/reduction";
import { CostMatrix, EdgeList, type Id, readNames, readNamesFor, showName } from "@minnorm/reduction/authoring";
import type { AssignmentInstance, DenseAssignmentInstance, Pair, SparseAssignmentInstance } from "./definition.js";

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
  return instance.edges === undefined ? readMatrix(instance) : readEdges(instance);
}

function readMatrix(instance: DenseAssignmentInstance): PairTable {
  const { costs, rowCount, columnCount: width } = new CostMatrix(instance.costs, "costs", instance.columns?.length);
  const rows = readNamesFor(instance.rows, "rows", rowCount);
  const columns = readNamesFor(instance.columns, "columns", width);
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
