import fc from "fast-check";
import { between, COST_STYLES, listOf } from "../../reduction/test/brute-force.js";
import { clustering } from "../src/index.js";

export const instances = fc
  .tuple(fc.constantFrom(...COST_STYLES), between(1, 4), between(1, 5), fc.boolean())
  .chain(([cost, clients, sites, sparse]) =>
    fc.record({
      k: between(1, 3),
      distances: listOf(listOf(sparse ? fc.option(cost, { freq: 3 }) : cost, sites), clients),
    }),
  );

/** With people, sites that exist, and capacities, each in about half of them. */
export const planned = instances.chain(({ k, distances }) => {
  const [clients, sites] = [distances.length, distances[0].length];
  const rest = {
    weights: listOf(between(0, 4), clients).filter((weights) => weights.some(Boolean)),
    open: listOf(between(0, sites - 1), Math.max(1, k - 1)),
    capacities: fc.oneof(between(1, 6), listOf(between(0, 6), sites)),
  };
  return fc.record(rest, { requiredKeys: [] }).map((own) => ({ k, distances, ...own }));
});

export function allServings({ k, distances, open = [], capacities = Infinity, weights, demands = weights }) {
  const width = distances[0].length;
  return distances
    .reduce(
      (ways, row, client) =>
        ways.flatMap((way) => row.flatMap((cost, site) => (cost === null ? [] : [[...way, client * width + site]]))),
      [[]],
    )
    .filter((way) => new Set([...open, ...way.map((e) => e % width)]).size <= k)
    .filter((way) =>
      distances[0].every(
        (_, site) =>
          way.reduce((load, e, client) => load + (e % width === site ? (demands?.[client] ?? 1) : 0), 0) <=
          (capacities[site] ?? capacities),
      ),
    );
}

export const FAMILIES = [
  ["clusterings", instances, clustering, allServings],
  ["planned clusterings", planned, clustering, allServings],
];
