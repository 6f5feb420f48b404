// The paper's LP-KnapCover-1, with each demand scaled to 1. A weight above its demand counts as the demand, which
// changes no cover. All rounding favours feasibility, so that an infeasible LP refutes the exact data.
import type { Model } from "@minnorm/lp";
import type { Budgets } from "@minnorm/reduction";
import { budgetModel } from "../budget-model.js";
import type { Dimension } from "./dimension.js";

const SHARE_BITS = 52n;
/** Lighter weights are raised to this share of the demand, as a solver might take them for 0. */
const LEAST_SHARE = 1e-7;
const DEMAND_MARGIN = 1e-9;

/** Every demand must be positive. */
export function knapsackLp(dimensions: readonly Dimension[], { groupOf, groupCount }: Budgets): Model {
  const model = budgetModel(groupOf, groupCount, (group) => 2 ** group);
  const allowed = Array.from(groupOf.keys()).filter((item) => groupOf[item] > 0);
  for (const { weights, demand } of dimensions) {
    const shareOf = (weight: bigint): number => {
      if (weight >= demand) return 1;
      return Math.max(LEAST_SHARE, Number(((weight << SHARE_BITS) + demand - 1n) / demand) / Number(1n << SHARE_BITS));
    };
    const items = allowed.filter((item) => weights[item] > 0n);
    const shares = items.map((item) => shareOf(weights[item]));
    model.addRow(items, shares, { lower: 1 - DEMAND_MARGIN });
  }
  return model;
}
