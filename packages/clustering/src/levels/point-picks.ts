// Which sites the swaps start from, and which they try.
import type { OracleRequest } from "@minnorm/reduction";
import { freeSites, type Siting, serveFrom } from "../siting.js";
import type { ClientBlocks } from "./client-blocks.js";
import type { CoreRelaxation } from "./core-relaxation.js";
import { indexOf, type PointIndex } from "./point-index.js";
import { Swaps } from "./swaps.js";

const MAX_PASSES = 12;
/** Of the best picks of earlier calls. */
const KEPT = 6;
/** For each open site, a pass tries so many from all over its region, and so many close by. */
const SPREAD = 12;
const NEARBY = 12;

export class PointPicks {
  private readonly free: Int32Array;
  private readonly index: PointIndex | undefined;
  private readonly kept: Int32Array[];

  constructor(
    private readonly siting: Siting,
    private readonly blocks: ClientBlocks,
    private readonly random: () => number,
  ) {
    this.free = freeSites(siting);
    this.index = this.free.length > 0 ? indexOf(blocks.space.sitePoints, this.free) : undefined;
    const count = siting.k - siting.existing.length;
    const order = this.index?.inOrder ?? [];
    const evenly = Array.from(
      { length: count },
      (_, i) => this.free[order[Math.floor(((i + 0.5) * order.length) / count)]],
    );
    this.kept = [Int32Array.from([...siting.existing, ...evenly])];
  }

  /** The best earlier pick under these prices, after swaps unless it has had those. */
  async improved(prices: Float64Array, request: OracleRequest, isRepeat: boolean): Promise<Swaps> {
    const starts = this.kept.map((open) => this.swapsFrom(open.slice(), prices));
    const best = starts.reduce((a, b) => (b.total < a.total ? b : a));
    if (isRepeat) return best;
    if (this.kept.length === 1) request.offer(serveFrom(this.siting, best.open));
    await this.descend(best, new Int32Array(0), request);
    return this.keep(best, request);
  }

  /** The better of `best` and a pick that starts from the sites which the relaxation uses most. */
  async rounded(
    best: Swaps,
    { sites, columns, ascent }: CoreRelaxation,
    others: Int32Array,
    prices: Float64Array,
    request: OracleRequest,
  ): Promise<Swaps> {
    const isServed = new Uint8Array(this.blocks.count);
    const keys = ascent.usage.map((usage) => usage * (1 + this.random()));
    const open = new Set(this.siting.existing);
    const order = Int32Array.from(sites.keys()).sort((a, b) => keys[b] - keys[a]);
    // Sites that share out one site's clients stand for one.
    for (const share of [0.6, 0.8, 1]) {
      for (const place of order) {
        const { clients } = columns[place];
        if (open.size === best.open.length) break;
        if (clients.reduce((served, c) => served + isServed[c], 0) > share * clients.length) continue;
        open.add(sites[place]);
        for (const c of clients) isServed[c] = 1;
      }
    }
    const other = this.swapsFrom(Int32Array.from(open), prices);
    const used = sites.filter((_, place) => ascent.usage[place] > 0.01);
    await this.descend(other, Int32Array.from([...used, ...best.open, ...others]), request);
    if (other.total < best.total) return this.keep(other, request);
    const before = best.total;
    await this.descend(best, Int32Array.from([...other.open, ...used]), request, 1);
    return best.total < before ? this.keep(best, request) : best;
  }

  /** From the region of each open site, `count` sites in different parts: those of most worth, or else any. */
  spread({ open }: Swaps, count: number, worth?: Float64Array): Int32Array {
    const { sites } = this.blocks.space;
    const regions = Array.from(open, (): number[] => []);
    for (const at of this.index?.inOrder ?? []) {
      const site = this.free[at];
      let [nearest, least] = [0, Infinity];
      for (let slot = 0; slot < open.length; slot++) {
        const [own, other] = [3 * site, 3 * open[slot]];
        const spread =
          (sites[own] - sites[other]) ** 2 +
          (sites[own + 1] - sites[other + 1]) ** 2 +
          (sites[own + 2] - sites[other + 2]) ** 2;
        if (spread < least) [nearest, least] = [slot, spread];
      }
      regions[nearest].push(site);
    }
    const chosen = regions.flatMap((region) => {
      const shift = this.random() - 0.5;
      const endOf = (part: number): number =>
        part % count ? Math.round(((part + shift) * region.length) / count) : (part / count) * region.length;
      return Array.from({ length: count }, (_, part) => region.slice(endOf(part), endOf(part + 1)))
        .filter((part) => part.length > 0)
        .map((part) =>
          worth ? part.reduce((a, b) => (worth[b] > worth[a] ? b : a)) : part[Math.floor(this.random() * part.length)],
        );
    });
    return Int32Array.from(chosen);
  }

  /** About `count` of the `range` sites nearest to each of these. */
  near(sites: Int32Array, count: number, range = count): number[] {
    return Array.from(sites)
      .flatMap((site) => this.index?.around(this.blocks.space.sitePoints[site], range) ?? [])
      .filter(() => this.random() * range < count)
      .map((at) => this.free[at]);
  }

  private swapsFrom(open: Int32Array, prices: Float64Array): Swaps {
    return new Swaps(this.blocks, open, this.siting.existing.length, prices);
  }

  private keep(swaps: Swaps, request: OracleRequest): Swaps {
    request.offer(serveFrom(this.siting, swaps.open));
    if (!this.kept.some((open) => String(open) === String(swaps.open))) this.kept.push(swaps.open.slice());
    this.kept.splice(0, this.kept.length - KEPT);
    return swaps;
  }

  private async descend(
    swaps: Swaps,
    proposed: Int32Array,
    { limits }: OracleRequest,
    passes = MAX_PASSES,
  ): Promise<void> {
    for (let pass = 0, before = Infinity; pass < passes && swaps.total < before * (1 - 2e-4); pass++) {
      before = swaps.total;
      const range = Math.ceil((this.free.length / swaps.open.length) * (pass % 2 ? 0.03 : 0.15)) + NEARBY;
      const nearby = this.near(swaps.open.subarray(this.siting.existing.length), NEARBY, range);
      const tried = [...proposed, ...this.spread(swaps, SPREAD), ...nearby];
      for (const [at, site] of tried.entries()) {
        swaps.tryOpening(site);
        if (at % 16 > 0) continue;
        await limits.pause();
        if (limits.expired()) return;
      }
    }
  }
}
