// k-median on points, with no list of the pairs. Swaps give picks. For a bound, each client is given a payment, and
// Σ payments less the worth of the best sites is at most the optimum. The payments are tuned on a core of sites; one
// pass over all the sites then proves their bound, and shows which should join the core.
import type { LevelOracle, Limits, OracleRequest } from "@minnorm/reduction";
import { firstAtLeast } from "@minnorm/reduction/authoring";
import { bestSites, freeSites, type Siting, serveFrom } from "../siting.js";
import { LEVEL_COUNT, LEVELS_AN_OCTAVE, type Space } from "../space.js";
import { ClientBlocks } from "./client-blocks.js";
import { CoreRelaxation } from "./core-relaxation.js";
import { PointPicks } from "./point-picks.js";
import type { Swaps } from "./swaps.js";

const ROUNDS = { quick: 3, exact: 4 };
const STEPS_A_ROUND = 100;
/** For each site to choose: the sites that join the core in a round, and those that stay. */
const JOINING = 10;
const STAYING = 12;
/** In one round, a client may come to pay for a site about a fifth further away. */
const LEEWAY = LEVELS_AN_OCTAVE / 2;

export class PointOracle implements LevelOracle {
  readonly levels: Float64Array;
  private readonly blocks: ClientBlocks;
  private readonly picks: PointPicks;
  private readonly free: Int32Array;
  /** The sites to choose, besides those that exist. */
  private readonly count: number;
  /** For each client, the level of its nearest site that exists. It never pays more than that. */
  private readonly fallbacks: Int32Array;
  private core: Int32Array = new Int32Array(0);
  /** What earlier calls have ended with, by their prices' sum. */
  private readonly earlier: Map<number, Float64Array> = new Map();

  constructor(
    private readonly siting: Siting,
    space: Space,
    random: () => number,
  ) {
    const blocks = new ClientBlocks(siting, space);
    this.levels = space.levels;
    this.blocks = blocks;
    this.free = freeSites(siting);
    this.count = siting.k - siting.existing.length;
    this.picks = new PointPicks(siting, blocks, random);
    this.fallbacks = new Int32Array(blocks.count).map((_, c) =>
      siting.existing.reduce((least, site) => Math.min(least, blocks.levelOf(c, site)), LEVEL_COUNT - 1),
    );
  }

  async minimize(prices: Float64Array, request: OracleRequest): Promise<{ selected: Int32Array; lowerBound: number }> {
    const { picks, blocks, count } = this;
    const { limits, cutoff, effort } = request;
    let best = await picks.improved(prices, request);
    const key = prices.reduce((a, b) => a + b);
    let payments = this.earlier.get(key) ?? this.paymentsFor(best, prices);
    let lowerBound = 0;
    let joining = picks.spread(best, JOINING);
    const isOpen = (): boolean => lowerBound < Math.min(cutoff, best.total * (1 - 1e-6)) && !limits.expired();
    for (let round = 0; round < ROUNDS[effort] && isOpen(); round++) {
      const chosen = best.open.subarray(best.open.length - count);
      const sites = Int32Array.from(new Set([...chosen, ...this.core, ...joining]));
      const core = new CoreRelaxation(blocks, sites, count, prices, this.capsFor(best, payments, prices), payments);
      for (let steps = 0; steps < STEPS_A_ROUND; steps += 50) {
        core.ascent.ascend(50, best.total, best.total, limits);
        await limits.pause();
      }
      payments = core.payments;
      const worth = await this.worthOfAll(payments, prices, limits);
      if (!worth) break;
      const paid = payments.reduce((a, b) => a + b, 0);
      const earned = bestSites(this.free, worth, count).reduce((total, site) => total + worth[site], 0);
      lowerBound = Math.max(lowerBound, paid - earned - 1e-11 * (paid + earned));
      if ((globalThis as any).DBG) (globalThis as any).console.log("   round", (core.ascent.bound / best.total).toFixed(4), ((paid - earned) / best.total).toFixed(4), best.total.toPrecision(6), sites.length, core.columns.reduce((a, b) => a + b.clients.length, 0), limits.secondsLeft().toFixed(2));
      const used = sites.filter((_, place) => core.ascent.usage[place] > 0.01);
      this.core = Int32Array.from(new Set([...used, ...bestSites(sites, worth, STAYING * count)]));
      joining = picks.spread(best, JOINING, worth);
      if (round > 0 && isOpen()) best = await picks.rounded(best, core, joining, prices, request);
    }
    this.earlier.set(key, payments);
    return { selected: serveFrom(this.siting, best.open), lowerBound };
  }

  /** Between a client's two nearest sites, such that each open site is worth about as much. */
  private paymentsFor({ first, second, firstSlot, loss }: Swaps, prices: Float64Array): Float64Array {
    const worth = 0.3 * loss.toSorted()[loss.length >> 1];
    return this.blocks.weights.map((weight, c) => {
      const share = loss.length > 1 ? Math.min(1, worth / loss[firstSlot[c]] || 0) : 1;
      const paid = prices[first[c]] + share * (prices[second[c]] - prices[first[c]]);
      return weight * Math.min(paid, prices[this.fallbacks[c]]);
    });
  }

  /** For each client, the level from which it has nothing to gain. */
  private levelsOf(payments: Float64Array, prices: Float64Array): Int32Array {
    const { weights } = this.blocks;
    return new Int32Array(weights.length).map((_, c) => firstAtLeast(prices, (payments[c] / weights[c]) * (1 + 1e-15)));
  }

  private capsFor({ first, second }: Swaps, payments: Float64Array, prices: Float64Array): Int32Array {
    const leastPaid = firstAtLeast(prices, Number.MIN_VALUE);
    return this.levelsOf(payments, prices).map((level, c) => {
      const cap = Math.max(Math.max(level, first[c], leastPaid) + LEEWAY, second[c] - 2 * LEVELS_AN_OCTAVE);
      return Math.min(cap, this.fallbacks[c]);
    });
  }

  /** Undefined if the limits stopped it. */
  private async worthOfAll(payments: Float64Array, prices: Float64Array, limits: Limits): Promise<Float64Array | undefined> {
    const { blocks } = this;
    const { found, foundLevels, weights } = blocks;
    const reach = blocks.reaching(this.levelsOf(payments, prices));
    const worth = new Float64Array(this.siting.siteCount);
    const worthOf = (site: number): number => {
      let total = 0;
      for (let i = 0, count = blocks.gather(reach, site); i < count; i++)
        total += payments[found[i]] - weights[found[i]] * prices[foundLevels[i]];
      return total;
    };
    for (const [at, site] of this.free.entries()) {
      worth[site] = worthOf(site);
      if (at % 256 > 0) continue;
      await limits.pause();
      if (limits.expired()) return undefined;
    }
    return worth;
  }
}
