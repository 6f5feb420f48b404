import { groupCountFor } from "@minnorm/reduction";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkOracle } from "../../reduction/src/conformance/check-oracle.js";
import { runs } from "../../reduction/test/brute-force.js";
import { expectGuarantee } from "../../reduction/test/guarantees.js";
import { knapsackCover, solve, solveBudgets } from "../src/index.js";
import { PROBLEMS } from "./instances.js";

const harmonic = (count) => (count === 0 ? 0 : 1 / count + harmonic(count - 1));
const largestSet = ({ sets }) => Math.max(1, ...sets.map(({ covers }) => new Set(covers.filter((i) => i < 6)).size));

describe.each([
  ["set cover", (instance) => harmonic(largestSet(instance))],
  ["vertex cover", () => 2],
  ["knapsack cover", ({ demand }) => Math.max(1, 2 * demand.filter((amount) => amount > 0).length)],
])("%s", (name, factorOf) => {
  const { create, instances, covers } = PROBLEMS[name];

  test("has its classical approximation, which keeps its factor", async () => {
    const holds = async (instance, seed) => {
      const problem = create(instance);
      expect(problem.createApproximation().factor).toBeCloseTo(factorOf(instance), 12);
      await checkOracle(problem, covers(instance), { seed }, problem.createApproximation());
    };
    await fc.assert(fc.asyncProperty(instances(), fc.nat(), holds), runs(40));
  });

  test("weighted-sum and thresholds run on it, and never on the exact oracle", async () => {
    const holds = async (instance) => {
      const [problem, feasible, factor] = [create(instance), covers(instance), factorOf(instance)];
      const groupCount = groupCountFor(problem.costs.length);
      await expectGuarantee(problem, feasible, "lp:2", 4 * factor * groupCount + 0.5, { method: "weighted-sum" });
      if (feasible.length === 0) return;
      const approximateOnly = { ...problem, createOracle: () => expect.unreachable() };
      await expectGuarantee(approximateOnly, feasible, "top:2", factor, { method: "thresholds" });
      const answer = await solveBudgets(approximateOnly, Array.from(problem.costs).fill(null));
      expect(answer).toMatchObject({ status: "valid", validity: 0, factor: expect.closeTo(factor * groupCount, 9) });
    };
    await fc.assert(fc.asyncProperty(instances(), holds), runs(15));
  });
});

test("a large item that ends a cheap run of small ones is not taken where a small one will do", async () => {
  const items = [
    { weights: [9], cost: 9 },
    { weights: [1000], cost: 1001 },
    { weights: [1], cost: 2 },
  ];
  const result = await solve(knapsackCover({ items, demand: [10] }), "sum", { method: "thresholds" });
  expect(result).toMatchObject({ selected: [0, 2], guarantee: 2 });
});
