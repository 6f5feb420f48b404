import type { ChosenEdge, Id } from "@minnorm/reduction/authoring";
import { type Definition, edgeElements, gridEdges, listOf, randomCost, shortList } from "@minnorm/reduction/definition";
import { countEdges, ROUTE, ROUTE_SETTINGS, routeOf } from "../route-fields.js";

export interface CutSolution {
  readonly edges: readonly ChosenEdge[];
  /** The nodes that the source still reaches. */
  readonly sourceSide: readonly Id[];
  /** All other nodes. */
  readonly targetSide: readonly Id[];
}

export const cutDefinition: Definition<"cut", typeof ROUTE, CutSolution> = {
  name: "cut",
  description: "edges that part a source from a target",
  packageName: "@minnorm/graphs",
  forms: [ROUTE],
  settings: ROUTE_SETTINGS,
  from: { network: routeOf },
  impliedBy: ["capacities"],
  generator: {
    unit: "nodes of a grid between the ends",
    generate(size, random) {
      // The ends are joined to whole sides, as the few edges at a corner would always be the cut.
      const ends = listOf(Math.ceil(Math.sqrt(size)), (place) => [
        { from: "source", to: place, cost: randomCost(random) },
        { from: size - 1 - place, to: "target", cost: randomCost(random) },
      ]);
      return {
        source: "source",
        target: "target",
        directed: false,
        edges: [...gridEdges(size, random), ...ends.flat()],
      };
    },
  },
  present: (instance) => ({
    ...edgeElements(instance.edges),
    isUnordered: instance.directed === false,
    summary: () => `a cut between ${instance.source} and ${instance.target}, among ${countEdges(instance)}`,
    remarks: ({ sourceSide, targetSide }) => [
      `Source side: ${shortList(sourceSide)}`,
      `Target side: ${shortList(targetSide)}`,
    ],
  }),
  load: async () => (await import("./cut.js")).cut,
};
