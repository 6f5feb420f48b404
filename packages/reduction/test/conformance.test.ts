import { expect, test } from "vitest";
import { ConformanceError, checkProblem } from "../src/conformance/index.js";
import { matroidBasis, uniformMatroid } from "../src/index.js";
import { listed } from "./listed-problem.js";

const costs = [7, 3, 3, 3, 4];
const subsets = [[0], [1, 2, 3], [1, 4]];
const exact = ([best]) => ({ selected: best.subset, lowerBound: best.total });

test("sound problems pass", async () => {
  await expect(checkProblem(listed(costs, subsets))).resolves.toBeUndefined();
  await expect(checkProblem(matroidBasis({ costs, matroid: uniformMatroid(2) }))).resolves.toBeUndefined();
});

test.each([
  ["a bound that is too high", (allowed) => exact(allowed.toReversed()), /the oracle: its bound is/],
  [
    "a gap left on an exact call",
    ([best]) => ({ selected: best.subset, lowerBound: 0 }),
    /an exact call proved only 0/,
  ],
  ["an infeasible subset", ([best]) => ({ selected: best.subset.slice(1), lowerBound: 0 }), /is not feasible/],
  [
    "reduced costs that are too high",
    (allowed, { reducedCosts }) => ({ ...exact(allowed), hasReducedCosts: Boolean(reducedCosts?.fill(1)) }),
    /too high a reduced cost/,
  ],
])("it catches %s", async (_, answer, message) => {
  const check = checkProblem(listed(costs, subsets, answer));
  await expect(check).rejects.toThrow(ConformanceError);
  await expect(check).rejects.toThrow(message);
});

test("it catches a model that loses a solution, and a description that is not plain data", async () => {
  const formulate = (model) => {
    model.addRow([1, 2, 3], 1, { lower: 3 });
    model.addRow([0, 4], 1, { upper: 0 });
    return {};
  };
  await expect(checkProblem({ ...listed(costs, subsets), formulate })).rejects.toThrow(
    /above the optimum|called optimal|has no/,
  );
  await expect(checkProblem({ ...listed(costs, subsets), describe: (s) => new Set(s) })).rejects.toThrow(/plain data/);
});
