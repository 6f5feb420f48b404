import { nearnessOf, type Siting } from "../siting.js";

/** The sites to add, by Gonzalez's rule: each is the nearest to the client that is then worst off. */
export function farthestFirst(siting: Siting, clients: Int32Array): Int32Array {
  const { siteCount, existing, k } = siting;
  const open = new Set(existing);
  const { apart } = nearnessOf(siting);
  const nearest = Float64Array.from(clients, (client) =>
    existing.reduce((least, site) => Math.min(least, apart(client, site)), Infinity),
  );
  while (open.size < k) {
    let worst = 0;
    for (let c = 1; c < nearest.length; c++) if (nearest[c] > nearest[worst]) worst = c;
    let [next, least] = [-1, Infinity];
    for (let site = 0; site < siteCount; site++) {
      const own = apart(clients[worst], site);
      if ((next < 0 || own < least) && !open.has(site)) [next, least] = [site, own];
    }
    open.add(next);
    for (let c = 0; c < nearest.length; c++) nearest[c] = Math.min(nearest[c], apart(clients[c], next));
  }
  return Int32Array.from(open).subarray(existing.length);
}
