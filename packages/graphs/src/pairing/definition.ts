import type { ChosenEdge, Id } from "@minnorm/reduction/authoring";
import {
  cellElements,
  counted,
  type Definition,
  type Draft,
  edgeElements,
  InputError,
  type InstanceOf,
  MAXIMIZE,
  namesOrNumbers,
  randomPoints,
  roundedDistances,
  type Sources,
  schema,
  shortList,
} from "@minnorm/reduction/definition";
import { PARTIAL } from "../partial-setting.js";

const SHARED = {
  /** The names of a matrix's rows and columns; or with `edges`, nodes that exist even if no edge touches them. */
  nodes: schema.names,
  /** Make as many pairs as possible, instead of failing when someone would be left out. */
  partial: schema.optional(schema.flag),
  /** The numbers are scores: lift the lowest. */
  maximize: schema.optional(schema.flag),
};

/** `costs` is symmetric, and its diagonal is ignored. With n nodes, the pair of r and c > r is element `r * n + c`. */
export const PAIRING = [
  { costs: schema.matrix, ...SHARED },
  { edges: schema.GRAPH.edges, ...SHARED },
] as const;
type Form = (typeof PAIRING)[number];

export type PairingInstance = InstanceOf<Form>;

export interface PairingSolution {
  readonly pairs: readonly ChosenEdge[];
  /** Only under `partial`. */
  readonly unmatched: readonly Id[];
}

type Table = Sources["matrix"];

/** A side that has no names is numbered from 1. The columns may come in another order than the rows. */
function inRowOrder({ costs, rows, columns }: Table): Table["costs"] {
  const isNamed = typeof rows[0] === "string" && typeof columns[0] === "string";
  if (!isNamed || rows.every((name, i) => name === columns[i])) return costs;
  const places = new Map(columns.map((name, place) => [name, place]));
  const stranger = rows.find((name) => !places.has(name));
  if (stranger === undefined) return costs.map((row) => rows.map((name) => row[places.get(name) as number]));
  const fix = "give both sides the same names, or to match rows with columns, --problem assignment";
  throw new InputError(`the row ${JSON.stringify(stranger)} has no column of its name; ${fix}`);
}

/** Tables of distances often leave one side of the diagonal empty. */
function fromMatrix(table: Table): Draft<Form> {
  const { rows, columns } = table;
  if (rows.length !== columns.length) {
    const size = `${counted(rows.length, "row")} and ${counted(columns.length, "column")}`;
    const fix = 'give each pair\'s cost, in a square table or in a list headed "from,to,cost"';
    throw new InputError(`a table of ${size} states no pairing; ${fix}`);
  }
  const cells = inRowOrder(table);
  const isEmpty = (side: number): boolean =>
    cells.every((row, r) => row.every((cell, c) => cell === null || Math.sign(c - r) !== side));
  const isTriangle = isEmpty(1) || isEmpty(-1);
  return {
    costs: cells.map((row, r) => row.map((cell, c) => cell ?? (r === c ? 0 : isTriangle ? cells[c][r] : null))),
    nodes: typeof rows[0] === "string" ? rows : columns,
  };
}

export const pairingDefinition: Definition<"pairing", Form, PairingSolution> = {
  name: "pairing",
  description: "a partner for every node",
  packageName: "@minnorm/graphs",
  forms: PAIRING,
  settings: [MAXIMIZE, PARTIAL],
  from: { matrix: fromMatrix, network: ({ edges, nodes }) => ({ edges, nodes }) },
  generator: {
    unit: "points, rounded up to an even number",
    maxSize: 3000,
    generate(size, random) {
      const points = randomPoints(size + (size % 2), random);
      return { costs: roundedDistances(points, points) };
    },
  },
  present({ costs, edges, nodes }) {
    const names = namesOrNumbers(nodes, costs?.length ?? 0);
    return {
      // A pair's cost stands in two cells, so neither can be edited alone.
      ...(costs ? cellElements(undefined, names, names) : edgeElements(edges)),
      isUnordered: true,
      noun: ["pair"],
      headings: ["from", "to"],
      summary: () =>
        costs ? `a pairing of ${counted(costs.length, "node")}` : `a pairing, among ${counted(edges.length, "edge")}`,
      remarks: ({ unmatched }) => (unmatched.length > 0 ? [`Unmatched: ${shortList(unmatched)}`] : []),
    };
  },
  load: async () => (await import("./pairing.js")).pairing,
};
