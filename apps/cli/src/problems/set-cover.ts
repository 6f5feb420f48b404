// Set cover, and vertex cover, its special case.
import type { SetCoverInstance, SetCoverSolution, VertexCoverInstance, VertexCoverSolution } from "@minnorm/covering";
import { randomSets, randomVertices } from "../generators/covering.js";
import { counted } from "../output/wording.js";
import type { ProblemEntry } from "./entry.js";
import { namedItem } from "./named-item.js";

function universeSize({ sets, universe }: SetCoverInstance): number {
  return new Set((universe ?? sets.flatMap(({ covers }) => covers)).map(String)).size;
}

export const setCoverEntry: ProblemEntry<SetCoverInstance, SetCoverSolution> = {
  description: "sets that hold every item",
  generator: randomSets,
  settings: [],
  create: async (instance) => (await import("@minnorm/covering")).setCover(instance),
  present: (instance) => ({
    summary: `a cover of ${counted(universeSize(instance), "item")}, among ${counted(instance.sets.length, "set")}`,
    noun: ["set"],
    headings: ["set", "covers"],
    items: ({ sets }) => sets.map((set) => namedItem(set, set.covers.join("; "))),
  }),
};

export const vertexCoverEntry: ProblemEntry<VertexCoverInstance, VertexCoverSolution> = {
  description: "vertices that touch every edge",
  generator: randomVertices,
  settings: [],
  create: async (instance) => (await import("@minnorm/covering")).vertexCover(instance),
  present: ({ vertices, edges }) => ({
    summary: `a cover of ${counted(edges.length, "edge")}, among ${counted(vertices.length, "vertex", "vertices")}`,
    noun: ["vertex", "vertices"],
    headings: ["vertex"],
    items: (solution) => solution.vertices.map((vertex) => namedItem(vertex)),
  }),
};
