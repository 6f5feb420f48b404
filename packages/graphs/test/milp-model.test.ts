import { solveModel } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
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
