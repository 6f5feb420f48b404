// The Lagrangian bound with capacities: a site is worth the best fractional knapsack of what its clients would pay
// above their costs.
import { DualAscent } from "@minnorm/reduction/authoring";
import { bestSites, freeSites, type Room, type Siting } from "../siting.js";
import { FORGIVEN } from "./loads.js";

export class KnapsackRelaxation {
  readonly ascent: DualAscent;
  /** At the best prices: each site's worth, and those that are taken, from the ones that exist to the least. */
  private best: { readonly worth: Float64Array; readonly taken: Int32Array };
  private trial: KnapsackRelaxation["best"];
  private readonly free: Int32Array;

  /** `prices` is updated in place. */
  constructor(
    private readonly siting: Siting,
    private readonly room: Room,
    private readonly costs: Float64Array,
    prices: Float64Array,
  ) {
    this.free = freeSites(siting);
    this.best = this.trial = { worth: new Float64Array(0), taken: new Int32Array(0) };
    this.ascent = new DualAscent(prices, siting.siteCount, this.evaluate.bind(this), () => {
      this.best = this.trial;
    });
  }

  get taken(): Int32Array {
    return this.best.taken;
  }

  /** For each pair, a bound on the solutions that use it: its site must open, and its client pay what it costs. */
  boundsThroughPairs(): Float64Array {
    const { siteCount, existing } = this.siting;
    const { worth, taken } = this.best;
    const { bound, prices } = this.ascent;
    const displaced = taken.length > existing.length ? worth[taken[taken.length - 1]] : Infinity;
    const ifOpen = worth.map((own, site) => bound + (taken.includes(site) ? 0 : displaced - own));
    return this.costs.map((cost, e) => {
      const through = ifOpen[e % siteCount] + Math.max(0, cost - prices[Math.floor(e / siteCount)]);
      return Math.max(cost, through * (1 - 1e-12));
    });
  }

  private evaluate(prices: Float64Array, shortage: Float64Array, isTaken: Uint8Array): number {
    const { k, existing } = this.siting;
    const worth = this.room.capacities.map((_, site) => this.pack(site, prices));
    const taken = Int32Array.from([...existing, ...bestSites(this.free, worth, k - existing.length)]);
    this.trial = { worth, taken };
    shortage.fill(1);
    isTaken.fill(0);
    let earned = 0;
    for (const site of taken) {
      isTaken[site] = 1;
      earned += this.pack(site, prices, shortage);
    }
    const paid = prices.reduce((a, b) => a + b, 0);
    return paid - earned - 1e-13 * (paid + earned);
  }

  private pack(site: number, prices: Float64Array, shortage?: Float64Array): number {
    const { siteCount } = this.siting;
    const { demands, capacities } = this.room;
    let left = capacities[site] * FORGIVEN;
    const gainOf = (client: number): number => prices[client] - this.costs[client * siteCount + site];
    const willing: number[] = [];
    let wanted = 0;
    for (let client = 0; client < prices.length; client++) {
      if (!(gainOf(client) > 0 && demands[client] <= left)) continue;
      willing.push(client);
      wanted += demands[client];
    }
    if (wanted > left) willing.sort((a, b) => demands[a] / gainOf(a) - demands[b] / gainOf(b));
    let worth = 0;
    for (const client of willing) {
      const share = demands[client] <= left ? 1 : left / demands[client];
      worth += share * gainOf(client);
      if (shortage) shortage[client] -= share;
      if (share < 1) break;
      left -= demands[client];
    }
    return worth;
  }
}
