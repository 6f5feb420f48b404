// The shape of each JSON instance. What the fields mean together is for the problem's factory to check.
import * as z from "zod";
import { METRICS, type ProblemName } from "../instance.js";
import { listOf } from "../messages.js";

const EXACT = "is too large for a number to hold exactly; put it in quotes";

const id = z.union(
  [z.string(), z.number().min(Number.MIN_SAFE_INTEGER, EXACT).max(Number.MAX_SAFE_INTEGER, EXACT)],
  "must be a string or a number",
);
const ids = z.array(id).optional();
const flag = z.boolean().optional();
const numbers = z.array(z.number());
const costed = { cost: z.number(), id: id.optional() };
const edges = z.array(z.strictObject({ from: id, to: id, ...costed }));

const points = z.array(z.tuple([z.number(), z.number()])).optional();
const matrix = z.array(z.array(z.number().nullable())).optional();

const route = z.strictObject({
  edges,
  nodes: ids,
  source: id.optional(),
  target: id.optional(),
  directed: flag,
  zones: ids,
});

/** Without `problem` and `version`, which all share. */
export const SCHEMAS: Readonly<Record<ProblemName, z.ZodObject>> = {
  path: route,
  cut: route,
  "spanning-tree": z.strictObject({ edges, nodes: ids, maximize: flag }),
  assignment: z.strictObject({
    costs: matrix,
    edges: edges.optional(),
    rows: ids,
    columns: ids,
    rowCapacity: z.union([z.number(), numbers], "must be a number, or a list of one a row").optional(),
    partial: flag,
    maximize: flag,
  }),
  "set-cover": z.strictObject({ sets: z.array(z.strictObject({ covers: z.array(id), ...costed })), universe: ids }),
  "vertex-cover": z.strictObject({
    vertices: z.array(z.strictObject({ id, cost: z.number() })),
    edges: z.array(z.strictObject({ from: id, to: id })),
  }),
  "interval-cover": z.strictObject({
    intervals: z.array(z.strictObject({ start: z.number(), end: z.number(), ...costed })),
    target: z.tuple([z.number(), z.number()]),
  }),
  "knapsack-cover": z.strictObject({
    items: z.array(z.strictObject({ weights: numbers, ...costed })),
    demand: numbers.optional(),
    dimensions: ids,
  }),
  clustering: z.strictObject({
    k: z.number().optional(),
    distances: matrix,
    points,
    sitePoints: points,
    metric: z.enum(METRICS, `must be ${listOf(METRICS)}`).optional(),
    clients: ids,
    sites: ids,
  }),
  "steiner-tree": z.strictObject({ edges, nodes: ids, terminals: ids }),
};

/** The problems that have two forms, and the field that only each form has. */
export const EITHER_FIELD: Readonly<Partial<Record<ProblemName, readonly [string, string]>>> = {
  assignment: ["costs", "edges"],
  clustering: ["distances", "points"],
};

/** The fields that only one problem has. */
export const TELLING_FIELDS: ReadonlyMap<string, ProblemName> = new Map([
  ["costs", "assignment"],
  ["sets", "set-cover"],
  ["vertices", "vertex-cover"],
  ["intervals", "interval-cover"],
  ["items", "knapsack-cover"],
  ["distances", "clustering"],
  ["points", "clustering"],
  ["terminals", "steiner-tree"],
]);
