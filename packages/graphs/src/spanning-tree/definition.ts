import type { ChosenEdge } from "@minnorm/reduction/authoring";
import {
  counted,
  type Definition,
  edgeElements,
  gridEdges,
  type InstanceOf,
  MAXIMIZE,
  schema,
} from "@minnorm/reduction/definition";

export const SPANNING_TREE = {
  ...schema.GRAPH,
  /** The numbers are scores: lift the lowest. */
  maximize: schema.optional(schema.flag),
};

export type SpanningTreeInstance = InstanceOf<typeof SPANNING_TREE>;

export interface SpanningTreeSolution {
  readonly edges: readonly ChosenEdge[];
}

export const spanningTreeDefinition: Definition<"spanning-tree", typeof SPANNING_TREE, SpanningTreeSolution> = {
  name: "spanning-tree",
  description: "edges that connect all nodes",
  packageName: "@minnorm/graphs",
  forms: [SPANNING_TREE],
  settings: [MAXIMIZE],
  from: { network: ({ edges, nodes }) => ({ edges, nodes }) },
  methods: [{ name: "greedy", promise: "the optimum", options: [] }],
  generator: { unit: "nodes of a grid", generate: (size, random) => ({ edges: gridEdges(size, random) }) },
  present: ({ edges }) => ({
    ...edgeElements(edges),
    isUnordered: true,
    summary: () => `a spanning tree, among ${counted(edges.length, "edge")}`,
  }),
  load: async () => (await import("./spanning-tree.js")).spanningTree,
};
