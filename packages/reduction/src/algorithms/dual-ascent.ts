// Maximises a Lagrangian bound by the volume algorithm of Barahona and Anbil: a subgradient method whose running mean
// of the relaxed solutions also approaches a solution of the linear relaxation.
import type { Limits } from "../oracle.js";

/**
 * Solves the relaxation at these non-negative prices, and returns its bound. It writes how far each priced constraint
 * is from being met into `shortage`, and the relaxed solution, in zeros and ones, into `choice`.
 */
export type Relax = (prices: Float64Array, shortage: Float64Array, choice: Uint8Array) => number;

export class DualAscent {
  /** At `prices`, which are the best so far. */
  bound: number;
  /** From 0 to 1: how much the linear relaxation seems to use each part of a choice. */
  readonly usage: Float64Array;
  private readonly choice: Uint8Array;
  private readonly shortage: Float64Array;
  private readonly meanShortage: Float64Array;
  private stepFactor = 0.1;

  /** `prices` is updated in place. `onRise` is called right after each `relax` that gave a new best bound. */
  constructor(
    readonly prices: Float64Array,
    choiceLength: number,
    private readonly relax: Relax,
    private readonly onRise: () => void,
  ) {
    this.choice = new Uint8Array(choiceLength);
    this.shortage = new Float64Array(prices.length);
    this.bound = relax(prices, this.shortage, this.choice);
    onRise();
    this.meanShortage = this.shortage.slice();
    this.usage = Float64Array.from(this.choice);
  }

  /** Moves to these prices if they give a better bound. */
  tryPrices(prices: Float64Array): boolean {
    const bound = this.relax(prices, this.shortage, this.choice);
    if (!(bound > this.bound)) return false;
    this.bound = bound;
    this.prices.set(prices);
    this.onRise();
    return true;
  }

  /** Steps towards `aim`, a known total, until the bound reaches `enough` or stops rising. */
  ascend(steps: number, aim: number, enough: number, limits?: Limits): void {
    const { meanShortage, shortage, usage, prices, choice } = this;
    const trial = new Float64Array(prices.length);
    let mostShare = 0.1;
    for (let step = 1, failures = 0, earlier = this.bound; step <= steps && this.bound < enough; step++) {
      if (limits?.expired()) return;
      let length = 0;
      for (let i = 0; i < prices.length; i++) if (prices[i] > 0 || meanShortage[i] > 0) length += meanShortage[i] ** 2;
      if (length < 1e-12) return;
      const stride = (this.stepFactor * Math.max(aim - this.bound, 0.01 * aim)) / length;
      for (let i = 0; i < prices.length; i++) trial[i] = Math.max(0, prices[i] + stride * meanShortage[i]);
      const improved = this.tryPrices(trial);

      // The share of the new point that makes the mean shortage shortest.
      let agreement = 0;
      let towards = 0;
      let distance = 0;
      for (let i = 0; i < prices.length; i++) {
        if (prices[i] === 0 && meanShortage[i] <= 0) continue;
        agreement += shortage[i] * meanShortage[i];
        towards += meanShortage[i] * (meanShortage[i] - shortage[i]);
        distance += (meanShortage[i] - shortage[i]) ** 2;
      }
      const share = Math.min(mostShare, Math.max(mostShare / 10, towards / distance || 0));
      for (let i = 0; i < prices.length; i++) meanShortage[i] += share * (shortage[i] - meanShortage[i]);
      for (let j = 0; j < usage.length; j++) usage[j] += share * (choice[j] - usage[j]);

      if (improved) {
        failures = 0;
        if (agreement >= 0) this.stepFactor = Math.min(2, 2 * this.stepFactor);
      } else if (++failures % 5 === 0) this.stepFactor *= 0.6;
      if (step % 50 > 0) continue;
      if (this.bound - earlier < 0.002 * (aim - this.bound)) return;
      earlier = this.bound;
      mostShare = Math.max(0.02, 0.7 * mostShare);
    }
  }
}
