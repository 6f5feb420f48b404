import {
  cellElements,
  counted,
  type Definition,
  type Id,
  type InstanceOf,
  METRICS,
  namesOrNumbers,
  parseNumber,
  randomPoints,
  schema,
  shortList,
} from "@minnorm/reduction/definition";

const SHARED = {
  /** At most this many sites are chosen. */
  k: schema.settable(schema.number),
  /** Names. By default both are numbered from 0; with `points` alone, the sites are named as the clients. */
  clients: schema.names,
  sites: schema.names,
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
type Form = (typeof CLUSTERING)[number];

export type DistanceInstance = InstanceOf<(typeof CLUSTERING)[0], Form>;
export type PointInstance = InstanceOf<(typeof CLUSTERING)[1], Form>;
export type ClusteringInstance = DistanceInstance | PointInstance;

export interface ClusteringSolution {
  /** Those that serve someone. */
  readonly sites: readonly Id[];
  /** One a client, in their order. */
  readonly pairs: readonly {
    readonly client: Id;
    readonly site: Id;
    readonly cost: number;
    readonly element: number;
  }[];
}

export const clusteringDefinition: Definition<"clustering", Form, ClusteringSolution> = {
  name: "clustering",
  description: "k sites, and one of them for each client",
  packageName: "@minnorm/clustering",
  forms: CLUSTERING,
  settings: [
    {
      name: "k",
      label: "Sites to choose (k)",
      help: "the most sites to choose",
      argument: "n",
      missing: "a number of sites",
      parse: parseNumber,
    },
  ],
  from: {
    matrix: ({ costs, rows, columns }) => ({ distances: costs, clients: rows, sites: columns }),
    distances: ({ k, distances, places }) => ({ k, distances, clients: places, sites: places }),
    points: ({ points, metric, places }) => ({ points, metric, clients: places }),
  },
  impliedBy: ["distances", "points"],
  generator: {
    unit: "points",
    maxSize: 3000,
    generate: (size, random) => ({
      k: Math.floor(Math.sqrt(size)),
      metric: "tsplib-euc",
      points: randomPoints(size, random),
    }),
  },
  present({ k, distances, points, sitePoints, clients, sites }) {
    const rows = namesOrNumbers(clients, (distances ?? points).length);
    const siteCount = (distances ? distances[0] : (sitePoints ?? points))?.length ?? 0;
    const columns = namesOrNumbers(sites ?? (points && !sitePoints ? clients : undefined), siteCount);
    return {
      ...cellElements(distances && "distances", rows, columns),
      noun: ["client"],
      headings: ["client", "site"],
      summary: () =>
        `a clustering of ${counted(rows.length, "client")} around at most ${k} of ${counted(siteCount, "site")}`,
      remarks: (solution) => [`Sites: ${shortList(solution.sites)}`],
    };
  },
  load: async () => (await import("./clustering.js")).clustering,
};
