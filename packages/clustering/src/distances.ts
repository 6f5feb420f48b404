import { InputError } from "@minnorm/reduction";
import { CostMatrix, fieldError } from "@minnorm/reduction/authoring";
import type { Point } from "@minnorm/reduction/definition";
import type { ClusteringInstance, DistanceInstance, PointInstance } from "./definition.js";
import { DISTANCE_BY_METRIC } from "./metrics.js";

/** Every pair is an element, and a search holds several numbers for each. */
export const MAX_PAIRS = 16_000_000;

export interface Distances {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Row by row; `Infinity` for a forbidden pair. */
  readonly costs: Float64Array;
}

export function readDistances(instance: ClusteringInstance): Distances {
  return instance.distances === undefined ? measure(instance) : copy(instance);
}

function checkSize(clientCount: number, siteCount: number, field: string): void {
  if (!(clientCount * siteCount > MAX_PAIRS)) return;
  throw new InputError(
    `${clientCount} clients and ${siteCount} sites make more than ${MAX_PAIRS} pairs; offer fewer sites, as with sitePoints`,
    { path: [field] },
  );
}

function copy({ distances }: DistanceInstance): Distances {
  checkSize(distances.length, distances[0]?.length, "distances");
  const { rowCount: clientCount, columnCount: siteCount, costs } = new CostMatrix(distances, "distances");
  const negative = costs.findIndex((cost) => cost < 0);
  if (negative < 0) return { clientCount, siteCount, costs };
  const path = ["distances", Math.floor(negative / siteCount), negative % siteCount];
  throw fieldError(path, costs[negative], "give a finite distance of 0 or more, or null to forbid the pair");
}

function measure({ points, sitePoints, metric = "euclidean" }: PointInstance): Distances {
  const check = (list: readonly Point[], field: string): void => {
    for (const [i, point] of list.entries()) {
      if (point.length !== 2) throw fieldError([field, i], point, "give two coordinates");
      if (metric === "geographic" && Math.abs(point[0]) > 90) {
        throw fieldError([field, i, 0], point[0], "give a latitude from -90 to 90 first, then the longitude");
      }
      if (point.some((value) => Math.abs(value) > 1e150)) throw fieldError([field, i], point, "scale it below 1e150");
    }
  };
  check(points, "points");
  check(sitePoints ?? [], "sitePoints");
  const sites = sitePoints ?? points;
  checkSize(points.length, sites.length, "points");
  const costs = new Float64Array(points.length * sites.length);
  const distance = DISTANCE_BY_METRIC[metric];
  for (let client = 0, pair = 0; client < points.length; client++) {
    for (const site of sites) costs[pair++] = distance(points[client], site);
  }
  return { clientCount: points.length, siteCount: sites.length, costs };
}
