// Local search that swaps one open site for a closed one. As in Resende and Werneck's version, the worth of all swaps
// is added up from each client's two cheapest open sites, reading only the sites that it prefers to the second.
import type { Limits } from "@minnorm/reduction";
import type { Preferences } from "./preferences.js";

/** `open` starts with the sites that exist. Improves it in place, and returns its cost with unserved clients at the penalty. */
export async function interchange(
  preferences: Preferences,
  open: Int32Array,
  mostSwaps: number,
  limits: Limits,
): Promise<number> {
  const { clientCount, siteCount, existing } = preferences.siting;
  const { site, cost, length } = preferences;
  const isOpen = new Uint8Array(siteCount);
  const slotOf = new Int32Array(siteCount);
  // What opening a site saves; what closing one adds; and how much of the latter opening a site takes back.
  const saving = new Float64Array(siteCount);
  const loss = new Float64Array(open.length);
  const rebate = new Float64Array(mostSwaps > 0 ? open.length * siteCount : 0);

  for (let swaps = 0, before = Infinity; ; swaps++) {
    for (const list of [isOpen, saving, loss, rebate]) list.fill(0);
    for (const [slot, s] of open.entries()) [isOpen[s], slotOf[s]] = [1, slot];
    const isLast = swaps === mostSwaps || (swaps > 0 && limits.expired());
    let total = 0;
    for (let client = 0; client < clientCount; client++) {
      const nearest = preferences.firstOpen(client, isOpen);
      const paid = preferences.costAt(nearest);
      total += paid;
      if (isLast) continue;
      const fallback = preferences.costAt(nearest < 0 ? -1 : preferences.firstOpen(client, isOpen, nearest + 1));
      const slot = nearest < 0 ? 0 : slotOf[site[nearest]];
      loss[slot] += fallback - paid;
      const end = client * siteCount + length[client];
      for (let place = client * siteCount; place < end && cost[place] < fallback; place++) {
        saving[site[place]] += Math.max(0, paid - cost[place]);
        rebate[slot * siteCount + site[place]] += fallback - Math.max(paid, cost[place]);
      }
    }
    if (isLast || !(total < before)) return total;
    before = total;

    let best = { gain: 1e-12 * total, slot: -1, site: -1 };
    for (let slot = existing.length; slot < open.length; slot++) {
      for (let s = 0; s < siteCount; s++) {
        const gain = saving[s] - loss[slot] + rebate[slot * siteCount + s];
        if (gain > best.gain && !isOpen[s]) best = { gain, slot, site: s };
      }
    }
    if (best.slot < 0) return total;
    open[best.slot] = best.site;
    await limits.pause();
  }
}
