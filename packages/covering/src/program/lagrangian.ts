// The Lagrangian bound of a covering program: for any prices u ≥ 0 on the rows, each scaled to a demand of 1,
//   Σ u_i + Σ_j min(0, c_j − Σ_i u_i·a_ij)
// is at most the optimum. Prices are improved by the volume algorithm of Barahona and Anbil, a subgradient method
// whose running mean of the chosen columns also approaches a solution of the linear relaxation.
import type { CoverProgram } from "./program.js";

export interface PricedProgram extends CoverProgram {
  readonly cost: Float64Array;
  /** Updated in place. */
  readonly prices: Float64Array;
}

export class Lagrangian {
  /** At the best prices, and valid in spite of rounding. */
  bound: number;
  reducedCosts: Float64Array;
  /** By column, from 0 to 1: how much the relaxation seems to use it. */
  readonly usage: Float64Array;
  /** Entries read so far: a measure of time that is the same on every machine. */
  work = 0;
  private trialReducedCosts: Float64Array;
  private readonly unitPrices: Float64Array;
  /** By row: the share of the demand that the last columns chosen, or their running mean, leave unmet. */
  private readonly shortage: Float64Array;
  private readonly meanShortage: Float64Array;
  private stepFactor = 0.1;

  constructor(readonly program: PricedProgram) {
    const { cost, demand } = program;
    this.reducedCosts = new Float64Array(cost.length);
    this.trialReducedCosts = new Float64Array(cost.length);
    this.unitPrices = new Float64Array(demand.length);
    this.shortage = new Float64Array(demand.length);
    this.bound = this.evaluate(program.prices, this.reducedCosts);
    this.meanShortage = this.shortage.slice();
    this.usage = this.reducedCosts.map((reduced) => +(reduced < 0));
  }

  /** Moves to these prices if they give a better bound. */
  tryPrices(prices: Float64Array): boolean {
    const bound = this.evaluate(prices, this.trialReducedCosts);
    if (!(bound > this.bound)) return false;
    this.bound = bound;
    this.program.prices.set(prices);
    [this.reducedCosts, this.trialReducedCosts] = [this.trialReducedCosts, this.reducedCosts];
    return true;
  }

  /** Steps towards `aim`, a known total, until the bound reaches `enough` or stops rising. */
  ascend(steps: number, aim: number, enough: number): void {
    const { meanShortage, shortage, usage } = this;
    const { prices } = this.program;
    const trial = new Float64Array(prices.length);
    let mostShare = 0.1;
    for (let step = 1, failures = 0, earlier = this.bound; step <= steps && this.bound < enough; step++) {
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
      const reduced = improved ? this.reducedCosts : this.trialReducedCosts;
      for (let j = 0; j < usage.length; j++) usage[j] += share * (+(reduced[j] < 0) - usage[j]);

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

  private evaluate(prices: Float64Array, reducedCosts: Float64Array): number {
    const { unitPrices, shortage } = this;
    const { start, row, weight, demand, cost } = this.program;
    let gain = 0;
    let loss = 0;
    for (let i = 0; i < prices.length; i++) {
      gain += prices[i];
      unitPrices[i] = prices[i] / demand[i];
    }
    shortage.set(demand);
    for (let j = 0; j < cost.length; j++) {
      const end = start[j + 1];
      let earned = 0;
      for (let entry = start[j]; entry < end; entry++) earned += unitPrices[row[entry]] * weight[entry];
      reducedCosts[j] = cost[j] - earned;
      if (earned <= cost[j]) continue;
      loss += earned - cost[j];
      for (let entry = start[j]; entry < end; entry++) shortage[row[entry]] -= weight[entry];
    }
    for (let i = 0; i < prices.length; i++) shortage[i] /= demand[i];
    this.work += row.length + 4 * (prices.length + cost.length) + 20;
    return gain - loss - 2e-14 * (gain + loss);
  }
}

/** Each row at the lowest rate that any of its columns offers. No reduced cost is then negative. */
export function cautiousPrices({ start, row, weight, demand, cost }: PricedProgram): Float64Array {
  const prices = new Float64Array(demand.length).fill(Infinity);
  for (let j = 0; j < cost.length; j++) {
    let size = 0;
    for (let entry = start[j]; entry < start[j + 1]; entry++) size += weight[entry] / demand[row[entry]];
    for (let entry = start[j]; entry < start[j + 1]; entry++) {
      prices[row[entry]] = Math.min(prices[row[entry]], cost[j] / size);
    }
  }
  return prices;
}
