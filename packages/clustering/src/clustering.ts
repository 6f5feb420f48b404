import type { Model } from "@minnorm/lp";
import type { Formulation, Infeasibility, Problem } from "@minnorm/reduction";
import { fieldError, listNames, readNamesFor } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { CLUSTERING, type ClusteringInstance, type ClusteringSolution } from "./definition.js";
import { type Distances, readDistances } from "./distances.js";
import { MedianOracle } from "./median-oracle.js";

/**
 * At most k sites, and one of them for each client. The elements are the client-site pairs, so `sum` is k-median,
 * `max` is k-center, `top:K` is k-centrum, and an ordered norm is the ordered median.
 */
export function clustering(instance: ClusteringInstance): Problem<ClusteringSolution> {
  checkInstance("clustering", CLUSTERING, instance);
  const distances = readDistances(instance);
  const { clientCount, siteCount, costs } = distances;
  const { k } = instance;
  if (!(Number.isInteger(k) && k >= 1)) throw fieldError(["k"], k, "give the number of sites to choose, 1 or more");
  const clients = readNamesFor(instance.clients, "clients", clientCount);
  const sitesAreClients = instance.points !== undefined && !instance.sitePoints;
  const sites = readNamesFor(instance.sites ?? (sitesAreClients ? clients : undefined), "sites", siteCount);
  const clientOf = (element: number): number => Math.floor(element / siteCount);
  const sitesOf = (selected: readonly number[]): number[] => [...new Set(selected.map((e) => e % siteCount))];

  const explain = (): Infeasibility => {
    const rowOf = (client: number): Float64Array => costs.subarray(client * siteCount, (client + 1) * siteCount);
    const unserved = clients.filter((_, client) => rowOf(client).every((cost) => cost === Infinity));
    if (unserved.length === 0)
      return { reason: `no choice of ${k} site${k === 1 ? "" : "s"} is allowed to serve every client` };
    return { reason: `no site may serve ${listNames("client", unserved)}`, witness: { clients: unserved } };
  };
  return {
    name: "clustering",
    costs,
    solutionSize: clientCount,
    createOracle: (context) => new MedianOracle(distances, k, context, explain),
    formulate: (model) => formulate(model, distances, k),
    isFeasible: (selected) =>
      selected.length === clientCount &&
      selected.every((element, client) => clientOf(element) === client && costs[element] < Infinity) &&
      sitesOf(selected).length <= k,
    describe: (selected) => ({
      sites: sitesOf(selected)
        .sort((a, b) => a - b)
        .map((site) => sites[site]),
      pairs: selected.map((e) => ({
        client: clients[clientOf(e)],
        site: sites[e % siteCount],
        cost: costs[e],
        element: e,
      })),
    }),
  };
}

function formulate(model: Model, { clientCount, siteCount, costs }: Distances, k: number): Formulation {
  const isOpen = Array.from({ length: siteCount }, () => model.addColumn({ upper: 1, integer: true }));
  model.addRow(isOpen, 1, { upper: k });
  for (let client = 0; client < clientCount; client++) {
    const pairs = isOpen.map((_, site) => client * siteCount + site);
    model.addRow(pairs, 1, { lower: 1, upper: 1 });
    for (const [site, pair] of pairs.entries()) {
      if (costs[pair] < Infinity) model.addRow([pair, isOpen[site]], [1, -1], { upper: 0 });
    }
  }
  return { groups: Int32Array.from(costs, (_, element) => Math.floor(element / siteCount)) };
}
