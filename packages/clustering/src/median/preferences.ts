import type { Limits } from "@minnorm/reduction";
import type { Siting } from "../siting.js";

const PAIRS_BETWEEN_CHECKS = 100_000;

/** Each client's allowed sites under one call's costs, cheapest first; equal costs go to the nearer site. */
export class Preferences {
  /** Client c's list starts at `c * siteCount`. */
  readonly site: Int32Array;
  readonly cost: Float64Array;
  readonly length: Int32Array;
  /** Stands for leaving a client unserved: more than any way of serving all. */
  penalty = 1;
  /** The most that serving everyone can cost. */
  mostToServe = 0;
  private readonly byDistance: Int32Array;
  private sortedClients = 0;

  constructor(
    readonly siting: Siting,
    private readonly listed: Float64Array,
  ) {
    this.site = new Int32Array(listed.length);
    this.byDistance = new Int32Array(listed.length);
    this.cost = new Float64Array(listed.length);
    this.length = new Int32Array(siting.clientCount);
  }

  /** Returns false if the limits stopped it. */
  async update(costs: Float64Array, limits: Limits): Promise<boolean> {
    const { clientCount, siteCount } = this.siting;
    this.mostToServe = 0;
    for (let client = 0, work = 0; client < clientCount; client++) {
      this.list(client, costs);
      this.mostToServe += this.length[client] > 0 ? this.cost[client * siteCount + this.length[client] - 1] : 0;
      work += siteCount;
      if (work < PAIRS_BETWEEN_CHECKS) continue;
      work = 0;
      await limits.pause();
      if (limits.expired()) return false;
    }
    this.penalty = 2 * this.mostToServe || 1;
    return true;
  }

  /** The place of the client's first open site from `from` on, or -1. */
  firstOpen(client: number, isOpen: Uint8Array, from = client * this.siting.siteCount): number {
    const end = client * this.siting.siteCount + this.length[client];
    for (let place = from; place < end; place++) if (isOpen[this.site[place]]) return place;
    return -1;
  }

  allowedSites(): Int32Array[] {
    const { siteCount } = this.siting;
    return Array.from(this.length, (length, client) =>
      this.site.subarray(client * siteCount, client * siteCount + length),
    );
  }

  costAt(place: number): number {
    return place < 0 ? this.penalty : this.cost[place];
  }

  private list(client: number, costs: Float64Array): void {
    const { site, cost, byDistance, siting, listed } = this;
    const first = client * siting.siteCount;
    const end = first + siting.siteCount;
    if (client === this.sortedClients) {
      byDistance.set(nearestFirst(listed.subarray(first, end)), first);
      this.sortedClients++;
    }
    let place = first;
    let isSorted = true;
    for (let i = first; i < end; i++) {
      const own = costs[first + byDistance[i]];
      if (own === Infinity) continue;
      if (place > first && own < cost[place - 1]) isSorted = false;
      site[place] = byDistance[i];
      cost[place++] = own;
    }
    this.length[client] = place - first;
    // Nearly every call's costs rise with the distance, so this is rare.
    if (isSorted) return;
    site.subarray(first, place).sort((a, b) => costs[first + a] - costs[first + b]);
    for (let i = first; i < place; i++) cost[i] = costs[first + site[i]];
  }
}

const SITE_BITS = 2 ** 24;

/**
 * The places of the distances, by distance. A sort by comparison is several times slower than one of plain numbers,
 * so each place is packed under its distance's leading bits, and compared only if those leave some out of order.
 */
function nearestFirst(distances: Float64Array): Int32Array {
  const bits = new Uint32Array(new Float32Array(distances).buffer);
  const packed = new Float64Array(distances.length);
  for (let place = 0; place < packed.length; place++) packed[place] = (bits[place] >>> 2) * SITE_BITS + place;
  packed.sort();
  const order = new Int32Array(distances.length);
  let isSorted = true;
  for (let i = 0; i < order.length; i++) {
    order[i] = packed[i] - Math.floor(packed[i] / SITE_BITS) * SITE_BITS;
    if (i > 0 && distances[order[i]] < distances[order[i - 1]]) isSorted = false;
  }
  return isSorted ? order : order.sort((a, b) => +(distances[a] > distances[b]) - +(distances[a] < distances[b]));
}
