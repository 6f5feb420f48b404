import type { ChosenEdge, Id } from "@minnorm/reduction/authoring";
import { type Definition, edgeElements, gridEdges } from "@minnorm/reduction/definition";
import { countEdges, ROUTE, ROUTE_SETTINGS, routeOf } from "../route-fields.js";

export interface PathSolution {
  /** The nodes from the source to the target. */
  readonly route: readonly Id[];
  /** In the order and the direction of travel. */
  readonly edges: readonly ChosenEdge[];
}

export const pathDefinition: Definition<"path", typeof ROUTE, PathSolution> = {
  name: "path",
  description: "a route from a source to a target",
  packageName: "@minnorm/graphs",
  forms: [ROUTE],
  settings: ROUTE_SETTINGS,
  from: { network: routeOf },
  impliedBy: ["lengths"],
  methods: [
    { name: "doubling", promise: "a factor of alpha - 1 + epsilon", options: ["epsilon", "guesses", "trace", "alpha"] },
  ],
  generator: {
    unit: "nodes of a grid",
    generate: (size, random) => ({ source: 0, target: size - 1, directed: false, edges: gridEdges(size, random) }),
  },
  present: (instance) => ({
    ...edgeElements(instance.edges),
    isUnordered: instance.directed === false,
    summary: () => `a path from ${instance.source} to ${instance.target}, among ${countEdges(instance)}`,
    listed: ({ edges }) => edges.map(({ element, from, to }) => ({ element, names: [from, to] })),
    remarks: ({ route }) => [
      `Route: ${(route.length > 26 ? [...route.slice(0, 10), "…", ...route.slice(-10)] : route).join(" → ")}`,
    ],
  }),
  load: async () => (await import("./path.js")).path,
};
