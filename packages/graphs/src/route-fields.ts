// What the definitions of a path and a cut share.
import {
  counted,
  type Draft,
  type InstanceOf,
  type Setting,
  type Sources,
  schema,
} from "@minnorm/reduction/definition";

export const ROUTE = {
  ...schema.GRAPH,
  source: schema.settable(schema.id),
  target: schema.settable(schema.id),
  /** Default true. */
  directed: schema.optional(schema.flag),
  /** Nodes where a path may start or end, but which it may not pass through. */
  zones: schema.names,
};

/** For `path` and `cut`. */
export type RouteInstance = InstanceOf<typeof ROUTE>;
type Route = Draft<typeof ROUTE>;

/** Enough to suggest some names from. */
const SUGGESTING_EDGES = 200;

function suggest({ edges }: Route): string[] {
  return [...new Set(edges.slice(0, SUGGESTING_EDGES).flatMap(({ from, to }) => [String(from), String(to)]))];
}

export const ROUTE_SETTINGS: readonly Setting<Route>[] = [
  {
    name: "from",
    field: "source",
    label: "Source",
    help: "the node to start from",
    argument: "place",
    missing: "a source",
    suggest,
  },
  {
    name: "to",
    field: "target",
    label: "Target",
    help: "the node to end at",
    argument: "place",
    missing: "a target",
    suggest,
  },
  { name: "undirected", field: "directed", label: "Undirected", help: "edges work both ways", parse: () => false },
];

export function routeOf({ terminals: _, ...route }: Sources["network"]): Route {
  return route;
}

export function countEdges({ edges, directed = true }: Route): string {
  return counted(edges.length, directed ? "directed edge" : "undirected edge");
}
