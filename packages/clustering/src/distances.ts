import { InputError } from "@minnorm/reduction";
import { checkFields, fieldError, readList, readNumber } from "@minnorm/reduction/authoring";
import type { ClusteringInstance, DistanceInstance, Point, PointInstance } from "./instance.js";
import { METRICS } from "./metrics.js";

/** Every pair is an element, and a search holds several numbers for each. */
export const MAX_PAIRS = 16_000_000;

export interface Distances {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Row by row; `Infinity` for a forbidden pair. */
  readonly costs: Float64Array;
}

export function readDistances(instance: ClusteringInstance): Distances {
  const own = instance?.distances === undefined ? ["points", "sitePoints", "metric"] : ["distances"];
  checkFields(instance, "clustering", ["k", ...own, "clients", "sites"]);
  return instance.distances === undefined ? measure(instance) : copy(instance);
}

function emptyTable(clientCount: number, siteCount: number, field: string): Distances {
  if (clientCount * siteCount <= MAX_PAIRS)
    return { clientCount, siteCount, costs: new Float64Array(clientCount * siteCount) };
  throw new InputError(
    `${clientCount} clients and ${siteCount} sites make more than ${MAX_PAIRS} pairs; offer fewer sites, as with sitePoints`,
    { path: [field] },
  );
}

function copy({ distances }: DistanceInstance): Distances {
  const rows = Array.from(readList(distances, "distances"), (row, client) => readList(row, "distances", client));
  const table = emptyTable(rows.length, rows[0]?.length ?? 0, "distances");
  for (const [client, row] of rows.entries()) {
    if (row.length !== table.siteCount) {
      throw new InputError(
        `client ${client} has ${row.length} distances, but client 0 has ${table.siteCount}; give one a site`,
        {
          path: ["distances", client],
        },
      );
    }
    for (let site = 0; site < row.length; site++) {
      const cell = row[site];
      if (cell !== null && !(Number.isFinite(cell) && cell >= 0)) {
        throw fieldError(
          ["distances", client, site],
          cell,
          "give a finite distance of 0 or more, or null to forbid the pair",
        );
      }
      table.costs[client * row.length + site] = (cell ?? Infinity) + 0;
    }
  }
  return table;
}

function measure({ points, sitePoints, metric = "euclidean" }: PointInstance): Distances {
  if (!Object.hasOwn(METRICS, metric)) throw fieldError(["metric"], metric, `use ${Object.keys(METRICS).join(", ")}`);
  const readPoints = (list: readonly Point[], field: string): Point[] =>
    Array.from(readList(list, field), (point, i) => {
      if (readList(point, field, i).length !== 2) throw fieldError([field, i], point, "give two coordinates");
      const [first, second] = [0, 1].map((axis) => readNumber(point[axis], field, i, axis));
      if (metric === "geographic" && Math.abs(first) > 90) {
        throw fieldError([field, i, 0], first, "give a latitude from -90 to 90 first, then the longitude");
      }
      if (Math.max(Math.abs(first), Math.abs(second)) > 1e150)
        throw fieldError([field, i], point, "scale it below 1e150");
      return [first, second];
    });
  const clients = readPoints(points, "points");
  const sites = sitePoints === undefined ? clients : readPoints(sitePoints, "sitePoints");
  const table = emptyTable(clients.length, sites.length, "points");
  const distance = METRICS[metric];
  for (let client = 0, pair = 0; client < clients.length; client++) {
    for (const site of sites) table.costs[pair++] = distance(clients[client], site);
  }
  return table;
}
