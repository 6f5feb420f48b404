import type { Problem } from "@minnorm/reduction";
import { checkInstance } from "@minnorm/reduction/definition";
import { Elements } from "../elements.js";
import { NamedElements } from "../named-elements.js";
import { coverProblem } from "../program/cover-rules.js";
import { cliqueProgram } from "./cliques.js";
import { convexRounding } from "./convex-rounding.js";
import { VERTEX_COVER, type VertexCoverInstance, type VertexCoverSolution } from "./definition.js";
import { localRatio } from "./local-ratio.js";

/** Vertices that touch every edge. The elements are the vertices. */
export function vertexCover(instance: VertexCoverInstance): Problem<VertexCoverSolution> {
  checkInstance("vertex-cover", [VERTEX_COVER], instance);
  const { vertices, edges } = instance;
  const elements = new Elements(vertices, "vertices", "vertex");
  const named = new NamedElements(vertices, "vertices");
  const ends = new Int32Array(2 * edges.length);
  for (let k = 0; k < edges.length; k++) {
    const { from, to } = edges[k];
    ends[2 * k] = named.find(from, "edges", k, "from");
    ends[2 * k + 1] = named.find(to, "edges", k, "to");
  }
  const program = cliqueProgram(elements.count, ends);
  return {
    name: "vertex-cover",
    ...coverProblem({ elements, program, approximate: () => localRatio(ends) }),
    methods: [convexRounding(ends, program)],
    // On the edges themselves, so that the check does not rest on the cliques.
    isFeasible(selected: readonly number[]): boolean {
      const chosen = new Uint8Array(elements.count);
      for (const vertex of selected) chosen[vertex] = 1;
      return ends.every((vertex, end) => chosen[vertex] || chosen[ends[end ^ 1]]);
    },
    describe: (selected) => ({ vertices: selected.map((e) => ({ id: named.nameOf(e), ...elements.describe(e) })) }),
  };
}
