import type { ClusteringInstance, ClusteringSolution } from "@minnorm/clustering";
import { planeClustering } from "../generators/clustering.js";
import { counted, shortList } from "../output/wording.js";
import type { ProblemEntry } from "./entry.js";

function summaryOf(instance: ClusteringInstance): string {
  const clients = (instance.distances ?? instance.points).length;
  const sites = (instance.distances ? instance.distances[0] : (instance.sitePoints ?? instance.points))?.length ?? 0;
  return `a clustering of ${counted(clients, "client")} around at most ${instance.k} of ${counted(sites, "site")}`;
}

export const clusteringEntry: ProblemEntry<ClusteringInstance, ClusteringSolution> = {
  description: "k sites, and one of them for each client",
  generator: planeClustering,
  settings: [{ flag: "k", field: "k", required: true, noun: "a number of sites" }],
  create: async (instance) => (await import("@minnorm/clustering")).clustering(instance),
  present: (instance) => ({
    summary: summaryOf(instance),
    noun: ["client"],
    headings: ["client", "site"],
    items: ({ pairs }) => pairs.map((pair) => ({ ...pair, names: [pair.client, pair.site] })),
    remarks: ({ sites }) => [`Sites: ${shortList(sites)}`],
  }),
};
