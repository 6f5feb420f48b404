import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { numbers, runs } from "./brute-force.js";
import { expectGuarantee } from "./guarantees.js";
import { families, listed } from "./listed-problem.js";

/** Its approximation returns the worst subset that its factor allows, and proves nothing itself. */
function approximated(costs, subsets, factor) {
  const worstAllowed = (allowed) => ({
    selected: allowed.findLast(({ total }) => total <= factor * allowed[0].total).subset,
    lowerBound: 0,
  });
  const oracle = { ...listed(costs, subsets, worstAllowed).createOracle(), factor };
  return { ...listed(costs, subsets), createApproximation: () => oracle };
}

test.each([1, 1.2, 2])("an oracle of factor %d keeps it for top-k, and adds ε for ordered norms", async (factor) => {
  const options = { method: "thresholds", epsilon: 0.05 };
  const holds = async ([costs, subsets]) => {
    const problem = approximated(costs, subsets, factor);
    for (const norm of ["sum", "max", "top:3", "top:2.5", "0.5*max+0.5*sum"]) {
      await expectGuarantee(problem, subsets, norm, factor, options);
    }
    for (const norm of ["ordered:9,4,4,4,1", "harmonic"]) {
      await expectGuarantee(problem, subsets, norm, factor + 0.05, options);
    }
  };
  await fc.assert(fc.asyncProperty(families, holds), runs(40));
});

test("top-k takes at most two calls for each distinct cost", async () => {
  const subsets = numbers(40).map((first) => [first, 40 + ((first * 7) % 40), 80 + ((first * 11) % 40)]);
  const { stats } = await solve(approximated(numbers(120), subsets, 2), "top:2", { method: "thresholds" });
  expect(stats.oracleCalls).toBeLessThanOrEqual(2 * 120);
});

test("a norm that is not ordered is refused", async () => {
  await expect(solve(listed([1], [[0]]), "lp:2", { method: "thresholds" })).rejects.toThrow(/needs an ordered norm/);
});
