import fc from "fast-check";
import { expect, test } from "vitest";
import { graphicMatroid, matroidBasis, partitionMatroid, solve, uniformMatroid } from "../src/index.js";
import { between, COST_STYLES, expectSolves, GENERAL, listOf, ORDERED, runs, subsetsOf } from "./brute-force.js";

const COUNT = 8;
const everyNonEmpty = (subset, holds) =>
  subsetsOf(subset.length, (places) => places.length > 0).every((places) => holds(places.map((i) => subset[i])));

/** Each kind gives a matroid, and its definition written another way. */
const KINDS = {
  uniform: between(0, 9).map((rank) => [uniformMatroid(rank), (subset) => subset.length <= rank]),
  partition: fc
    .tuple(listOf(between(0, 2), COUNT), listOf(between(0, 2), 3))
    .map(([parts, room]) => [
      partitionMatroid(parts, { ...room }),
      (subset) => room.every((most, part) => subset.filter((e) => parts[e] === part).length <= most),
    ]),
  graphic: listOf(fc.record({ from: between(0, 4), to: between(0, 4) }), COUNT).map((edges) => [
    graphicMatroid(edges),
    (subset) =>
      everyNonEmpty(subset, (some) => new Set(some.flatMap((e) => [edges[e].from, edges[e].to])).size > some.length),
  ]),
  binary: listOf(between(0, 15), COUNT).map((vectors) => {
    const isIndependent = (subset) =>
      everyNonEmpty(subset, (some) => some.reduce((xor, e) => xor ^ vectors[e], 0) !== 0);
    return [{ isIndependent }, isIndependent];
  }),
};

test.each(Object.entries(KINDS))("greedy is optimal under every norm on a %s matroid", async (_, matroids) => {
  const holds = async ([matroid, isIndependent], costs) => {
    const independent = subsetsOf(COUNT, isIndependent);
    const rank = Math.max(...independent.map(({ length }) => length));
    const bases = independent.filter(({ length }) => length === rank);
    for (const norm of [...ORDERED.slice(-5), "lp:2", ...GENERAL]) {
      const result = await expectSolves(matroidBasis({ costs, matroid }), bases, norm, { method: "greedy" });
      expect(result.guarantee).toBe(1);
    }
  };
  const costs = fc.constantFrom(...COST_STYLES).chain((cost) => listOf(cost, COUNT));
  await fc.assert(fc.asyncProperty(matroids, costs, holds), runs(20));
});

test("a matroid needs no other oracle, and must fit its costs", async () => {
  const basis = matroidBasis({ costs: [3, 1, 2], matroid: partitionMatroid(["a", "a", "b"]), maximize: true });
  expect(await solve(basis, "max")).toMatchObject({ status: "optimal", selected: [0, 2], value: 2 });
  expect(() => matroidBasis({ costs: [1], matroid: partitionMatroid(["a", "b"]) })).toThrow(/1 entries for 2/);
  expect(() => partitionMatroid(["a"], { b: 1 })).toThrow(/capacity\.a is missing/);
});
