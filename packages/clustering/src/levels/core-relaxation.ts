// The Lagrangian bound of median/site-relaxation.ts, on a core of the sites, and with each client's payment capped so
// that it needs only its nearby pairs. Sites outside the core may be worth more, so this only proposes payments.
import { DualAscent } from "@minnorm/reduction/authoring";
import { bestSites } from "../siting.js";
import type { ClientBlocks } from "./client-blocks.js";

export class CoreRelaxation {
  readonly ascent: DualAscent;
  readonly columns: { readonly clients: Int32Array; readonly costs: Float64Array }[];
  private readonly caps: Float64Array;
  /** A step moves a payment in proportion to its client's weight, so the ascent sees it divided by the root of that. */
  private readonly scales: Float64Array;
  private readonly paid: Float64Array;
  private readonly worth: Float64Array;
  private readonly places: Int32Array;

  constructor(
    blocks: ClientBlocks,
    readonly sites: Int32Array,
    private readonly count: number,
    prices: Float64Array,
    capLevels: Int32Array,
    payments: Float64Array,
  ) {
    const { weights, found, foundLevels } = blocks;
    this.caps = weights.map((weight, c) => weight * prices[capLevels[c]]);
    const reach = blocks.reaching(capLevels.map((level) => (prices[level] > 0 ? level : 0)));
    this.columns = Array.from(sites, (site) => {
      const clients = found.slice(0, blocks.gather(reach, site));
      const costs = new Float64Array(clients.length);
      for (let i = 0; i < costs.length; i++) costs[i] = weights[clients[i]] * prices[foundLevels[i]];
      return { clients, costs };
    });
    this.scales = weights.map(Math.sqrt);
    this.paid = new Float64Array(weights.length);
    this.worth = new Float64Array(sites.length);
    this.places = Int32Array.from(sites.keys());
    const start = payments.map((payment, c) => payment / this.scales[c]);
    this.ascent = new DualAscent(start, sites.length, this.evaluate.bind(this), () => {});
  }

  /** The best so far. */
  get payments(): Float64Array {
    return this.ascent.prices.map((scaled, c) => Math.min(this.caps[c], scaled * this.scales[c]));
  }

  private evaluate(scaled: Float64Array, shortage: Float64Array, isTaken: Uint8Array): number {
    const { paid, caps, scales, worth, columns } = this;
    let bound = 0;
    for (let c = 0; c < paid.length; c++) {
      paid[c] = Math.min(caps[c], scaled[c] * scales[c]);
      shortage[c] = scales[c];
      bound += paid[c];
    }
    for (let place = 0; place < columns.length; place++) {
      const { clients, costs } = columns[place];
      let twice = 0;
      for (let i = 0; i < clients.length; i++) {
        // Twice the positive part, without a branch.
        const surplus = paid[clients[i]] - costs[i];
        twice += surplus + Math.abs(surplus);
      }
      worth[place] = twice / 2;
    }
    isTaken.fill(0);
    for (const place of bestSites(this.places, worth, this.count)) {
      const { clients, costs } = columns[place];
      isTaken[place] = 1;
      bound -= worth[place];
      for (let i = 0; i < clients.length; i++)
        if (costs[i] <= paid[clients[i]]) shortage[clients[i]] -= scales[clients[i]];
    }
    for (let c = 0; c < paid.length; c++) if (paid[c] >= caps[c] && shortage[c] > 0) shortage[c] = 0;
    return bound;
  }
}
