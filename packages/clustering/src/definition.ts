import {
  counted,
  type Definition,
  type Draft,
  type Id,
  InputError,
  type InstanceOf,
  METRICS,
  randomPoints,
  type Sources,
  schema,
} from "@minnorm/reduction/definition";
import { presentClustering } from "./presentation.js";
import { SETTINGS } from "./settings.js";

const SHARED = {
  /** At most this many sites are chosen. */
  k: schema.settable(schema.number),
  /** Names. By default both are numbered from 0; with `points` alone, the sites are named as the clients. */
  clients: schema.names,
  sites: schema.names,
  /** The people at each client, whose distance then counts that many times. */
  weights: schema.optional(schema.list(schema.number)),
  /** Sites that exist already. They count towards `k`. */
  open: schema.names,
  /** One for all sites, or one each. */
  capacities: schema.optional(schema.oneOrList(schema.number)),
  /** What each client takes of its site's capacity. Default: its weight, or 1. */
  demands: schema.optional(schema.oneOrList(schema.number)),
};

export const CLUSTERING = [
  {
    /** A row a client, a column a site; `null` forbids a pair. The pair (c, s) is element `c * sites + s`. */
    distances: schema.matrix,
    ...SHARED,
  },
  {
    /** The clients, as `[x, y]` or `[latitude, longitude]`. They are also the sites, unless `sitePoints` gives those. */
    points: schema.list(schema.twoNumbers),
    sitePoints: schema.optional(schema.list(schema.twoNumbers)),
    /** Default `euclidean`. */
    metric: schema.optional(schema.choice(...METRICS)),
    ...SHARED,
  },
] as const;
export type Form = (typeof CLUSTERING)[number];

export type DistanceInstance = InstanceOf<(typeof CLUSTERING)[0], Form>;
export type PointInstance = InstanceOf<(typeof CLUSTERING)[1], Form>;
export type ClusteringInstance = DistanceInstance | PointInstance;

export interface ClusteringSolution {
  /** Those that serve someone, or were open already. */
  readonly sites: readonly Id[];
  /** One a client, in their order. */
  readonly pairs: readonly {
    readonly client: Id;
    readonly site: Id;
    readonly cost: number;
    readonly element: number;
  }[];
}

const MAX_LISTED_CELLS = 16_000_000;

/** A client and a site a line. A pair that is not listed is forbidden. */
function fromPairs({ edges, rows, columns, weights }: Sources["pairs"]): Draft<Form> {
  if (rows.length * columns.length > MAX_LISTED_CELLS) {
    throw new InputError(
      `${rows.length} clients and ${columns.length} sites make over ${counted(MAX_LISTED_CELLS, "pair")}; list fewer`,
    );
  }
  const [clientAt, siteAt] = [rows, columns].map((names) => new Map(names.map((name, at) => [String(name), at])));
  const distances = rows.map(() => columns.map((): number | null => null));
  for (const { from, to, cost } of edges) {
    const [client, site] = [clientAt.get(String(from)) as number, siteAt.get(String(to)) as number];
    if ((distances[client][site] ?? cost) !== cost) {
      throw new InputError(`${JSON.stringify(from)} has two distances to ${JSON.stringify(to)}; list each pair once`);
    }
    distances[client][site] = cost;
  }
  return { distances, clients: rows, sites: columns, weights };
}

export const clusteringDefinition: Definition<"clustering", Form, ClusteringSolution> = {
  name: "clustering",
  description: "k sites, and one of them for each client",
  packageName: "@minnorm/clustering",
  forms: CLUSTERING,
  settings: SETTINGS,
  from: {
    matrix: ({ costs, rows, columns, ...rest }) => ({ distances: costs, clients: rows, sites: columns, ...rest }),
    pairs: fromPairs,
    distances: ({ places, ...rest }) => ({ ...rest, clients: places, sites: places }),
    points: ({ points, metric, places, weights }) => ({ points, metric, clients: places, weights }),
  },
  impliedBy: ["distances", "points", "k"],
  generator: {
    unit: "points",
    maxSize: 3000,
    generate: (size, random) => ({
      k: Math.floor(Math.sqrt(size)),
      metric: "tsplib-euc",
      points: randomPoints(size, random),
    }),
  },
  present: presentClustering,
  load: async () => (await import("./clustering.js")).clustering,
};
