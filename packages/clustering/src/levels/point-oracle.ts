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

const MAX_ROUNDS = 8;
const STEPS_A_ROUND = 150;
/** Of what is left to the aim. */
const MIN_GAIN = 0.15;
/** For each site to choose: the others that a round looks at. */
const SAMPLED = 60;
/** For each site to choose: the sites that join the core in a round, and those that stay. */
const JOINING = 10;
const STAYING = 20;
/** A round's payments suit only its core. Mixed with those before, they suit the other sites too. */
const MIX = 0.5;
/** In one round, a client may come to pay for a site about a fifth further away. */
const LEEWAY = LEVELS_AN_OCTAVE / 2;

/** What a call has ended with. */
interface Ending {
  /** The first level with a price. */
  readonly leastPaid: number;
  readonly total: number;
  readonly payments: Float64Array;
}

/** A call starts from an earlier one whose prices begin within so many levels of its own. */
const ALIKE = 0.5 * LEVELS_AN_OCTAVE;
const MAX_ENDINGS = 40;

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
  private readonly earlier: Ending[] = [];
  /** The sums of the prices that have been asked about. */
  private readonly seen: Set<number> = new Set();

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
    const { picks, count, free } = this;
    const { limits, cutoff } = request;
    const key = prices.reduce((a, b) => a + b);
    let best = await picks.improved(prices, request, this.seen.has(key));
    this.seen.add(key);
    let lowerBound = 0;
    if (cutoff > 0 && best.total > 0 && !limits.expired()) {
      const leastPaid = firstAtLeast(prices, Number.MIN_VALUE);
      const start = this.paymentsLike(leastPaid, best.total);
      const { core, payments } = await this.tuned(
        best,
        start ?? this.paymentsFor(best, prices),
        prices,
        request,
        !!start,
      );
      this.earlier.splice(0, +(this.earlier.push({ leastPaid, total: best.total, payments }) > MAX_ENDINGS));
      const worth = await this.worthOf(free, payments, prices, limits);
      if (worth) {
        lowerBound = this.boundFrom(payments, worth);
        const joining = picks.spread(best, JOINING, worth);
        this.core = Int32Array.from(new Set([...this.core, ...joining, ...bestSites(free, worth, count)]));
        if (lowerBound < cutoff) best = await picks.rounded(best, core, joining, prices, request);
      }
    }
    return { selected: serveFrom(this.siting, best.open), lowerBound };
  }

  /** Each round looks at a sample of the other sites, and at the neighbours of the best, for some to join the core. */
  private async tuned(
    best: Swaps,
    start: Float64Array,
    prices: Float64Array,
    request: OracleRequest,
    isWarm: boolean,
  ): Promise<{ core: CoreRelaxation; payments: Float64Array }> {
    const { picks, blocks, count } = this;
    const { limits, cutoff } = request;
    const chosen = best.open.subarray(best.open.length - count);
    let [payments, joining, reached] = [start, picks.spread(best, JOINING), -Infinity];
    for (let round = 1; ; round++) {
      const sites = Int32Array.from(new Set([...chosen, ...this.core, ...joining]));
      const core = new CoreRelaxation(blocks, sites, count, prices, this.capsFor(best, payments, prices), payments);
      for (let steps = 0; steps < STEPS_A_ROUND; steps += 50) {
        core.ascent.ascend(50, best.total, best.total, limits);
        await limits.pause();
      }
      const own = core.payments;
      const mixed = round > (isWarm ? 1 : 2) ? payments.map((old, c) => old + MIX * (own[c] - old)) : own;
      payments = mixed.map((payment, c) => Math.min(payment, blocks.weights[c] * prices[this.fallbacks[c]]));
      const sample = Int32Array.from([...sites, ...picks.spread(best, SAMPLED)]);
      const worth = await this.worthOf(sample, payments, prices, limits);
      if (!worth) return { core, payments };
      const near = picks.near(picks.spread(best, 3, worth), 10);
      await this.worthOf(Int32Array.from(near), payments, prices, limits, worth);
      const used = sites.filter((_, place) => core.ascent.usage[place] > 0.01);
      this.core = Int32Array.from(new Set([...used, ...bestSites(sites, worth, STAYING * count)]));
      joining = picks.spread(best, JOINING, worth);
      const bound = this.boundFrom(payments, worth);
      const aim = Math.min(cutoff, best.total);
      const hasStalled = bound >= reached && bound - reached < MIN_GAIN * (aim - bound) && round > 2;
      if (bound >= aim || hasStalled || round === MAX_ROUNDS) return { core, payments };
      reached = Math.max(reached, bound);
    }
  }

  private paymentsLike(leastPaid: number, total: number): Float64Array | undefined {
    const apart = (ending: Ending): number => Math.abs(ending.leastPaid - leastPaid);
    const [nearest] = this.earlier.toReversed().sort((a, b) => apart(a) - apart(b));
    if (!nearest || apart(nearest) > ALIKE) return undefined;
    return nearest.payments.map((payment) => payment * Math.sqrt(total / nearest.total));
  }

  private boundFrom(payments: Float64Array, worth: Float64Array): number {
    const paid = payments.reduce((a, b) => a + b, 0);
    const earned = bestSites(this.free, worth, this.count).reduce((total, site) => total + worth[site], 0);
    return paid - earned - 1e-11 * (paid + earned);
  }

  /** Between a client's two nearest sites, such that each open site is worth about as much. */
  private paymentsFor({ first, second, firstSlot, loss }: Swaps, prices: Float64Array): Float64Array {
    const worth = 0.05 * loss.toSorted()[loss.length >> 1];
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

  /** Fills in these sites' entries of `worth`. Undefined if the limits stopped it. */
  private async worthOf(
    sites: Int32Array,
    payments: Float64Array,
    prices: Float64Array,
    limits: Limits,
    worth: Float64Array = new Float64Array(this.siting.siteCount),
  ): Promise<Float64Array | undefined> {
    const reach = this.blocks.reaching(this.levelsOf(payments, prices));
    for (let at = 0; at < sites.length; at++) {
      worth[sites[at]] ||= worthAt(this.blocks, this.blocks.gather(reach, sites[at]), payments, prices);
      if (at % 256 > 0) continue;
      await limits.pause();
      if (limits.expired()) return undefined;
    }
    return worth;
  }
}

/** Of the site whose `count` clients have just been gathered. */
function worthAt(
  { found, foundLevels, weights }: ClientBlocks,
  count: number,
  payments: Float64Array,
  prices: Float64Array,
): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += payments[found[i]] - weights[found[i]] * prices[foundLevels[i]];
  return total;
}
