import { InputError } from "@minnorm/norms";
import type { ElementPlace } from "../problem.js";
import { CostMatrix, readNamesFor } from "./cost-matrix.js";
import { type Edge, EdgeList } from "./edge-list.js";
import { readNames } from "./fields.js";
import { type Id, showName } from "./names.js";

interface Sides {
  readonly rows?: readonly Id[];
  readonly columns?: readonly Id[];
}

type Dense = Sides & { readonly costs: readonly ArrayLike<number | null>[]; readonly edges?: undefined };
type Sparse = Sides & { readonly edges: readonly Edge[] };

export interface Pair {
  /** The name, or the number from 0 where there are no names. */
  readonly row: Id;
  readonly column: Id;
  readonly cost: number;
  readonly element: number;
  readonly id?: Id;
}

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

export function readPairs(instance: Dense | Sparse): PairTable {
  return instance.edges === undefined ? readMatrix(instance) : readEdges(instance);
}

function readMatrix(instance: Dense): PairTable {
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

function readEdges(instance: Sparse): PairTable {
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
