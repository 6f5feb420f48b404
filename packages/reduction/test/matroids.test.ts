import fc from "fast-check";
import { expect, test } from "vitest";
import { matroidBasis, partitionMatroid, solve } from "../src/index.js";
import { expectSolves, GENERAL, ORDERED, runs } from "./brute-force.js";
import { FAMILIES } from "./families.js";

test.each(FAMILIES)("greedy is optimal under every norm on %s", async (_, instances, create, allBases) => {
  const holds = async (instance) => {
    const bases = allBases(instance);
    for (const norm of [...ORDERED.slice(-5), "lp:2", ...GENERAL]) {
      const result = await expectSolves(create(instance), bases, norm, { method: "greedy" });
      expect(result.guarantee).toBe(1);
    }
  };
  await fc.assert(fc.asyncProperty(instances, holds), runs(6));
});

test("a matroid needs no other oracle, and must fit its costs", async () => {
  const basis = matroidBasis({ costs: [3, 1, 2], matroid: partitionMatroid(["a", "a", "b"]), maximize: true });
  expect(await solve(basis, "max")).toMatchObject({ status: "optimal", selected: [0, 2], value: 2 });
  expect(() => matroidBasis({ costs: [1], matroid: partitionMatroid(["a", "b"]) })).toThrow(/1 entries for 2/);
  expect(() => partitionMatroid(["a"], { b: 1 })).toThrow(/capacity\.a is missing/);
});
