// Leximax by branching on the sites. Each client's distance to its nearest site that is not closed is a floor. Take the
// highest level at which those floors have fewer people than the best pick. In a better pick no client rises above
// that level, or above its floor: a covering problem, which grows tighter as the search goes down the levels.
import { compareCounts } from "@minnorm/norms";
import type { ShortcutContext } from "@minnorm/reduction";
import { firstAtLeast } from "@minnorm/reduction/authoring";
import { farthestFirst } from "./center/farthest-first.js";
import { countedClients, distancesToExisting, freeSites, type Siting, serveFrom } from "./siting.js";

/** Beyond these, the integer programs of the general search do better. Work is in pairs read. */
const MAX_SITES = 12;
const MAX_PAIRS = 100_000;
const MAX_WORK = 2e9;
const WORK_BETWEEN_PAUSES = 1e6;

/** Says whether it has offered a pick whose whole order is proved. */
export async function searchLeximax(siting: Siting, context: ShortcutContext): Promise<boolean> {
  const { listed, k, existing } = siting;
  if (!listed || listed.length > MAX_PAIRS || k - existing.length > MAX_SITES || listed.includes(Infinity))
    return false;
  return new LeximaxSearch(siting, listed, context).run();
}

class LeximaxSearch {
  private readonly clients: Int32Array;
  private readonly weights: Float64Array;
  /** For each client: the free sites from the nearest, and the level of its distance to each site. */
  private readonly order: Int32Array[];
  private readonly levels: Int32Array[];
  private readonly isClosed: Uint8Array;
  private readonly chosen: number[] = [];
  private readonly values: Float64Array;
  /** By level: the people that only the floors have there, and those that only the best pick has. */
  private readonly own: Float64Array;
  private readonly other: Float64Array;
  private readonly claimedAt: Float64Array;
  private readonly floors: Int32Array;
  private best: Int32Array = new Int32Array(0);
  private work = 0;
  private pausedAt = 0;

  constructor(
    private readonly siting: Siting,
    listed: Float64Array,
    private readonly context: ShortcutContext,
  ) {
    const { siteCount, weights } = siting;
    const free = freeSites(siting);
    this.clients = countedClients(siting);
    this.weights = Float64Array.from(this.clients, (client) => weights?.[client] ?? 1);
    this.values = Float64Array.from(new Set(listed)).sort();
    this.levels = Array.from(this.clients, (client) =>
      this.levelsOf(listed.subarray(client * siteCount, (client + 1) * siteCount)),
    );
    this.order = this.levels.map((own) => free.toSorted((a, b) => own[a] - own[b]));
    this.isClosed = new Uint8Array(siteCount);
    this.own = new Float64Array(this.values.length + 1);
    this.other = this.own.slice();
    this.claimedAt = new Float64Array(siteCount).fill(-1);
    this.floors = new Int32Array(this.clients.length);
  }

  run(): Promise<boolean> {
    this.keep(farthestFirst(this.siting, this.clients));
    return this.explore(this.levelsOf(distancesToExisting(this.siting, this.clients)));
  }

  private levelsOf(distances: Float64Array): Int32Array {
    return Int32Array.from(distances, (distance) => firstAtLeast(this.values, distance));
  }

  private keep(sites: ArrayLike<number>): void {
    const selected = serveFrom(this.siting, sites);
    this.context.offer(selected);
    this.best = this.clients.map((client, c) => this.levels[c][selected[client] % this.siting.siteCount]);
  }

  /** `reached` has each client's level under the sites chosen so far. Says whether it has finished. */
  private async explore(reached: Int32Array): Promise<boolean> {
    const { chosen, isClosed, levels, context } = this;
    const closed: number[] = [];
    for (let site = this.nextSite(reached); site >= 0; site = this.nextSite(reached)) {
      if (this.work > this.pausedAt + WORK_BETWEEN_PAUSES) {
        this.pausedAt = this.work;
        await context.limits.pause();
        if (this.work > MAX_WORK || context.limits.expired()) return false;
      }
      chosen.push(site);
      if (!(await this.explore(reached.map((level, c) => Math.min(level, levels[c][site]))))) return false;
      chosen.pop();
      isClosed[site] = 1;
      closed.push(site);
    }
    for (const site of closed) isClosed[site] = 0;
    return true;
  }

  /** The site to try next, or -1 if nothing better is left. It is the nearest of the client with the fewest that would do. */
  private nextSite(reached: Int32Array): number {
    const { order, levels, isClosed, floors, claimedAt } = this;
    const left = this.siting.k - this.siting.existing.length - this.chosen.length;
    for (let c = 0; c < floors.length; c++) {
      let place = 0;
      while (left > 0 && isClosed[order[c][place]]) place++;
      floors[c] = left > 0 && place < order[c].length ? Math.min(reached[c], levels[c][order[c][place]]) : reached[c];
    }
    this.work += 20 * floors.length;
    const top = this.firstGain();
    if (top < 0) return -1;

    // Each key is a client and the number of its options. Those who could stay on the level come last.
    const keys: number[] = [];
    const capOf = (c: number): number => (reached[c] > top ? Math.max(top, floors[c]) : top - 1);
    for (let c = 0; c < floors.length; c++) {
      if (reached[c] < top || reached[c] === floors[c]) continue;
      const [sites, own, cap] = [order[c], levels[c], capOf(c)];
      let [place, options] = [0, reached[c] > top ? 0 : sites.length];
      for (; place < sites.length && own[sites[place]] <= cap; place++) options += 1 - isClosed[sites[place]];
      keys.push(options * floors.length + c);
      this.work += 2 * place;
    }
    if (keys.length === 0) {
      this.keep(this.chosen);
      return this.nextSite(reached);
    }
    // Clients whose options do not overlap need a site each.
    const needy = Int32Array.from(keys).sort();
    for (let at = 0, needed = 0; at < needy.length && reached[needy[at] % floors.length] > top; at++) {
      const c = needy[at] % floors.length;
      const [sites, own, cap] = [order[c], levels[c], capOf(c)];
      let end = 0;
      while (end < sites.length && own[sites[end]] <= cap && claimedAt[sites[end]] !== this.work) end++;
      if (end < sites.length && own[sites[end]] <= cap) continue;
      if (++needed > left) return -1;
      for (let place = 0; place < end; place++) if (!isClosed[sites[place]]) claimedAt[sites[place]] = this.work;
    }
    return order[needy[0] % floors.length].find((site) => !isClosed[site]) as number;
  }

  /** The highest level at which the floors and the best pick differ, if the floors have fewer people there; else -1. */
  private firstGain(): number {
    const { floors, best, weights, own, other } = this;
    for (let c = 0; c < floors.length; c++) {
      if (floors[c] === best[c]) continue;
      own[floors[c]] += weights[c];
      other[best[c]] += weights[c];
    }
    const differs = (level: number): boolean => compareCounts(own[level], other[level]) !== 0;
    let top = -1;
    for (let c = 0; c < floors.length; c++) {
      if (floors[c] > top && differs(floors[c])) top = floors[c];
      if (best[c] > top && differs(best[c])) top = best[c];
    }
    const isGain = own[top] < other[top];
    for (let c = 0; c < floors.length; c++) own[floors[c]] = other[best[c]] = 0;
    return isGain ? top : -1;
  }
}
