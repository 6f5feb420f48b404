import type { MinSumOracle, OracleAnswer } from "@minnorm/reduction";
import type { CoverRules } from "./cover-rules.js";
import { type Tally, withAll, withoutSpare } from "./tally.js";

/** A classical algorithm for min-sum. `cover` is called only if the elements of finite cost hold a cover. */
export interface Approximation {
  readonly factor: number;
  cover(costs: Float64Array): number[];
}

export function approximateOracle(rules: CoverRules, emptyTally: () => Tally): MinSumOracle {
  const { factor, cover } = rules.approximate();
  const ownCosts = rules.elements.costs;
  return {
    factor,
    minimize(costs: Float64Array): OracleAnswer {
      const allowed = withAll(
        emptyTally(),
        Array.from(costs.keys()).filter((e) => costs[e] < Infinity),
      );
      if (allowed.firstUnmet() >= 0) {
        return { infeasible: true, explain: () => rules.explain?.(allowed) ?? { reason: "no cover exists" } };
      }
      const found = cover(costs).sort((a, b) => costs[b] - costs[a] || ownCosts[b] - ownCosts[a]);
      const total = found.reduce((sum, e) => sum + costs[e], 0);
      return { selected: withoutSpare(emptyTally(), found), lowerBound: (total / factor) * (1 - 1e-13) };
    },
  };
}
