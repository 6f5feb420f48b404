import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";

/**
 * Stands in for `keepCheapest` on an oracle that lacks it: settled costs are multiplied until they outweigh the new.
 * The weights at least double each time, so this serves some dozens of levels; then it answers nothing.
 */
export class EmulatedFace implements MinSumOracle {
  /** Asks for one level a call, so that no range is spent on levels that turn out to be unused. */
  readonly exactUpTo: number = 1;
  private settled: Float64Array;
  private settledTotal = 0;
  private combined: Float64Array;
  private combinedTotal = 0;

  constructor(
    private readonly inner: MinSumOracle,
    count: number,
  ) {
    this.settled = new Float64Array(count);
    this.combined = new Float64Array(count);
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const { settled, combined } = this;
    const factor = costs.reduce((total, cost) => (cost < Infinity ? total + cost : total), 1);
    const offset = this.settledTotal * factor;
    if (offset + factor > (this.inner.exactUpTo ?? 2 ** 30)) return { lowerBound: 0 };
    for (let e = 0; e < costs.length; e++) combined[e] = settled[e] * factor + costs[e];

    const cutoff = offset + factor;
    const answer = await this.inner.minimize(combined, { ...request, cutoff, reducedCosts: undefined });
    if (answer.infeasible) return answer;
    if (answer.lowerBound > cutoff - 0.5) return { infeasible: true, explain: () => ({ reason: "off the face" }) };
    const lowerBound = Math.max(0, answer.lowerBound - offset);
    const selected = Array.from(answer.selected ?? []);
    this.combinedTotal = selected.reduce((total, e) => total + combined[e], 0);
    return answer.selected && this.combinedTotal < cutoff ? { selected, lowerBound } : { lowerBound };
  }

  keepCheapest(): undefined {
    [this.settled, this.combined] = [this.combined, this.settled];
    this.settledTotal = this.combinedTotal;
  }
}
