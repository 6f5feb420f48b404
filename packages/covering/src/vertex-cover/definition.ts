import {
  between,
  counted,
  type Definition,
  type Id,
  type InstanceOf,
  listedElements,
  listOf,
  randomCost,
  schema,
} from "@minnorm/reduction/definition";
import type { Chosen } from "../elements.js";

export const VERTEX_COVER = {
  vertices: schema.list(schema.record({ id: schema.id, cost: schema.number })),
  /** A loop forces its vertex into the cover. */
  edges: schema.list(schema.record({ from: schema.id, to: schema.id })),
};

export type VertexCoverInstance = InstanceOf<typeof VERTEX_COVER>;
export type Vertex = VertexCoverInstance["vertices"][number];

export interface VertexCoverSolution {
  readonly vertices: readonly (Chosen & { readonly id: Id })[];
}

export const vertexCoverDefinition: Definition<"vertex-cover", typeof VERTEX_COVER, VertexCoverSolution> = {
  name: "vertex-cover",
  description: "vertices that touch every edge",
  packageName: "@minnorm/covering",
  forms: [VERTEX_COVER],
  from: { vertices: (graph) => graph },
  impliedBy: ["vertices"],
  methods: [{ name: "convex-rounding", promise: "a factor of about 2", options: ["epsilon", "trace"] }],
  generator: {
    unit: "vertices",
    generate: (size, random) => ({
      vertices: listOf(size, (id) => ({ id, cost: randomCost(random) })),
      // Each vertex is joined to one or two earlier ones.
      edges: listOf(size - 1, (last) =>
        [...new Set(listOf(2, () => between(0, last, random)))].map((from) => ({ from, to: last + 1 })),
      ).flat(),
    }),
  },
  present: ({ vertices, edges }) => ({
    ...listedElements("vertices", vertices),
    noun: ["vertex", "vertices"],
    headings: ["vertex"],
    summary: () =>
      `a cover of ${counted(edges.length, "edge")}, among ${counted(vertices.length, "vertex", "vertices")}`,
  }),
  load: async () => (await import("./vertex-cover.js")).vertexCover,
};
