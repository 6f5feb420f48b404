// The Lagrangian bound for k-median. With a price p_c on serving each client, site s is worth Σ_c max(0, p_c − cost),
// and Σ p_c less the worth of the k best sites is at most the optimum.
import { DualAscent } from "@minnorm/reduction/authoring";
import type { Preferences } from "./preferences.js";

export const CLOSED = -1;
export const FREE = 0;
export const OPEN = 1;

interface Outcome {
  readonly worth: Float64Array;
  /** The k sites taken: those fixed open, then the best of the free. */
  readonly taken: Int32Array;
  /** Among the free sites: the worth of the last one taken, and of the first left out. */
  lastIn: number;
  firstOut: number;
}

export class SiteRelaxation {
  readonly ascent: DualAscent;
  /** At the best prices. */
  best: Outcome;
  /** Pairs read so far: a measure of time that is the same on every machine. */
  work = 0;
  private trial: Outcome;
  private readonly free: Int32Array;
  private readonly fixed: Int32Array;
  private readonly ranking: Float64Array;

  /** More than `k` sites must be free or open, and fewer than `k` open. `prices` is updated in place. */
  constructor(
    private readonly preferences: Preferences,
    private readonly k: number,
    states: Int8Array,
    prices: Float64Array,
  ) {
    const sites = Int32Array.from(states.keys());
    this.free = sites.filter((s) => states[s] === FREE);
    this.fixed = sites.filter((s) => states[s] === OPEN);
    this.ranking = new Float64Array(this.free.length);
    const outcome = (): Outcome => ({
      worth: new Float64Array(sites.length),
      taken: new Int32Array(k),
      lastIn: 0,
      firstOut: 0,
    });
    [this.best, this.trial] = [outcome(), outcome()];
    this.ascent = new DualAscent(prices, sites.length, this.evaluate.bind(this), () => {
      [this.best, this.trial] = [this.trial, this.best];
    });
  }

  /** How much the bound rises if a free site goes against the relaxation: negative for one that it takes. */
  regret(site: number): number {
    const { worth, lastIn, firstOut } = this.best;
    return worth[site] > firstOut ? firstOut - worth[site] : lastIn - worth[site];
  }

  private evaluate(prices: Float64Array, shortage: Float64Array, isTaken: Uint8Array): number {
    const { site, cost, length, penalty, siting } = this.preferences;
    const { worth, taken } = this.trial;
    let paid = 0;
    worth.fill(0);
    for (let client = 0; client < prices.length; client++) {
      const price = Math.min(prices[client], penalty);
      const first = client * siting.siteCount;
      let place = first;
      for (const end = first + length[client]; place < end && cost[place] < price; place++) {
        worth[site[place]] += price - cost[place];
      }
      paid += price;
      this.work += 2 * (place - first) + 8;
    }
    this.takeBest(isTaken);
    for (let client = 0; client < prices.length; client++) {
      const price = prices[client];
      let served = +(price >= penalty);
      for (
        let place = client * siting.siteCount, end = place + length[client];
        place < end && cost[place] < price;
        place++
      ) {
        served += isTaken[site[place]];
      }
      shortage[client] = 1 - served;
    }
    const earned = taken.reduce((total, s) => total + worth[s], 0);
    return paid - earned - 2e-14 * (paid + earned);
  }

  private takeBest(isTaken: Uint8Array): void {
    const { free, fixed, ranking, trial } = this;
    const wanted = this.k - fixed.length;
    for (let i = 0; i < free.length; i++) ranking[i] = trial.worth[free[i]];
    ranking.sort();
    trial.lastIn = ranking[free.length - wanted];
    trial.firstOut = ranking[free.length - wanted - 1];
    trial.taken.set(fixed);
    let count = fixed.length;
    for (const s of free) if (trial.worth[s] > trial.lastIn) trial.taken[count++] = s;
    for (const s of free) if (trial.worth[s] === trial.lastIn && count < this.k) trial.taken[count++] = s;
    isTaken.fill(0);
    for (const s of trial.taken) isTaken[s] = 1;
    this.work += 30 * free.length;
  }
}
