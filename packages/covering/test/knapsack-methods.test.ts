import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, between, listOf, minimalSubsetsOf, numbers, runs } from "../../reduction/test/brute-force.js";
import { expectBudgetAnswer } from "../../reduction/test/guarantees.js";
import { knapsackCover, solve, solveBudgets } from "../src/index.js";
import { Dimension } from "../src/knapsack-cover/dimension.js";
import { earlyClasses } from "../src/knapsack-cover/weight-classes.js";
import { branches, EXPIRED, isFractional, watched } from "./watched-method.js";

const METHODS = [
  ["enumerate-and-round", 1.0625],
  ["weight-classes", 2],
];
const problemOf = (weights, demand) =>
  knapsackCover({ items: weights.map((own) => ({ weights: own, cost: 1 })), demand });
const totalOf = (weights, subset, i) => subset.reduce((total, e) => total + weights[e][i], 0);

/** Demands near what the budgets allow, so that the LP mixes many items. */
const tight = fc.tuple(between(2, 9), between(0, 2), between(7, 12)).chain(([d, late, demand]) =>
  fc.record({
    weights: listOf(listOf(between(0, 9), d), 11),
    groups: fc.constant(numbers(11).map((e) => (e < late ? 2 : 1))),
    demand: fc.constant(new Array(d).fill(demand + 4 * late)),
  }),
);

/** Items and dimensions are the 31 non-zero vectors of 5 bits. The LP needs 31/16 items, and a cover needs 5. */
const oddOverlaps = numbers(31).map((a) => numbers(31).map((b) => 2 * isOdd((a + 1) & (b + 1))));
function isOdd(bits) {
  return bits && (bits & 1) ^ isOdd(bits >> 1);
}
async function solveInFirstGroup(weights, name, backend, overrides) {
  const problem = problemOf(weights, new Array(31).fill(2));
  const { method, lps } = watched(problem, name, overrides);
  return { ...(await solveBudgets(problem, new Array(weights.length).fill(1), { method, backend })), lps: lps[0] };
}

describe.each(BACKENDS)("on $name", (backend) => {
  test.each(METHODS)(
    "%s agrees with brute force, with at most d + 1 fractional items a group",
    async (name, factor) => {
      const { note, expectAll } = branches();
      const holds = async ({ weights, groups, demand }) => {
        const problem = problemOf(weights, demand);
        const feasible = minimalSubsetsOf(11, (s) => demand.every((amount, i) => totalOf(weights, s, i) >= amount));
        const { method, lps } = watched(problem, name);
        const { status } = await expectBudgetAnswer(problem, feasible, groups, factor, { method, backend });
        note(lps[0].length > 1 ? `${status} after branching` : status);
        for (const { values } of lps[0]) {
          const fractional = (group) => groups.filter((own, e) => own === group && isFractional(values?.[e])).length;
          for (const group of [1, 2]) expect(fractional(group)).toBeLessThanOrEqual(demand.length + 1);
          note("more fractional items than the budget", fractional(1) > 2);
        }
      };
      await fc.assert(fc.asyncProperty(tight, holds), runs(80));
      const afterBranching = factor < 2 ? ["valid after branching", "refuted after branching"] : [];
      expectAll("valid", "refuted", "more fractional items than the budget", ...afterBranching);
    },
  );

  test.each(METHODS)("%s enumerates where the LP is far from any cover", async (name) => {
    const refuted = await solveInFirstGroup(oddOverlaps, name, backend);
    expect(refuted.status).toBe("refuted");
    expect(refuted.lps[0].values.filter(isFractional)).toHaveLength(31);

    const half = new Array(31).fill(1);
    const found = await solveInFirstGroup([...oddOverlaps, half, half], name, backend);
    expect(found).toMatchObject({ status: "valid", selected: [31, 32] });
    expect(found.lps.length).toBeGreaterThan(1);
  });

  test.each(METHODS)("%s enumerates the counts of copies, not each copy", async (name) => {
    const copies = numbers(6).flatMap(() => oddOverlaps);
    const { status, lps } = await solveInFirstGroup(copies, name, backend);
    expect(status).toBe("refuted");
    expect(lps.length).toBeGreaterThan(1);
    expect(lps.length).toBeLessThanOrEqual(2 * 31 + 1);
  });

  describe.each(METHODS)("%s on decimals that no solver can tell apart", (name) => {
    const outcome = async (weights, demand, groups) => {
      const problem = problemOf(
        weights.map((weight) => [weight]),
        [demand],
      );
      const { method, lps } = watched(problem, name);
      return { ...(await solveBudgets(problem, groups, { method, backend })), lps: lps[0] };
    };

    test("meets a demand exactly", async () => {
      expect(await outcome([0.7, 0.1, 0.1], 0.8, [1, 1, 0])).toMatchObject({ status: "valid", selected: [0, 1] });
    });

    test("refutes what the LP accepts, without listing the pairs", async () => {
      const { status, lps } = await outcome(new Array(200).fill(1e12), 2e12 + 1, new Array(200).fill(1));
      expect([status, lps.map((lp) => lp.status)]).toEqual(["refuted", ["optimal"]]);
    });

    test("adds a weight that the LP does not miss", async () => {
      const { selected, lps } = await outcome([0.999999999999999, 1e-20, 1e-15], 1, [1, 1, 1]);
      expect(selected).toEqual([0, 2]);
      expect(lps).toHaveLength(1);
    });
  });
});

test("the lightest 2k items of a class outweigh its heaviest k", () => {
  let largest = 0;
  const holds = (weights, groups) => {
    const dimensions = numbers(5).map(
      (i) =>
        new Dimension(
          weights.map((own) => own[i] ?? 1),
          1,
        ),
    );
    const classes = earlyClasses(dimensions, { groupOf: Int32Array.from(groups), groupCount: 7 });
    expect(classes.flat().sort((a, b) => a - b)).toEqual(numbers(80).filter((e) => [1, 2].includes(groups[e])));
    for (const items of classes) {
      largest = Math.max(largest, items.length);
      expect(new Set(items.map((e) => groups[e])).size).toBe(1);
      for (const i of [0, 1]) {
        const sorted = items.toSorted((a, b) => weights[a][i] - weights[b][i]);
        for (let k = 1; 2 * k <= items.length; k++) {
          const heaviest = totalOf(weights, sorted.slice(-k), i);
          expect(totalOf(weights, sorted.slice(0, 2 * k), i)).toBeGreaterThanOrEqual(heaviest);
        }
      }
    }
  };
  fc.assert(fc.property(listOf(listOf(between(0, 15), 2), 80), listOf(between(0, 3), 80), holds), runs(40));
  expect(largest).toBeGreaterThanOrEqual(6);
});

test.each(METHODS)("%s stops branching when the limits expire", async (name) => {
  const { status, lps } = await solveInFirstGroup(oddOverlaps, name, undefined, { limits: EXPIRED });
  expect([status, lps.length]).toEqual(["unknown", 1]);
});

test.each(["search", "enumerate"])("ε is the whole slack of Theorem 9 (guesses: %s)", async (guesses) => {
  const items = [3, 5, 8, 9].map((weight) => ({ weights: [weight], cost: 12 - weight }));
  const options = { method: "enumerate-and-round", epsilon: 0.1, guesses };
  expect((await solve(knapsackCover({ items, demand: [18] }), "lp:2", options)).guarantee).toBe(4.1);
});
