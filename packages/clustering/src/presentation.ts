import {
  cellElements,
  counted,
  type Draft,
  formatNumber,
  namesOrNumbers,
  type Presentation,
} from "@minnorm/reduction/definition";
import type { ClusteringSolution, Form } from "./definition.js";

const MAX_SITES_SHOWN = 100;

export function presentClustering(instance: Draft<Form>): Presentation<ClusteringSolution> {
  const { k, distances, points, sitePoints, metric, clients, sites, open = [] } = instance;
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
      `a clustering of ${counted(rows.length, "client")} around at most ${k} of ${counted(siteCount, "site")}` +
      (open.length > 0 ? `, with ${new Set(open).size} open already` : ""),
    remarks: (solution) => siteRemarks(instance, solution),
  };
}

/** A line for each site: whom it serves, and how far the farthest of those who count must go. */
function siteRemarks(
  { weights, capacities, demands = weights ?? 1, metric, open = [] }: Draft<Form>,
  { sites, pairs }: ClusteringSolution,
): (string | string[][])[] {
  const served = new Map(sites.map((site) => [site, { clients: 0, people: 0, load: 0, farthest: 0 }]));
  for (const [client, { site, cost }] of pairs.entries()) {
    const own = served.get(site);
    if (!own) continue;
    own.clients++;
    own.people += weights?.[client] ?? 1;
    own.load += typeof demands === "number" ? demands : demands[client];
    if (weights?.[client] !== 0) own.farthest = Math.max(own.farthest, cost);
  }
  const existing = new Set(open.map(String));
  const hasLoads = capacities !== undefined && demands !== (weights ?? 1);
  const inKm = metric === "geographic" || metric === "tsplib-geo";
  const header = ["site", "clients", weights && "people", hasLoads && "load", inKm ? "farthest (km)" : "farthest"];
  const lines = Array.from(served, ([site, { clients, people, load, farthest }]) => [
    existing.has(String(site)) ? `${site} (open)` : String(site),
    ...[clients, people, load, farthest].filter((_, at) => header[at + 1]).map(formatNumber),
  ]);
  const more = lines.length - MAX_SITES_SHOWN;
  return [
    [header.filter((heading) => typeof heading === "string"), ...lines.slice(0, MAX_SITES_SHOWN)],
    ...(more > 0 ? [`  … and ${counted(more, "more site")}.`] : []),
  ];
}
