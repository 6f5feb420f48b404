import {
  type AssignmentSolution,
  assignment,
  type CutSolution,
  cut,
  type PathSolution,
  path,
  type SpanningTreeSolution,
  spanningTree,
} from "@minnorm/graphs";
import { counted, shortList } from "../output/wording.js";
import type { Presentation, ProblemEntry, Setting } from "./entry.js";

type Route = Parameters<typeof path>[0];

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

function network({ edges, directed = true }: Route): string {
  return counted(edges.length, directed ? "directed edge" : "undirected edge");
}

export const pathEntry: ProblemEntry<Route, PathSolution> = {
  settings: ROUTE_SETTINGS,
  create: path,
  present: (instance) => ({
    ...EDGES,
    summary: `a path from ${instance.source} to ${instance.target}, among ${network(instance)}`,
    remarks: ({ route }) => [
      `Route: ${(route.length > 26 ? [...route.slice(0, 10), "…", ...route.slice(-10)] : route).join(" → ")}`,
    ],
  }),
};

export const cutEntry: ProblemEntry<Route, CutSolution> = {
  settings: ROUTE_SETTINGS,
  create: cut,
  present: (instance) => ({
    ...EDGES,
    summary: `a cut between ${instance.source} and ${instance.target}, among ${network(instance)}`,
    remarks: ({ sourceSide, targetSide }) => [
      `Source side: ${shortList(sourceSide)}`,
      `Target side: ${shortList(targetSide)}`,
    ],
  }),
};

export const treeEntry: ProblemEntry<Parameters<typeof spanningTree>[0], SpanningTreeSolution> = {
  settings: [{ flag: "maximize", field: "maximize" }],
  create: spanningTree,
  present: ({ edges }) => ({ ...EDGES, summary: `a spanning tree, among ${counted(edges.length, "edge")}` }),
};

export const assignmentEntry: ProblemEntry<Parameters<typeof assignment>[0], AssignmentSolution> = {
  settings: [
    { flag: "maximize", field: "maximize" },
    { flag: "partial", field: "partial" },
    { flag: "rowCapacity", field: "rowCapacity" },
  ],
  create: assignment,
  present: ({ costs, edges }) => ({
    summary: costs
      ? `an assignment of ${counted(costs.length, "row")} to ${counted(costs[0]?.length ?? 0, "column")}`
      : `an assignment, among ${counted(edges.length, "allowed pair")}`,
    noun: ["pair"],
    headings: ["row", "column"],
    items: ({ pairs }) => pairs.map((pair) => ({ ...pair, names: [pair.row, pair.column] })),
    remarks: ({ unmatchedRows, unmatchedColumns }) => [
      ...(unmatchedRows.length > 0 ? [`Unmatched rows: ${shortList(unmatchedRows)}`] : []),
      ...(unmatchedColumns.length > 0 ? [`Unmatched columns: ${shortList(unmatchedColumns)}`] : []),
    ],
  }),
};
