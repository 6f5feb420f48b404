import {
  counted,
  type Definition,
  type Id,
  type InstanceOf,
  listedElements,
  schema,
} from "@minnorm/reduction/definition";
import type { Chosen } from "../elements.js";

export const TREE_COVER = {
  /** A node at the top has no `parent`. There may be several. */
  nodes: schema.list(schema.record({ id: schema.id, parent: schema.optional(schema.id), cost: schema.number })),
};

export type TreeCoverInstance = InstanceOf<typeof TREE_COVER>;
export type TreeNode = TreeCoverInstance["nodes"][number];

export interface TreeCoverSolution {
  readonly nodes: readonly (Chosen & { readonly id: Id })[];
}

export const treeCoverDefinition: Definition<"tree-cover", typeof TREE_COVER, TreeCoverSolution> = {
  name: "tree-cover",
  description: "nodes of a forest with every leaf at or under one",
  packageName: "@minnorm/covering",
  forms: [TREE_COVER],
  methods: [{ name: "tree-cover", promise: "a constant factor" }],
  present: ({ nodes }) => ({
    ...listedElements("nodes", nodes),
    noun: ["node"],
    headings: ["node"],
    summary: () => `a cover of the leaves of a forest of ${counted(nodes.length, "node")}`,
  }),
  load: async () => (await import("./tree-cover.js")).treeCover,
};
