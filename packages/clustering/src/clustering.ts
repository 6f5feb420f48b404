import type { Model } from "@minnorm/lp";
import type { Formulation, Infeasibility, Problem } from "@minnorm/reduction";
import { listNames } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { CapacityOracle } from "./capacity/capacity-oracle.js";
import { explainShortage, fitsIn } from "./capacity/loads.js";
import { CLUSTERING, type ClusteringInstance, type ClusteringSolution } from "./definition.js";
import { unlistedCosts } from "./distances.js";
import { MedianOracle } from "./median/median-oracle.js";
import { shortcutsFor } from "./shortcuts.js";
import { readSiting, type Siting } from "./siting.js";

/**
 * At most k sites, and one of them for each client. The elements are the client-site pairs, so `sum` is k-median,
 * `max` is k-center, `top:K` is k-centrum, and an ordered norm is the ordered median.
 */
export function clustering(instance: ClusteringInstance): Problem<ClusteringSolution> {
  checkInstance("clustering", CLUSTERING, instance);
  const siting = readSiting(instance);
  const { clientCount, siteCount, clients, sites, k, existing, weights, room, listed, distance } = siting;
  const clientOf = (element: number): number => Math.floor(element / siteCount);
  const costOf = (element: number): number => distance(clientOf(element), element % siteCount);
  const sitesOf = (selected: readonly number[]): number[] => [
    ...new Set([...existing, ...selected.map((e) => e % siteCount)]),
  ];
  const explain = (): Infeasibility => explainFor(siting);
  const problem: Problem<ClusteringSolution> = {
    name: "clustering",
    costs: listed ?? unlistedCosts(siting),
    solutionSize: clientCount,
    ...(weights && { counts: { values: weights, placeOf: clientOf, total: weights.reduce((a, b) => a + b, 0) } }),
    ...(listed
      ? {
          createOracle: (context) =>
            room
              ? new CapacityOracle(siting, room, context, explain)
              : new MedianOracle(siting, listed, context, explain),
          formulate: (model) => formulate(model, siting, listed),
        }
      : { isUnlisted: true }),
    createShortcuts: ({ costs, counts, isFeasible }) =>
      costs === problem.costs && counts === problem.counts && isFeasible === problem.isFeasible
        ? shortcutsFor(siting)
        : undefined,
    isFeasible: (selected) =>
      selected.length === clientCount &&
      selected.every((element, client) => clientOf(element) === client && costOf(element) < Infinity) &&
      sitesOf(selected).length <= k &&
      (!room || fitsIn(room, selected)),
    describe: (selected) => ({
      sites: sitesOf(selected)
        .sort((a, b) => a - b)
        .map((site) => sites[site]),
      pairs: selected.map((e) => ({
        client: clients[clientOf(e)],
        site: sites[e % siteCount],
        cost: costOf(e),
        element: e,
      })),
    }),
  };
  return problem;
}

function explainFor(siting: Siting): Infeasibility {
  const { clients, sites, k, existing, room, distance } = siting;
  const unserved = clients.filter((_, client) => sites.every((_, site) => distance(client, site) === Infinity));
  if (unserved.length > 0)
    return { reason: `no site may serve ${listNames("client", unserved)}`, witness: { clients: unserved } };
  const choice = `no choice of ${k} site${k === 1 ? "" : "s"}${existing.length > 0 ? ", with those that are open," : ""}`;
  return (
    (room && explainShortage(siting, room)) ?? {
      reason: `${choice} ${room ? "has room for every client, each at one site" : "is allowed to serve every client"}`,
    }
  );
}

function formulate(
  model: Model,
  { clientCount, siteCount, k, existing, room }: Siting,
  costs: Float64Array,
): Formulation {
  const isOpen = Array.from({ length: siteCount }, () => model.addColumn({ upper: 1, integer: true }));
  for (const site of existing) model.setBounds(isOpen[site], 1, 1);
  model.addRow(isOpen, 1, { upper: k });
  for (let client = 0; client < clientCount; client++) {
    const pairs = isOpen.map((_, site) => client * siteCount + site);
    model.addRow(pairs, 1, { lower: 1, upper: 1 });
    for (const [site, pair] of pairs.entries()) {
      if (costs[pair] < Infinity) model.addRow([pair, isOpen[site]], [1, -1], { upper: 0 });
    }
  }
  if (room) {
    const demanded = room.demands.reduce((a, b) => a + b, 0);
    for (const [site, capacity] of room.capacities.entries()) {
      const pairs = Array.from(room.demands, (_, client) => client * siteCount + site);
      if (capacity < demanded) model.addRow([isOpen[site], ...pairs], [-capacity, ...room.demands], { upper: 0 });
    }
  }
  return { groups: Int32Array.from(costs, (_, element) => Math.floor(element / siteCount)) };
}
