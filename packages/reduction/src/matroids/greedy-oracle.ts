// Section 1 of the paper. By the exchange property, greedy's k-th largest cost is at most that of any basis, for every
// k. So its basis is optimal under every norm, and under leximax. Equal costs go to the earlier element.
import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";
import { growerOf, type Matroid } from "./matroids.js";

const ELEMENTS_BETWEEN_CHECKS = 256;

export class GreedyOracle implements MinSumOracle {
  constructor(
    private readonly matroid: Matroid,
    private readonly rank: number,
  ) {}

  async minimize(costs: Float64Array, { limits }: OracleRequest): Promise<OracleAnswer> {
    const order = Int32Array.from(costs.keys())
      .filter((e) => costs[e] < Infinity)
      .sort((a, b) => costs[a] - costs[b] || a - b);
    const tryAdding = growerOf(this.matroid);
    const selected: number[] = [];
    let lowerBound = 0;
    for (let i = 0; i < order.length && selected.length < this.rank; i++) {
      if (tryAdding(order[i])) {
        selected.push(order[i]);
        lowerBound += costs[order[i]];
      }
      if ((i + 1) % ELEMENTS_BETWEEN_CHECKS > 0) continue;
      await limits.pause();
      if (limits.expired()) return { lowerBound };
    }
    if (selected.length === this.rank) return { selected, lowerBound };
    const reason = `at most ${selected.length} elements are independent, and a solution needs ${this.rank}`;
    return { infeasible: true, explain: () => ({ reason }) };
  }
}
