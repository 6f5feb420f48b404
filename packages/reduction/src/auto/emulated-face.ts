import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";
import type { Run } from "../run/run.js";

const FIRST_FACTOR = 2;
/** The largest total that an oracle is trusted to resolve to the unit once it turns to the backend. */
const MAX_ON_BACKEND = 2 ** 16;

/**
 * Stands in for `keepCheapest` on an oracle that lacks it: settled costs are multiplied, and the new ones added.
 * A factor above the new costs' total is always enough. But any factor is enough once the cheapest subset is still
 * cheapest under the settled costs, and small ones mostly are. The weights at least double each time, so this serves
 * some twenty levels; then it answers nothing.
 */
export class EmulatedFace implements MinSumOracle {
  /** Asks for one level a call, so that no range is spent on levels that turn out to be unused. */
  readonly exactUpTo: number = 1;
  /** The weights have outgrown what the oracle can resolve. */
  isExhausted = false;
  private readonly settled: Float64Array;
  private settledTotal = 0;
  private readonly combined: Float64Array;
  private last = { factor: 0, total: 0 };

  constructor(
    private readonly inner: MinSumOracle,
    count: number,
    private readonly run: Run,
  ) {
    this.settled = new Float64Array(count);
    this.combined = new Float64Array(count);
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const { settled, settledTotal, combined } = this;
    const enough = costs.reduce((total, cost) => (cost < Infinity ? total + cost : total), 1);
    for (let factor = Math.min(FIRST_FACTOR, enough); ; factor = Math.min(2 * factor, enough)) {
      const offset = settledTotal * factor;
      const cutoff = offset + enough;
      this.isExhausted = cutoff > (this.inner.exactUpTo ?? 2 ** 30);
      if (this.isExhausted) return { lowerBound: 0 };
      for (let e = 0; e < costs.length; e++) combined[e] = settled[e] * factor + costs[e];

      const { lpSolves } = this.run.stats;
      const answer = await this.inner.minimize(combined, { ...request, cutoff, reducedCosts: undefined });
      this.isExhausted = cutoff > MAX_ON_BACKEND && this.run.stats.lpSolves > lpSolves;
      if (this.isExhausted) return { lowerBound: 0 };
      if (answer.infeasible) return answer;
      if (answer.lowerBound > cutoff - 0.5) return { infeasible: true, explain: () => ({ reason: "off the face" }) };
      const lowerBound = Math.max(0, answer.lowerBound - offset);
      const selected = Array.from(answer.selected ?? []);
      const totalOf = (of: Float64Array): number => selected.reduce((total, e) => total + of[e], 0);
      if (answer.selected && totalOf(settled) === settledTotal) {
        this.last = { factor, total: totalOf(costs) };
        return { selected, lowerBound };
      }
      if (factor === enough || request.limits.expired()) return { lowerBound };
    }
  }

  /** One more than the factor that was enough, so that no subset off the face can tie. */
  keepCheapest(costs: Float64Array): undefined {
    const { settled, last } = this;
    for (let e = 0; e < costs.length; e++) settled[e] = settled[e] * (last.factor + 1) + costs[e];
    this.settledTotal = this.settledTotal * (last.factor + 1) + last.total;
  }
}
