import type {
  AssignmentInstance,
  AssignmentSolution,
  CutSolution,
  PathSolution,
  RouteInstance,
  SpanningTreeInstance,
  SpanningTreeSolution,
} from "@minnorm/graphs";
import type { SteinerTreeInstance, SteinerTreeSolution } from "@minnorm/steiner";
import { gridCut, gridRoute, gridSteinerTree, gridTree, planeAssignment } from "../generators/graphs.js";
import { counted, shortList } from "../output/wording.js";
import type { Presentation, ProblemEntry, Setting } from "./entry.js";

const EDGES: Omit<Presentation<SpanningTreeSolution>, "summary"> = {
  noun: ["edge"],
  headings: ["from", "to"],
  items: ({ edges }) => edges.map((edge) => ({ ...edge, names: [edge.from, edge.to] })),
};

const ROUTE_SETTINGS: readonly Setting[] = [
  { flag: "from", field: "source", required: true },
  { flag: "to", field: "target", required: true },
  { flag: "undirected", field: "directed", value: () => false },
];

function network({ edges, directed = true }: RouteInstance): string {
  return counted(edges.length, directed ? "directed edge" : "undirected edge");
}

export const pathEntry: ProblemEntry<RouteInstance, PathSolution> = {
  description: "a route from a source to a target",
  generator: gridRoute,
  settings: ROUTE_SETTINGS,
  create: async (instance) => (await import("@minnorm/graphs")).path(instance),
  present: (instance) => ({
    ...EDGES,
    summary: `a path from ${instance.source} to ${instance.target}, among ${network(instance)}`,
    remarks: ({ route }) => [
      `Route: ${(route.length > 26 ? [...route.slice(0, 10), "…", ...route.slice(-10)] : route).join(" → ")}`,
    ],
  }),
};

export const cutEntry: ProblemEntry<RouteInstance, CutSolution> = {
  description: "edges that part a source from a target",
  generator: gridCut,
  settings: ROUTE_SETTINGS,
  create: async (instance) => (await import("@minnorm/graphs")).cut(instance),
  present: (instance) => ({
    ...EDGES,
    summary: `a cut between ${instance.source} and ${instance.target}, among ${network(instance)}`,
    remarks: ({ sourceSide, targetSide }) => [
      `Source side: ${shortList(sourceSide)}`,
      `Target side: ${shortList(targetSide)}`,
    ],
  }),
};

export const treeEntry: ProblemEntry<SpanningTreeInstance, SpanningTreeSolution> = {
  description: "edges that connect all nodes",
  generator: gridTree,
  settings: [{ flag: "maximize", field: "maximize" }],
  create: async (instance) => (await import("@minnorm/graphs")).spanningTree(instance),
  present: ({ edges }) => ({ ...EDGES, summary: `a spanning tree, among ${counted(edges.length, "edge")}` }),
};

export const assignmentEntry: ProblemEntry<AssignmentInstance, AssignmentSolution> = {
  description: "pairs of a row and a column",
  generator: planeAssignment,
  settings: [
    { flag: "maximize", field: "maximize" },
    { flag: "partial", field: "partial" },
    { flag: "rowCapacity", field: "rowCapacity" },
  ],
  create: async (instance) => (await import("@minnorm/graphs")).assignment(instance),
  present: ({ costs, edges, rows, rowCapacity = 1 }) => ({
    summary: costs
      ? `an assignment of ${counted(costs.length, "row")} to ${counted(costs[0]?.length ?? 0, "column")}`
      : `an assignment, among ${counted(edges.length, "allowed pair")}`,
    noun: ["pair"],
    headings: ["row", "column"],
    items: ({ pairs }) => pairs.map((pair) => ({ ...pair, names: [pair.row, pair.column] })),
    isPartial({ pairs }) {
      // The rows in the order of their capacities: those declared, then the others as they first appear.
      const order = [...(rows ?? costs?.keys() ?? []), ...(edges ?? []).map(({ from }) => from)].map(String);
      const capacityOf = (index: number): number =>
        typeof rowCapacity === "number" ? rowCapacity : rowCapacity[index];
      const room = new Map([...new Set(order)].map((row, index) => [row, capacityOf(index)]));
      for (const { row } of pairs) room.set(String(row), (room.get(String(row)) ?? 0) - 1);
      const columns = new Set(pairs.map(({ column }) => column));
      return columns.size === pairs.length && [...room.values()].every((left) => left >= 0);
    },
    remarks: ({ unmatchedRows, unmatchedColumns }) => [
      ...(unmatchedRows.length > 0 ? [`Unmatched rows: ${shortList(unmatchedRows)}`] : []),
      ...(unmatchedColumns.length > 0 ? [`Unmatched columns: ${shortList(unmatchedColumns)}`] : []),
    ],
  }),
};

export const steinerTreeEntry: ProblemEntry<SteinerTreeInstance, SteinerTreeSolution> = {
  description: "edges that connect the terminals",
  generator: gridSteinerTree,
  settings: [
    {
      flag: "terminals",
      field: "terminals",
      required: true,
      noun: "terminals",
      value: (given) => given.split(",").map((name) => name.trim()),
    },
  ],
  create: async (instance) => (await import("@minnorm/steiner")).steinerTree(instance),
  present: ({ edges, terminals }) => ({
    ...EDGES,
    summary: `a tree that joins ${counted(new Set(terminals.map(String)).size, "terminal")}, among ${counted(edges.length, "edge")}`,
    remarks: ({ steinerNodes }) => (steinerNodes.length > 0 ? [`Other nodes used: ${shortList(steinerNodes)}`] : []),
  }),
};
