import type { Pair } from "@minnorm/reduction/authoring";
import {
  type Definition,
  type Id,
  type InstanceOf,
  MAXIMIZE,
  pairPresentation,
  parseNumber,
  randomPoints,
  roundedDistances,
  type Schema,
  schema,
  shortList,
} from "@minnorm/reduction/definition";
import { PARTIAL } from "../partial-setting.js";

/** In code, `Infinity` is no limit. */
const capacity: Schema<number> = {
  ...schema.whole,
  accepts: (value) => value === Infinity || schema.whole.accepts(value),
  faultInJson: (value) => (value === Infinity ? "must be a finite number" : undefined),
};

const SHARED = {
  /** Names. With `edges`, they also declare rows and columns that no edge touches, and fix their order. */
  rows: schema.names,
  columns: schema.names,
  /** Every column is served, and each row serves at most this many: one number, or one a row. */
  rowCapacity: schema.optional(schema.oneOrList(capacity)),
  /** Make as many pairs as possible, instead of failing when not all can be made. */
  partial: schema.optional(schema.flag),
  /** The numbers are scores: lift the lowest. */
  maximize: schema.optional(schema.flag),
};

/** The cell in row r and column c of `costs` is element `r * columns + c`. In `edges`, `from` is a row. */
export const ASSIGNMENT = [
  { costs: schema.matrix, ...SHARED },
  { edges: schema.GRAPH.edges, ...SHARED },
] as const;
type Form = (typeof ASSIGNMENT)[number];

export type DenseAssignmentInstance = InstanceOf<(typeof ASSIGNMENT)[0], Form>;
export type SparseAssignmentInstance = InstanceOf<(typeof ASSIGNMENT)[1], Form>;
export type AssignmentInstance = DenseAssignmentInstance | SparseAssignmentInstance;

export interface AssignmentSolution {
  /** By row, then by column. */
  readonly pairs: readonly Pair[];
  readonly unmatchedRows: readonly Id[];
  readonly unmatchedColumns: readonly Id[];
}

export const assignmentDefinition: Definition<"assignment", Form, AssignmentSolution> = {
  name: "assignment",
  description: "pairs of a row and a column",
  packageName: "@minnorm/graphs",
  forms: ASSIGNMENT,
  settings: [
    MAXIMIZE,
    PARTIAL,
    {
      name: "rowCapacity",
      label: "Row capacity",
      help: "serve every column, with at most n a row",
      argument: "n",
      parse: (text) => (text.includes(",") ? text.split(",").map(parseNumber) : parseNumber(text)),
    },
  ],
  from: { matrix: (matrix) => matrix, pairs: (pairs) => pairs },
  impliedBy: ["costs", "matrix", "pairs"],
  methods: [
    {
      name: "near-matching",
      promise: "a factor of 8 + epsilon; may leave pairs out",
      options: ["epsilon", "guesses", "trace", "unmatched"],
    },
  ],
  generator: {
    unit: "rows, and as many columns",
    maxSize: 3000,
    generate: (size, random) => ({ costs: roundedDistances(randomPoints(size, random), randomPoints(size, random)) }),
  },
  present: (instance) => ({
    ...pairPresentation("an assignment", instance),
    listed: ({ pairs }) => pairs,
    warnings(norm) {
      const limits = [instance.rowCapacity ?? []].flat();
      if (norm === "sum" || !limits.some((most) => most > 1)) return [];
      const perRow = limits.length === 1 ? `0..${limits[0] < Infinity ? limits[0] : ""}` : "0..A,0..B,…";
      return [
        `The norm is of single pairs, not of each row's total. For fair workloads, give --per-column 1 ` +
          `--per-row ${perRow} --totals rows in place of --row-capacity.`,
      ];
    },
    remarks: ({ unmatchedRows, unmatchedColumns }) => [
      ...(unmatchedRows.length > 0 ? [`Unmatched rows: ${shortList(unmatchedRows)}`] : []),
      ...(unmatchedColumns.length > 0 ? [`Unmatched columns: ${shortList(unmatchedColumns)}`] : []),
    ],
  }),
  load: async () => (await import("./assignment.js")).assignment,
};
