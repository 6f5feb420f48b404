// Set cover, and vertex cover, its special case.
import {
  type SetCoverInstance,
  type SetCoverSolution,
  setCover,
  type VertexCoverInstance,
  type VertexCoverSolution,
  vertexCover,
} from "@minnorm/covering";
import { counted } from "../output/wording.js";
import type { ProblemEntry } from "./entry.js";
import { namedItem } from "./named-item.js";

function universeSize({ sets, universe }: SetCoverInstance): number {
  return new Set((universe ?? sets.flatMap(({ covers }) => covers)).map(String)).size;
}

export const setCoverEntry: ProblemEntry<SetCoverInstance, SetCoverSolution> = {
  settings: [],
  create: setCover,
  present: (instance) => ({
    summary: `a cover of ${counted(universeSize(instance), "item")}, among ${counted(instance.sets.length, "set")}`,
    noun: ["set"],
    headings: ["set", "covers"],
    items: ({ sets }) => sets.map((set) => namedItem(set, set.covers.join("; "))),
  }),
};

export const vertexCoverEntry: ProblemEntry<VertexCoverInstance, VertexCoverSolution> = {
  settings: [],
  create: vertexCover,
  present: ({ vertices, edges }) => ({
    summary: `a cover of ${counted(edges.length, "edge")}, among ${counted(vertices.length, "vertex", "vertices")}`,
    noun: ["vertex", "vertices"],
    headings: ["vertex"],
    items: (solution) => solution.vertices.map((vertex) => namedItem(vertex)),
  }),
};
