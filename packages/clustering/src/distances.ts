import { InputError } from "@minnorm/reduction";
import { CostMatrix, fieldError } from "@minnorm/reduction/authoring";
import type { Point } from "@minnorm/reduction/definition";
import type { ClusteringInstance, DistanceInstance, PointInstance } from "./definition.js";
import { MEASURES } from "./metrics.js";
import { Space } from "./space.js";

/** A search on listed pairs holds several numbers for each. */
const MAX_LISTED = 16_000_000;
/** Every pair is an element, whose number has 31 bits. */
const MAX_PAIRS = 2 ** 31 - 1;

export interface Distances {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Row by row; `Infinity` for a forbidden pair. Absent for points that make too many pairs. */
  readonly listed?: Float64Array;
  /** Only for points. */
  readonly space?: Space;
  distance(client: number, site: number): number;
}

export function readDistances(instance: ClusteringInstance): Distances {
  return instance.distances === undefined ? measure(instance) : copy(instance);
}

/** A list that works out each entry when it is read. */
export function unlistedCosts({ clientCount, siteCount, distance }: Distances): ArrayLike<number> {
  const length = clientCount * siteCount;
  const isElement = (key: string | symbol): boolean => typeof key === "string" && /^\d+$/.test(key) && +key < length;
  return new Proxy<ArrayLike<number>>(
    { length },
    {
      has: (list, key) => isElement(key) || key in list,
      get: (list, key) =>
        isElement(key)
          ? distance(Math.floor(Number(key) / siteCount), Number(key) % siteCount)
          : Reflect.get(list, key),
    },
  );
}

function checkSize(clientCount: number, siteCount: number, most: number, field: string): void {
  if (!(clientCount * siteCount > most)) return;
  const what = field === "capacities" ? ", the most with capacities" : "";
  throw new InputError(
    `${clientCount} clients and ${siteCount} sites make more than ${most} pairs${what}; offer fewer sites, as with sitePoints`,
    { path: [field] },
  );
}

function fromList(clientCount: number, siteCount: number, listed: Float64Array): Distances {
  return { clientCount, siteCount, listed, distance: (client, site) => listed[client * siteCount + site] };
}

function copy({ distances }: DistanceInstance): Distances {
  checkSize(distances.length, distances[0]?.length, MAX_LISTED, "distances");
  const { rowCount: clientCount, columnCount: siteCount, costs } = new CostMatrix(distances, "distances");
  const negative = costs.findIndex((cost) => cost < 0);
  if (negative < 0) return fromList(clientCount, siteCount, costs);
  const path = ["distances", Math.floor(negative / siteCount), negative % siteCount];
  throw fieldError(path, costs[negative], "give a finite distance of 0 or more, or null to forbid the pair");
}

function measure({ points, sitePoints, metric = "euclidean", capacities }: PointInstance): Distances {
  const checked = (list: readonly Point[], field: string): Point[] =>
    list.map((point, i) => {
      if (point.length !== 2) throw fieldError([field, i], point, "give two coordinates");
      if (metric === "geographic" && Math.abs(point[0]) > 90) {
        throw fieldError([field, i, 0], point[0], "give a latitude from -90 to 90 first, then the longitude");
      }
      if (point.some((value) => Math.abs(value) > 1e150)) throw fieldError([field, i], point, "scale it below 1e150");
      return [point[0], point[1]];
    });
  const clients = checked(points, "points");
  const sites = sitePoints ? checked(sitePoints, "sitePoints") : clients;
  const [clientCount, siteCount] = [clients.length, sites.length];
  checkSize(clientCount, siteCount, MAX_PAIRS, "points");
  if (capacities !== undefined) checkSize(clientCount, siteCount, MAX_LISTED, "capacities");
  const space = new Space(clients, sites, MEASURES[metric]);
  const { distance } = space.measure;
  if (clientCount * siteCount > MAX_LISTED)
    return { clientCount, siteCount, space, distance: (client, site) => distance(clients[client], sites[site]) };
  const costs = new Float64Array(clientCount * siteCount);
  for (let client = 0, pair = 0; client < clientCount; client++) {
    for (const site of sites) costs[pair++] = distance(clients[client], site);
  }
  return { ...fromList(clientCount, siteCount, costs), space };
}
