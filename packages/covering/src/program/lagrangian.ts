// The Lagrangian bound of a covering program: for any prices u ≥ 0 on the rows, each scaled to a demand of 1,
//   Σ u_i + Σ_j min(0, c_j − Σ_i u_i·a_ij)
// is at most the optimum.
import { DualAscent } from "@minnorm/reduction/authoring";
import type { CoverProgram } from "./program.js";

export interface PricedProgram extends CoverProgram {
  readonly cost: Float64Array;
  /** Updated in place. */
  readonly prices: Float64Array;
}

export class Lagrangian {
  readonly ascent: DualAscent;
  /** At the best prices. */
  reducedCosts: Float64Array;
  /** Entries read so far: a measure of time that is the same on every machine. */
  work = 0;
  private trialReducedCosts: Float64Array;
  private readonly unitPrices: Float64Array;

  constructor(readonly program: PricedProgram) {
    const { cost, demand, prices } = program;
    this.reducedCosts = new Float64Array(cost.length);
    this.trialReducedCosts = new Float64Array(cost.length);
    this.unitPrices = new Float64Array(demand.length);
    this.ascent = new DualAscent(prices, cost.length, this.evaluate.bind(this), () => {
      [this.reducedCosts, this.trialReducedCosts] = [this.trialReducedCosts, this.reducedCosts];
    });
  }

  /** Valid in spite of rounding. */
  get bound(): number {
    return this.ascent.bound;
  }

  private evaluate(prices: Float64Array, shortage: Float64Array, choice: Uint8Array): number {
    const { unitPrices, trialReducedCosts: reducedCosts } = this;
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
      choice[j] = +(earned > cost[j]);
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
