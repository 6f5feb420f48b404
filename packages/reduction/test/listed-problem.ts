// A problem given by the list of its feasible subsets.
import assert from "node:assert/strict";
import fc from "fast-check";
import { COST_STYLES } from "./brute-force.js";

/** `answer` turns the allowed subsets, cheapest first, into the oracle's reply. */
export function listed(costs, subsets, answer = ([best]) => ({ selected: best.subset, lowerBound: best.total })) {
  const minimize = (transformed, request) => {
    assert(
      transformed.every((cost) => cost >= 0),
      "an oracle was given a negative cost",
    );
    const priced = subsets.map((subset) => ({ subset, total: subset.reduce((sum, e) => sum + transformed[e], 0) }));
    const allowed = priced.filter(({ total }) => total < Infinity).sort((a, b) => a.total - b.total);
    return allowed.length > 0 ? answer(allowed, request) : { infeasible: true, explain: () => ({ reason: "none" }) };
  };
  return {
    name: "listed",
    costs,
    isFeasible: (selected) => subsets.some((subset) => String(subset) === String(selected)),
    describe: (selected) => ({ selected }),
    createOracle: () => ({ minimize }),
  };
}

export const families = fc
  .constantFrom(...COST_STYLES)
  .chain((cost) =>
    fc.tuple(
      fc.array(cost, { minLength: 9, maxLength: 9 }),
      fc.array(fc.noBias(fc.subarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 2 })), { maxLength: 30, size: "max" }),
    ),
  );
