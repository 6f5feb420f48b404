// All that the command line knows about each problem. A new problem is one more entry.
import type { Instance } from "@minnorm/formats";
import {
  type AssignmentSolution,
  assignment,
  type CutSolution,
  cut,
  type Id,
  type PathSolution,
  path,
  type SpanningTreeSolution,
  spanningTree,
} from "@minnorm/graphs";
import type { Problem } from "@minnorm/reduction";
import { counted, shortList } from "./output/wording.js";

/** A chosen element, in the user's names. */
export interface Item {
  readonly names: readonly Id[];
  readonly cost: number;
  readonly element: number;
  readonly id?: Id;
}

export interface ProblemEntry<Input = unknown, Solution = unknown> {
  /** The fields of its instance that a flag may set. */
  readonly fields: readonly string[];
  /** Those of them that have no default. */
  readonly required: readonly string[];
  /** What an element is called, and each of an item's names. */
  readonly noun: string;
  readonly headings: readonly string[];
  create(instance: Input): Problem<Solution>;
  summarise(instance: Input): string;
  items(solution: Solution): readonly Item[];
  /** What the items alone do not show. */
  remarks(solution: Solution): readonly string[];
}

type Route = Parameters<typeof path>[0];

const EDGES = {
  noun: "edge",
  headings: ["from", "to"],
  items: ({ edges }: SpanningTreeSolution): Item[] => edges.map((edge) => ({ ...edge, names: [edge.from, edge.to] })),
};
const ROUTE_FIELDS = { fields: ["source", "target", "directed"], required: ["source", "target"] };

function network({ edges, directed = true }: Route): string {
  return counted(edges.length, directed ? "directed edge" : "undirected edge");
}

const pathEntry: ProblemEntry<Route, PathSolution> = {
  ...EDGES,
  ...ROUTE_FIELDS,
  create: path,
  summarise: (instance) => `a path from ${instance.source} to ${instance.target}, among ${network(instance)}`,
  remarks: ({ route }) => [
    `Route: ${(route.length > 26 ? [...route.slice(0, 10), "…", ...route.slice(-10)] : route).join(" → ")}`,
  ],
};

const cutEntry: ProblemEntry<Route, CutSolution> = {
  ...EDGES,
  ...ROUTE_FIELDS,
  create: cut,
  summarise: (instance) => `a cut between ${instance.source} and ${instance.target}, among ${network(instance)}`,
  remarks: ({ sourceSide, targetSide }) => [
    `Source side: ${shortList(sourceSide)}`,
    `Target side: ${shortList(targetSide)}`,
  ],
};

const treeEntry: ProblemEntry<Parameters<typeof spanningTree>[0], SpanningTreeSolution> = {
  ...EDGES,
  fields: [],
  required: [],
  create: spanningTree,
  summarise: ({ edges }) => `a spanning tree, among ${counted(edges.length, "edge")}`,
  remarks: () => [],
};

const assignmentEntry: ProblemEntry<Parameters<typeof assignment>[0], AssignmentSolution> = {
  fields: ["maximize", "partial", "rowCapacity"],
  required: [],
  noun: "pair",
  headings: ["row", "column"],
  create: assignment,
  summarise: ({ costs, edges }) =>
    costs
      ? `an assignment of ${counted(costs.length, "row")} to ${counted(costs[0]?.length ?? 0, "column")}`
      : `an assignment, among ${counted(edges.length, "allowed pair")}`,
  items: ({ pairs }) => pairs.map((pair) => ({ ...pair, names: [pair.row, pair.column] })),
  remarks: ({ unmatchedRows, unmatchedColumns }) => [
    ...(unmatchedRows.length > 0 ? [`Unmatched rows: ${shortList(unmatchedRows)}`] : []),
    ...(unmatchedColumns.length > 0 ? [`Unmatched columns: ${shortList(unmatchedColumns)}`] : []),
  ],
};

export const PROBLEMS: Readonly<Record<Instance["problem"], ProblemEntry>> = {
  path: pathEntry,
  cut: cutEntry,
  "spanning-tree": treeEntry,
  assignment: assignmentEntry,
};
