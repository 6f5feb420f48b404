import type { Infeasibility, MinSumOracle, OracleAnswer, OracleContext, OracleRequest } from "@minnorm/reduction";
import { CostGrid } from "@minnorm/reduction/authoring";
import { coveringSites } from "../center/covering-sites.js";
import { subsetCount } from "../few-sites.js";
import { freeSites, type Siting } from "../siting.js";
import { Preferences } from "./preferences.js";
import { SiteSearch } from "./site-search.js";

/** In pairs read. */
const QUICK_BRANCHING = 1e6;
/** With few sites to choose among few pairs, this much mostly closes the gap, which is worth more than further calls. */
const FEW_SITES = { subsets: 1e9, branching: 5e7 };
const EXACT_BRANCHING = 6e8;
/** On a larger model than this, the backend does no better than more branching. */
const MAX_FOR_BACKEND = 20_000;

/** Min-sum clustering is k-median. Each call starts from the sites and the prices of the one before. */
export class MedianOracle implements MinSumOracle {
  private readonly preferences: Preferences;
  /** The best so far, with those that exist first. */
  private readonly sites: Int32Array;
  private readonly prices: Float64Array;

  constructor(
    private readonly siting: Siting,
    listed: Float64Array,
    private readonly context: OracleContext,
    private readonly explain: () => Infeasibility,
  ) {
    this.preferences = new Preferences(siting, listed);
    const { existing, k } = siting;
    const [free, count] = [freeSites(siting), k - existing.length];
    const evenly = new Int32Array(count).map((_, i) => free[Math.floor((i * free.length) / count)]);
    this.sites = Int32Array.from([...existing, ...evenly]);
    this.prices = new Float64Array(siting.clientCount);
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const { preferences, explain } = this;
    const { limits, cutoff, effort } = request;
    if (!(await preferences.update(costs, limits))) return { selected: this.serveUnsorted(costs), lowerBound: 0 };
    if (preferences.length.includes(0)) return { infeasible: true, explain };
    if (preferences.mostToServe === 0 && !this.serveFromSites()) {
      // Every allowed pair is free, as in a step of a search for the largest cost.
      const { existing, k } = this.siting;
      const rows = preferences.allowedSites().filter((row) => !existing.some((site) => row.includes(site)));
      const { sites, isImpossible } = await coveringSites(rows, k - existing.length, effort, () => limits);
      if (isImpossible) return { infeasible: true, explain };
      // The sites from before fill any places that are left.
      if (sites) this.sites.set([...new Set([...existing, ...sites, ...this.sites])].slice(0, k));
    }
    const search = new SiteSearch(preferences, this.sites, this.prices, new CostGrid(costs), cutoff, limits);
    await search.boundRoot();
    const usesBackend = costs.length <= MAX_FOR_BACKEND;
    const hasFew = usesBackend && subsetCount(this.siting.siteCount, this.siting.k) <= FEW_SITES.subsets;
    const quick = hasFew ? FEW_SITES.branching : QUICK_BRANCHING;
    await search.branch(effort === "quick" ? quick : usesBackend ? EXACT_BRANCHING : Infinity);

    const selected = this.serveFromSites();
    const total = selected?.reduce((sum, e) => sum + costs[e], 0) ?? Infinity;
    const lowerBound = Math.min(total, search.lowerBound);
    // The two are summed in different ways, so a bound that merely rounds above the dearest total proves nothing.
    if (!selected && lowerBound > preferences.mostToServe * (1 + 1e-6)) return { infeasible: true, explain };
    if (effort === "exact" && search.lowerBound < search.target && usesBackend) {
      const through = this.boundsThroughPairs(search, costs, new Float64Array(costs.length));
      const useful = costs.map((cost, e) => (through[e] < search.target ? cost : Infinity));
      const answer = await this.context.finishOnBackend(useful, { selected, total, lowerBound }, request);
      return answer.infeasible ? { infeasible: true, explain } : answer;
    }
    const { reducedCosts } = request;
    if (!reducedCosts) return { selected, lowerBound };
    this.boundsThroughPairs(search, costs, reducedCosts);
    for (let e = 0; e < costs.length; e++) reducedCosts[e] = Math.max(0, reducedCosts[e] - lowerBound);
    return { selected, lowerBound, hasReducedCosts: true };
  }

  /** Each client's cheapest pair with the best sites; undefined if some client has none. */
  private serveFromSites(): Int32Array | undefined {
    const { preferences, siting } = this;
    const isOpen = new Uint8Array(siting.siteCount);
    for (const site of this.sites) isOpen[site] = 1;
    const places = preferences.length.map((_, client) => preferences.firstOpen(client, isOpen));
    if (places.includes(-1)) return undefined;
    return places.map((place, client) => client * siting.siteCount + preferences.site[place]);
  }

  /** The same without the preferences, so that a run stopped while they are being sorted still has an answer. */
  private serveUnsorted(costs: Float64Array): Int32Array | undefined {
    const { clientCount, siteCount } = this.siting;
    const selected = new Int32Array(clientCount).map((_, client) => {
      const first = client * siteCount;
      return first + this.sites.reduce((best, site) => (costs[first + site] < costs[first + best] ? site : best));
    });
    return selected.every((e) => costs[e] < Infinity) ? selected : undefined;
  }

  /** For each pair, a bound on the solutions that use it: its site must open, and its client pay what it costs. */
  private boundsThroughPairs({ relaxation }: SiteSearch, costs: Float64Array, into: Float64Array): Float64Array {
    into.set(costs);
    if (!relaxation) return into;
    const { clientCount, siteCount } = this.siting;
    const { bound, prices } = relaxation.ascent;
    const ifOpen = new Float64Array(siteCount).map((_, site) => bound + Math.max(0, relaxation.regret(site)));
    for (const site of this.siting.existing) ifOpen[site] = bound;
    for (let client = 0, e = 0; client < clientCount; client++) {
      for (let site = 0; site < siteCount; site++, e++) {
        into[e] = Math.max(costs[e], (ifOpen[site] + Math.max(0, costs[e] - prices[client])) * (1 - 1e-12));
      }
    }
    return into;
  }
}
