import type { Id } from "@minnorm/reduction/authoring";

export type { Id };

/** `[x, y]`; or under the `geographic` metric, `[latitude, longitude]` in degrees. */
export type Point = readonly [number, number];

/** `geographic` is the great-circle distance in kilometres. The `tsplib-` ones are TSPLIB's whole-number distances. */
export type Metric = "euclidean" | "geographic" | "tsplib-euc" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";

interface ClusteringOptions {
  /** At most this many sites are chosen. */
  readonly k: number;
  /** Names. By default both are numbered from 0; with `points` alone, the sites are named as the clients. */
  readonly clients?: readonly Id[];
  readonly sites?: readonly Id[];
}

export interface DistanceInstance extends ClusteringOptions {
  /** A row a client, a column a site; `null` forbids a pair. The pair (c, s) is element `c * sites + s`. */
  readonly distances: readonly ArrayLike<number | null>[];
  readonly points?: undefined;
}

export interface PointInstance extends ClusteringOptions {
  /** The clients, which are also the possible sites unless `sitePoints` gives those. */
  readonly points: readonly Point[];
  readonly sitePoints?: readonly Point[];
  /** Default `euclidean`. */
  readonly metric?: Metric;
  readonly distances?: undefined;
}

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
