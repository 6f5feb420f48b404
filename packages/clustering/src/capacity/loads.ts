import type { Infeasibility } from "@minnorm/reduction";
import { listNames } from "@minnorm/reduction/authoring";
import { counted, formatNumber } from "@minnorm/reduction/definition";
import { bestSites, freeSites, type Room, type Siting } from "../siting.js";

/** A capacity forgives rounding, so that 0.1 + 0.2 fits in 0.3. Whole loads below 1e13 are exact. */
export const FORGIVEN: number = 1 + 1e-13;

/** `selected` has one pair a client, in their order. */
export function fitsIn({ capacities, demands }: Room, selected: ArrayLike<number>): boolean {
  const loads = new Float64Array(capacities.length);
  for (let client = 0; client < selected.length; client++) loads[selected[client] % loads.length] += demands[client];
  return loads.every((load, site) => load <= capacities[site] * FORGIVEN);
}

/** Why there is no room, where that is plain to see. */
export function explainShortage(siting: Siting, { capacities, demands }: Room): Infeasibility | undefined {
  const { clients, k, existing, distance } = siting;
  const tooLarge = clients.filter((_, client) =>
    capacities.every((capacity, site) => demands[client] > capacity * FORGIVEN || distance(client, site) === Infinity),
  );
  if (tooLarge.length > 0) {
    const reason = `no site has room for ${listNames("client", tooLarge)}, and a client has only one site`;
    return { reason, witness: { clients: tooLarge } };
  }
  const largest = [...existing, ...bestSites(freeSites(siting), capacities, k - existing.length)];
  const [needed, room] = [demands.reduce((a, b) => a + b, 0), largest.reduce((sum, site) => sum + capacities[site], 0)];
  if (needed <= room * (1 + 1e-10)) return undefined;
  const reason = `the clients need ${formatNumber(needed)}, but ${counted(k, "site")} can hold at most ${formatNumber(room)}`;
  return { reason, witness: { needed, room } };
}
