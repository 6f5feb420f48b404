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

export function allServings({ k, distances }) {
  const width = distances[0].length;
  return distances
    .reduce(
      (ways, row, client) =>
        ways.flatMap((way) => row.flatMap((cost, site) => (cost === null ? [] : [[...way, client * width + site]]))),
      [[]],
    )
    .filter((way) => new Set(way.map((e) => e % width)).size <= k);
}

export const FAMILIES = [["clusterings", instances, clustering, allServings]];
