import { solveModel } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { jslp } from "@minnorm/lp/jslp";
import { milpModel } from "@minnorm/reduction";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, runs } from "../../reduction/test/brute-force.js";
import { assignment, solve } from "../src/index.js";
import { assignments } from "./arbitraries.js";

test.each([
  ["value", assignments([between(0, 30)]), ["sum", "top:2.5", "linear", "max(top:2,0.6*sum)"], (value) => value],
  ["value", assignments([between(-9, 9)]), ["harmonic"], (value) => value],
  ["negated", assignments([between(0, 30)], true), ["top:2"], (value) => -value],
  ["power", assignments([between(0, 30)]), ["lp:2"], (value) => value ** 2],
])("the exported model's optimum is the %s (%#)", async (kind, instances, norms, expected) => {
  const agrees = async (instance) => {
    for (const norm of norms) {
      const { model, optimum } = milpModel(assignment(instance), norm);
      const [own, exported] = [await solve(assignment(instance), norm), await solveModel(model, highs)];
      expect([optimum, exported.status]).toEqual([kind, own.status]);
      if (own.status === "optimal") expect(exported.objective).toBeCloseTo(expected(own.value), 6);
    }
  };
  await fc.assert(fc.asyncProperty(instances, agrees), runs(15));
});

test.each(["leximax", "lp:2+max", "lp:300"])("%s has no single model", (norm) => {
  expect(() => milpModel(assignment({ costs: [[1000]] }), norm)).toThrow(/no single integer program/);
});

test("a backend that gives up on the costs still gives a pick, and claims no more", async () => {
  const costs = [
    [6e11, 9e7, 0.004, 0.0006],
    [0.000059999999999999995, 6e6, 6e12, 7e12],
    [0, 1e8, 2000, 0.04],
    [2e11, 4000, 9e9, 0.06],
    [0, 0, 5e-7, 0],
  ];
  const problem = assignment({ costs, partial: true, maximize: true });
  const { selected, upperBound } = await solve(problem, "sum", { method: "milp", backend: jslp });
  expect(selected).toHaveLength(4);
  expect(upperBound).toBeGreaterThanOrEqual(6e11 + 7e12 + 1e8 + 9e9);
});
