import type { ChosenEdge, Id } from "@minnorm/reduction/authoring";
import {
  counted,
  type Definition,
  edgeElements,
  gridEdges,
  type InstanceOf,
  listOf,
  schema,
  shortList,
} from "@minnorm/reduction/definition";

export const STEINER_TREE = {
  ...schema.GRAPH,
  /** The nodes that must be joined. */
  terminals: schema.settable(schema.list(schema.id)),
};

export type SteinerTreeInstance = InstanceOf<typeof STEINER_TREE>;

export interface SteinerTreeSolution {
  readonly edges: readonly ChosenEdge[];
  /** The nodes of the tree that are not terminals. */
  readonly steinerNodes: readonly Id[];
}

export const steinerTreeDefinition: Definition<"steiner-tree", typeof STEINER_TREE, SteinerTreeSolution> = {
  name: "steiner-tree",
  description: "edges that connect the terminals",
  packageName: "@minnorm/steiner",
  forms: [STEINER_TREE],
  settings: [
    {
      name: "terminals",
      label: "Terminals",
      help: "the nodes to join, between commas",
      argument: "names",
      missing: "terminals",
      parse: (text) => text.split(",").map((name) => name.trim()),
    },
  ],
  from: { network: ({ edges, nodes, terminals }) => ({ edges, nodes, terminals }) },
  impliedBy: ["terminals"],
  generator: {
    unit: "nodes of a grid",
    generate: (size, random) => ({
      terminals: listOf(size, (node) => node).filter((node) => node === 0 || node === size - 1 || random() < 0.2),
      edges: gridEdges(size, random),
    }),
  },
  present: ({ edges, terminals }) => ({
    ...edgeElements(edges),
    isUnordered: true,
    summary: () =>
      `a tree that joins ${counted(new Set(terminals?.map(String)).size, "terminal")}, among ${counted(edges.length, "edge")}`,
    remarks: ({ steinerNodes }) => (steinerNodes.length > 0 ? [`Other nodes used: ${shortList(steinerNodes)}`] : []),
  }),
  load: async () => (await import("./steiner-tree.js")).steinerTree,
};
