// The linear relaxation of covering a sample. With a price on each member, a site is worth the prices that it reaches,
// and Σ prices less each site's worth above 1 is at most the number of sites needed.
import type { Limits } from "@minnorm/reduction";
import { DualAscent } from "@minnorm/reduction/authoring";
import { nearnessOf, type Siting } from "../siting.js";
import { widestSets } from "./covering-sites.js";

const STEPS = 300;
/** A client that the fractional sites reach less than this would raise the bound. */
const SHORT = 0.85;

export interface FractionalCover {
  /** Proved: the sites that the members need. */
  readonly needed: number;
  readonly shares: readonly { readonly site: number; readonly share: number }[];
  /** In entries read. */
  readonly work: number;
}

/** `rows` has, for each member, the sites that reach it, and none is empty. `prices` is updated in place. */
export async function coverFractionally(
  rows: readonly Int32Array[],
  prices: Float64Array,
  k: number,
  limits: Limits,
): Promise<FractionalCover> {
  const sets = widestSets(rows);
  const members = Int32Array.from(sets.flatMap(({ covers }) => covers));
  const ends = new Int32Array(sets.length);
  for (const [at, { covers }] of sets.entries()) ends[at] = (ends[at - 1] ?? 0) + covers.length;
  let work = 30 * rows.reduce((entries, row) => entries + row.length, 100);
  const evaluate = (paid: Float64Array, shortage: Float64Array, isTaken: Uint8Array): number => {
    let [earned, start] = [0, 0];
    shortage.fill(1);
    for (let set = 0; set < ends.length; start = ends[set++]) {
      let worth = 0;
      for (let i = start; i < ends[set]; i++) worth += paid[members[i]];
      isTaken[set] = +(worth > 1);
      if (worth <= 1) continue;
      earned += worth - 1;
      for (let i = start; i < ends[set]; i++) shortage[members[i]]--;
    }
    work += (members.length >> 1) + 10 * (paid.length + ends.length);
    return paid.reduce((a, b) => a + b, 0) * (1 - 1e-9) - earned * (1 + 1e-9) - 1e-9;
  };
  makeFeasible(prices, sets, k);
  const ascent = new DualAscent(prices, sets.length, evaluate, () => {});
  for (let steps = 0; steps < STEPS && !limits.expired(); steps += 100) {
    ascent.ascend(100, 1.05 * Math.max(k, ascent.bound), Infinity, limits);
    await limits.pause();
  }
  const shares = sets.map(({ site }, at) => ({ site, share: ascent.usage[at] })).filter(({ share }) => share > 0.005);
  return { needed: ascent.bound, shares: shares.sort((a, b) => b.share - a.share), work };
}

/** The ascent is lost if it starts where thousands of sites are worth more than 1. */
function makeFeasible(prices: Float64Array, sets: readonly { covers: readonly number[] }[], k: number): void {
  for (const [member, price] of prices.entries()) prices[member] = price + (0.05 * k) / prices.length;
  const most = new Float64Array(prices.length);
  for (const { covers } of sets) {
    const worth = covers.reduce((total, member) => total + prices[member], 0);
    for (const member of covers) if (worth > most[member]) most[member] = worth;
  }
  for (const [member, worth] of most.entries()) prices[member] /= worth || 1;
}

/** Clients that these shares leave short within `limit`: around each site, the one that is left shortest. */
export function leftShort(siting: Siting, clients: Int32Array, { shares }: FractionalCover, limit: number): number[] {
  const { apart, apartFor } = nearnessOf(siting);
  const tooFar = apartFor(limit);
  const all = [...Array.from(siting.existing, (site) => ({ site, share: 1 })), ...shares];
  const [sites, amounts] = [Int32Array.from(all, ({ site }) => site), Float64Array.from(all, ({ share }) => share)];
  const shortest = new Map<number, { client: number; reached: number }>();
  for (const client of clients) {
    let [reached, nearest, least] = [0, 0, Infinity];
    for (let at = 0; at < sites.length && reached < SHORT; at++) {
      const own = apart(client, sites[at]);
      if (own < tooFar) reached += amounts[at];
      if (own < least && at < 4 * siting.k) [nearest, least] = [at, own];
    }
    if (reached < (shortest.get(nearest)?.reached ?? SHORT)) shortest.set(nearest, { client, reached });
  }
  return Array.from(shortest.values(), ({ client }) => client);
}
