// Min-sum k-median: depth-first branch and bound on the sites. A client may go unserved at a penalty above any real
// total, so one search covers feasibility too: a bound above every real total proves that k sites cannot serve all.
import type { Limits } from "@minnorm/reduction";
import type { CostGrid } from "@minnorm/reduction/authoring";
import { interchange } from "./interchange.js";
import type { Preferences } from "./preferences.js";
import { CLOSED, FREE, OPEN, SiteRelaxation } from "./site-relaxation.js";

const ROOT_ROUNDS = 10;
const STEPS_A_ROUND = 50;

interface Node {
  readonly states: Int8Array;
  readonly prices: Float64Array;
  readonly bound: number;
}

export class SiteSearch {
  bestCost = Infinity;
  /** Of the root, unless there is no choice of sites. */
  relaxation: SiteRelaxation | undefined;
  private open: Node[] = [];
  private work = 0;

  /** `best` holds k sites to start from, and `prices` one a client. Both are updated in place. */
  constructor(
    private readonly preferences: Preferences,
    private readonly best: Int32Array,
    private readonly prices: Float64Array,
    private readonly grid: CostGrid,
    private readonly cutoff: number,
    private readonly limits: Limits,
  ) {}

  /** Only totals below this are of interest. */
  get target(): number {
    const { mostToServe, penalty } = this.preferences;
    const unserved = mostToServe > 0 ? 1.001 * mostToServe : 1e-6 * penalty;
    return Math.min(this.bestCost, this.grid.roundUp(Math.min(this.cutoff, unserved)));
  }

  get lowerBound(): number {
    const least = this.open.reduce((bound, node) => Math.min(bound, node.bound), Infinity);
    return least >= this.enough ? this.target : Math.max(0, this.grid.roundUp(least));
  }

  async boundRoot(): Promise<void> {
    const { preferences, best, prices, limits } = this;
    const { siteCount, existing } = preferences.siting;
    await this.offer(best, 3 * best.length);
    if (best.length === siteCount || best.length === existing.length || this.bestCost === 0) return;
    const states = new Int8Array(siteCount);
    for (const site of existing) states[site] = OPEN;
    const relaxation = new SiteRelaxation(preferences, best.length, states, prices);
    this.relaxation = relaxation;
    const { ascent } = relaxation;
    const isOpen = new Uint8Array(siteCount);
    for (const site of best) isOpen[site] = 1;
    ascent.tryPrices(prices.map((_, client) => preferences.costAt(preferences.firstOpen(client, isOpen))));
    for (let round = 1; round <= ROOT_ROUNDS && ascent.bound < this.enough && !limits.expired(); round++) {
      const before = ascent.bound;
      ascent.ascend(STEPS_A_ROUND, this.aim, this.enough, this.limits);
      if (round % 3 === 0 && ascent.bound < this.enough) await this.offer(relaxation.best.taken, best.length);
      await limits.pause();
      if (round > 3 && ascent.bound - before < 0.01 * (this.target - ascent.bound)) break;
    }
    this.open = [{ states, prices, bound: ascent.bound }];
  }

  /** Branches until nothing is open or about `budget` pairs have been read. */
  async branch(budget: number): Promise<void> {
    while (this.open.length > 0 && this.work < budget) {
      await this.limits.pause();
      if (this.limits.expired()) return;
      const node = this.open.pop() as Node;
      if (node.bound < this.enough) await this.expand(node);
    }
  }

  private get enough(): number {
    return this.grid.boundToReach(this.target);
  }

  /** What the steps of the ascent are sized by. */
  private get aim(): number {
    return Math.min(this.bestCost, Math.max(1.05 * this.target, this.preferences.mostToServe > 0 ? 0 : 1));
  }

  private async offer(sites: Int32Array, mostSwaps: number): Promise<void> {
    const improved = Int32Array.from(new Set([...this.preferences.siting.existing, ...sites]));
    const cost = await interchange(this.preferences, improved, mostSwaps, this.limits);
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best.set(improved);
  }

  private async expand({ states, prices: inheritedPrices, bound: inherited }: Node): Promise<void> {
    const k = this.best.length;
    const sitesWhere = (accepts: (state: number) => boolean): Int32Array =>
      Int32Array.from(states.keys()).filter((site) => accepts(states[site]));
    const [opened, allowed] = [sitesWhere((state) => state === OPEN), sitesWhere((state) => state !== CLOSED)];
    this.work += 50 * states.length;
    if (opened.length > k || allowed.length < k) return;
    if (opened.length === k || allowed.length === k) {
      await this.offer(opened.length === k ? opened : allowed, 0);
      return;
    }
    const prices = inheritedPrices.slice();
    const relaxation = new SiteRelaxation(this.preferences, k, states, prices);
    const { ascent } = relaxation;
    ascent.ascend(STEPS_A_ROUND, this.aim, this.enough, this.limits);
    this.work += relaxation.work;
    if (ascent.bound >= this.enough) return;
    await this.offer(relaxation.best.taken, 2);

    const decided = states.slice();
    let doubtful = -1;
    for (let site = 0, most = -1; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      const regret = relaxation.regret(site);
      const doubt = ascent.usage[site] * (1.2 - ascent.usage[site]);
      if (ascent.bound + Math.abs(regret) * (1 - 1e-12) >= this.enough) decided[site] = regret < 0 ? OPEN : CLOSED;
      else if (doubt > most) [doubtful, most] = [site, doubt];
    }
    const bound = Math.max(inherited, ascent.bound);
    if (doubtful >= 0) this.open.push({ states: decided.with(doubtful, CLOSED), prices, bound });
    this.open.push({ states: doubtful < 0 ? decided : decided.with(doubtful, OPEN), prices, bound });
  }
}
