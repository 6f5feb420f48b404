import {
  cellElements,
  counted,
  type Definition,
  type Draft,
  type Id,
  InputError,
  type InstanceOf,
  METRICS,
  namesOrNumbers,
  parseNumber,
  randomPoints,
  type Sources,
  schema,
  shortList,
} from "@minnorm/reduction/definition";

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
type Form = (typeof CLUSTERING)[number];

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
function fromPairs({ edges, rows, columns }: Sources["pairs"]): Draft<Form> {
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
  return { distances, clients: rows, sites: columns };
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
    pairs: fromPairs,
    distances: ({ k, distances, places }) => ({ k, distances, clients: places, sites: places }),
    points: ({ points, metric, places }) => ({ points, metric, clients: places }),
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
  present({ k, distances, points, sitePoints, metric, clients, sites }) {
    const rows = namesOrNumbers(clients, (distances ?? points).length);
    const siteCount = (distances ? distances[0] : (sitePoints ?? points))?.length ?? 0;
    const columns = namesOrNumbers(sites ?? (points && !sitePoints ? clients : undefined), siteCount);
    return {
      ...cellElements(distances && "distances", rows, columns),
      ...(metric === "geographic" && {
        coordinatesOf: (element: number) =>
          [points[Math.floor(element / siteCount)], (sitePoints ?? points)[element % siteCount]].map(
            ([lat, lon]) => [lon, lat] as const,
          ),
      }),
      noun: ["client"],
      headings: ["client", "site"],
      summary: () =>
        `a clustering of ${counted(rows.length, "client")} around at most ${k} of ${counted(siteCount, "site")}`,
      remarks: (solution) => [`Sites: ${shortList(solution.sites)}`],
    };
  },
  load: async () => (await import("./clustering.js")).clustering,
};
