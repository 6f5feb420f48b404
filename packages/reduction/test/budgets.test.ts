import { toNorm } from "@minnorm/norms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { budgetNorm } from "../src/budgets/budgets-to-norm.js";
import { budgetGroupOf, solve, solveBudgets, validityOf } from "../src/index.js";
import { between, listOf, numbers, runs } from "./brute-force.js";
import { APPROXIMABLE, expectBudgetAnswer, expectGuarantee, validity } from "./guarantees.js";
import { families, listed } from "./listed-problem.js";

/** Returns the worst subset that its promise allows, and refutes whenever it may. */
const spiteful = (costs, subsets, factor) => ({
  kind: "budget",
  name: "spiteful",
  createSolver: () => ({
    factor,
    solve(budgets) {
      if (!subsets.some((subset) => validityOf(subset, budgets) <= 1)) return { status: "refuted" };
      const total = (subset) => subset.reduce((sum, e) => sum + costs[e], 0);
      const allowed = subsets.filter((subset) => validityOf(subset, budgets) <= factor);
      return { status: "valid", selected: allowed.reduce((a, b) => (total(b) > total(a) ? b : a)) };
    },
  }),
});

describe("from norms to budgets", () => {
  test.each([
    ["search", true],
    ["search", false],
    ["boxes", true],
    ["enumerate", false],
  ])("a c-valid solver gives 4c + ε (guesses: %s, oracle: %s)", async (guesses, hasOracle) => {
    const holds = async ([costs, subsets], factor) => {
      const problem = { ...listed(costs, subsets), ...(!hasOracle && { createOracle: undefined }) };
      const options = { method: spiteful(costs, subsets, factor), epsilon: 0.25, guesses };
      for (const norm of APPROXIMABLE) await expectGuarantee(problem, subsets, norm, 4 * factor + 0.25, options);
    };
    await fc.assert(fc.asyncProperty(families, fc.constantFrom(1, 1.5), holds), runs(25));
  });

  test("the optimum is 1-valid under its own profile, and any c-valid subset is within 4c of it", () => {
    const holds = (given, norm) => {
      const sorted = given.toSorted((a, b) => b - a);
      const thresholds = numbers(6).map((s) => sorted[2 ** s - 1] ?? 0);
      const groups = sorted.map((cost) => budgetGroupOf(cost, thresholds));
      expect(validity([...sorted.keys()], groups)).toBeLessThanOrEqual(1);
      const dearest = thresholds.flatMap((cost, s) => new Array(2 ** (s + 1)).fill(cost));
      expect(toNorm(norm).value(dearest)).toBeLessThanOrEqual(4 * toNorm(norm).value(sorted) * (1 + 1e-12));
    };
    const vectors = between(1, 64).chain((length) => listOf(between(0, 40), length));
    fc.assert(fc.property(vectors, fc.constantFrom(...APPROXIMABLE), holds), runs(300));
  });

  test("a solver that gives up earns no guarantee, and one that breaks its promise is caught", async () => {
    const all = numbers(8);
    const problem = { ...listed([9, 9, 9, 9, 9, 9, 9, 1], [all]), createOracle: undefined };
    const method = (answer) => ({ kind: "budget", name: "mine", createSolver: () => ({ factor: 1, solve: answer }) });
    const shy = method((budgets) =>
      validityOf(all, budgets) <= 1 ? { status: "valid", selected: all } : { status: "unknown" },
    );
    const result = await solve(problem, "sum", { method: shy });
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "method", method: "mine", lowerBound: 0 });
    expect(result.guarantee).toBeUndefined();
    const brash = method(() => ({ status: "valid", selected: all }));
    await expect(solve(problem, "sum", { method: brash })).rejects.toThrow(/promised a 1-valid subset/);
  });

  test("a named method returns its own subset, though the bound's calls have seen a better one", async () => {
    const [costs, subsets] = [
      [5, 4, 5],
      [
        [0, 2],
        [0, 1],
      ],
    ];
    const result = await solve(listed(costs, subsets), "sum", { method: spiteful(costs, subsets, 1) });
    expect(result).toMatchObject({ value: 10, lowerBound: 9, guarantee: 4.5, thresholds: [5, 4] });
  });

  test.each([
    ["leximax", {}, /weighted-sum does not work with leximax; use auto/],
    ["sum", { guesses: "enumerate" }, /too many guesses/],
  ])("what it cannot serve is refused (%s)", async (norm, options, message) => {
    const problem = listed(numbers(200), [[0]]);
    await expect(solve(problem, norm, { method: "weighted-sum", ...options })).rejects.toThrow(message);
  });
});

/** Large subsets and early groups, so that budgets bind. */
const budgeted = fc.tuple(
  listOf(fc.noBias(fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, null, 9, 0)), 48),
  between(1, 5).chain((count) => listOf(fc.noBias(fc.subarray(numbers(48), { minLength: 2, maxLength: 36 })), count)),
);

describe("budget instances", () => {
  const ones = new Array(48).fill(1);

  test.each([
    ["weighted-sum", 6, {}],
    ["auto", 8 * 1.1 ** 2, { epsilon: 0.1 }],
    ["weighted-sum", 8 * 24.5 ** 2, { throughNorm: true }],
  ])("%s is %d-valid, and refutes only what has no 1-valid subset", async (method, factor, options) => {
    const seen = new Set();
    const holds = async ([groups, subsets]) =>
      void seen.add(
        (await expectBudgetAnswer(listed(ones, subsets), subsets, groups, factor, { method, ...options })).status,
      );
    await fc.assert(fc.asyncProperty(budgeted, holds), runs(80));
    expect([...seen].sort()).toEqual(["refuted", "valid"]);
  });

  // No subset above is worse than 18-valid. Through the norm, weighted-sum has the factor 8(4T + ε)², and only past
  // 2^16 elements can a subset exceed that.
  test.each([
    [40, { method: "weighted-sum" }],
    [40, { method: "auto", epsilon: 0.1 }],
    [76_000, { method: "weighted-sum", throughNorm: true, timeLimit: 60 }],
  ])("%d cheap elements of group 1 are beyond the factor, and not taken (%j)", async (count, options) => {
    const [crowded, dear] = [numbers(count), [count]];
    const costs = [...crowded.map(() => 1), 2 * count];
    const groups = [...crowded.map(() => 1), 2];
    const found = await solveBudgets(listed(costs, [crowded, dear]), groups, options);
    expect([found.status, found.selected.length]).toEqual(["valid", 1]);
    expect(count / 2).toBeGreaterThan(found.factor);
    expect((await solveBudgets(listed(costs, [crowded]), groups, options)).status).toBe("refuted");
  });

  test("a subset that fills every budget is not refuted through the norm", async () => {
    // Its norm is 2.27, and the bound proves nearly all of that.
    const groups = numbers(8).flatMap((j) => new Array(2 ** (j + 1)).fill(j + 1));
    const only = [numbers(groups.length)];
    const problem = listed(new Array(groups.length).fill(1), only);
    const { status, validity } = await solveBudgets(problem, groups, { method: "auto", epsilon: 0.001 });
    expect([status, validity]).toEqual(["valid", 1]);
  });

  test("the norm of a full 1-valid subset is at most 2√2", () => {
    const full = numbers(14).flatMap((j) => new Array(2 ** (j + 1)).fill(2 ** (-(j + 1) / 2)));
    expect(budgetNorm.value(full)).toBeLessThanOrEqual(2 * Math.SQRT2);
  });

  test("bad groups are named", async () => {
    await expect(solveBudgets(listed([1, 1], [[0]]), [1, -1])).rejects.toThrow(/groups\[1\] is -1/);
    await expect(solveBudgets(listed([1, 1], [[0]]), [1])).rejects.toThrow(/1 entries for 2 elements/);
  });
});

test.each([1, 2])("weighted-sum on a min-sum %d-approximation gives 4αT + ε", async (factor) => {
  const worstAllowed = (allowed) => {
    const { subset } = allowed.findLast(({ total }) => total <= factor * allowed[0].total);
    return { selected: subset, lowerBound: factor === 1 ? allowed[0].total : 0 };
  };
  const holds = async ([costs, subsets]) => {
    const plain = listed(costs, subsets, worstAllowed);
    const problem = { ...plain, createOracle: () => ({ ...plain.createOracle(), factor }) };
    for (const norm of APPROXIMABLE) {
      await expectGuarantee(problem, subsets, norm, 16 * factor + 0.5, { method: "weighted-sum" });
    }
  };
  await fc.assert(fc.asyncProperty(families, holds), runs(30));
});
