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

/** A side that has no names is numbered from 1. The columns may come in another order than the rows. */
function fromMatrix({ costs, rows, columns }: Sources["matrix"]): Draft<Form> {
  const [nodes, others] = typeof rows[0] === "string" ? [rows, columns] : [columns, rows];
  const isAligned = typeof others[0] !== "string" || rows.every((name, i) => name === columns[i]);
  if (isAligned || rows.length !== columns.length) return { costs, nodes };
  const places = new Map(columns.map((name, place) => [name, place]));
  const stranger = rows.find((name) => !places.has(name));
  if (stranger === undefined)
    return { costs: costs.map((row) => rows.map((name) => row[places.get(name) as number])), nodes };
  const fix = "give both sides the same names, or to match rows with columns, --problem assignment";
  throw new InputError(`the row ${JSON.stringify(stranger)} has no column of its name; ${fix}`);
}

/** A pair that is listed both ways may hold each one's own cost, and taking the lesser would ignore one of them. */
function fromNetwork({ edges, nodes }: Sources["network"]): Draft<Form> {
  const listed = new Map(edges.map(({ from, to, cost }) => [JSON.stringify([from, to]), cost]));
  for (const { from, to, cost } of edges) {
    const back = listed.get(JSON.stringify([to, from])) ?? cost;
    if (back === cost || from === to) continue;
    const pair = `${JSON.stringify(from)} and ${JSON.stringify(to)}`;
    throw new InputError(
      `${pair} are listed both ways, at ${cost} and at ${back}; a pair has one cost, so keep one line`,
    );
  }
  return { edges, nodes };
}

export const pairingDefinition: Definition<"pairing", Form, PairingSolution> = {
  name: "pairing",
  description: "a partner for every node",
  packageName: "@minnorm/graphs",
  forms: PAIRING,
  settings: [MAXIMIZE, { name: "partial", label: "Allow a partial matching", help: "make as many pairs as possible" }],
  from: { matrix: fromMatrix, network: fromNetwork },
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
      noun: ["pair"],
      headings: ["from", "to"],
      summary: () =>
        costs
          ? `a pairing of ${counted(costs.length, "node")}`
          : `a pairing, among ${counted(edges.length, "allowed pair")}`,
      remarks: ({ unmatched }) => (unmatched.length > 0 ? [`Unmatched: ${shortList(unmatched)}`] : []),
    };
  },
  load: async () => (await import("./pairing.js")).pairing,
};
