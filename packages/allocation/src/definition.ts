import type { Id, Pair } from "@minnorm/reduction/authoring";
import {
  type Definition,
  type Draft,
  type InstanceOf,
  MAXIMIZE,
  pairPresentation,
  randomPoints,
  roundedDistances,
  schema,
} from "@minnorm/reduction/definition";
import { parseGroups } from "./groups-table.js";
import { limitsOf, parseQuotas, QUOTAS, showQuotas } from "./quotas.js";

const SHARED = {
  /** Names. With `edges`, they also declare rows and columns that no edge touches, and fix their order. */
  rows: schema.names,
  columns: schema.names,
  /** How many pairs each row is in. Default: any number. */
  perRow: schema.optional(QUOTAS),
  perColumn: schema.optional(QUOTAS),
  /** Disjoint sets of columns, each of which is in at most `max` pairs altogether. */
  groups: schema.optional(
    schema.list(schema.record({ name: schema.id, columns: schema.list(schema.id), max: schema.whole })),
  ),
  /** The norm is of each row's or each column's total, not of single pairs. */
  totals: schema.optional(schema.choice("rows", "columns")),
  /** The numbers are scores: lift the lowest. */
  maximize: schema.optional(schema.flag),
};

/** The cell in row r and column c of `costs` is element `r * columns + c`. In `edges`, `from` is a row. */
export const ALLOCATION = [
  { costs: schema.matrix, ...SHARED },
  { edges: schema.GRAPH.edges, ...SHARED },
] as const;
type Form = (typeof ALLOCATION)[number];

export type AllocationInstance = InstanceOf<Form>;

export interface AllocationSolution {
  /** By row, then by column. */
  readonly pairs: readonly Pair[];
  /** With `totals`: one for each row, or for each column, in their order. */
  readonly totals?: readonly { readonly name: Id; readonly total: number }[];
}

function columnsOf({ costs, edges = [], columns }: Draft<Form>): readonly Id[] {
  return columns ?? (costs ? [...(costs[0] ?? []).keys()] : [...new Set(edges.map(({ to }) => to))]);
}

function warningsOf({ perRow = {}, perColumn = {}, totals, maximize }: Draft<Form>, norm: string): string[] {
  const [ofRows, ofColumns] = [perRow, perColumn].map((quotas) => [quotas].flat().map(limitsOf));
  if (!maximize && [...ofRows, ...ofColumns].every(({ min }) => min === 0)) {
    return ["No row or column needs a pair. To ask for some, give --per-row 1 or --per-column 1."];
  }
  if (totals || norm === "sum" || ofRows.every(({ max }) => max <= 1)) return [];
  return [
    "The norm is of single pairs. For that of each row's or column's total, give --totals rows or --totals columns.",
  ];
}

export const allocationDefinition: Definition<"allocation", Form, AllocationSolution> = {
  name: "allocation",
  description: "pairs of a row and a column, within quotas",
  packageName: "@minnorm/allocation",
  forms: ALLOCATION,
  settings: [
    MAXIMIZE,
    {
      name: "perRow",
      label: "Pairs for each row",
      help: "pairs for each row, as in 3, 0..20 or 2.., or a list of one each",
      argument: "quota",
      parse: parseQuotas,
      show: ({ perRow }) => showQuotas(perRow),
    },
    {
      name: "perColumn",
      label: "Pairs for each column",
      help: "the same for each column",
      argument: "quota",
      parse: parseQuotas,
      show: ({ perColumn }) => showQuotas(perColumn),
    },
    {
      name: "groups",
      label: "Groups",
      help: "a table of name, max and columns, for columns that share a limit",
      argument: "file",
      parseTable: (rows, instance) => parseGroups(rows, columnsOf(instance)),
    },
    {
      name: "totals",
      label: "Totals",
      help: "rows or columns: the norm is of each one's total, not of single pairs",
      argument: "side",
      suggest: () => ["rows", "columns"],
    },
  ],
  from: {
    matrix: (matrix) => matrix,
    pairs: (pairs) => pairs,
    quotas: (table) => table,
  },
  impliedBy: ["perRow", "perColumn", "groups", "totals", "quotas"],
  generator: {
    unit: "rows, with a column for every five",
    maxSize: 5000,
    generate: (size, random) => ({
      perRow: 1,
      perColumn: { max: 6 },
      costs: roundedDistances(randomPoints(size, random), randomPoints(Math.ceil(size / 5), random)),
    }),
  },
  present: (instance) => ({
    ...pairPresentation("an allocation", instance),
    listed: ({ pairs }) => pairs,
    warnings: (norm) => warningsOf(instance, norm),
  }),
  load: async () => (await import("./allocation.js")).allocation,
};
