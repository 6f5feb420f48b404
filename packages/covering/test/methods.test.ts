// Only covers with nothing to spare are listed as feasible, so these also show that no returned cover has any.
import { highs } from "@minnorm/lp/highs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkResult } from "../../reduction/src/conformance/check-result.js";
import { BACKENDS, listOf, numbers, runs } from "../../reduction/test/brute-force.js";
import {
  APPROXIMABLE,
  expectBudgetAnswer,
  expectGuarantee,
  validity as validityOf,
} from "../../reduction/test/guarantees.js";
import { solve, solveBudgets } from "../src/index.js";
import { PROBLEMS } from "./instances.js";

const withoutDuals = {
  name: "a backend without duals",
  capabilities: { ...highs.capabilities, duals: false },
  async open() {
    const solver = await highs.open();
    return {
      solve: async (model, request) => ({ ...(await solver.solve(model, request)), rowDuals: undefined }),
      dispose: () => solver.dispose(),
    };
  },
};

/** With the factor for budgets, and that for norms, at the default ε of 0.5. Set cover has six items. */
const METHODS = [
  ["enumerate-and-round", "knapsack cover", 1.0625, 4.5],
  ["weight-classes", "knapsack cover", 2, 8.5],
  ["tree-cover", "interval cover", 25, 100.5],
  ["tree-cover", "tree cover", 9, 36.5],
  ["random-rounding", "set cover", 2 * Math.log(24), 8 * Math.log(24) + 0.5],
  ["convex-rounding", "vertex cover", undefined, 2.5],
];

/** Any cover takes 60 of the 120 elements. Each of the first 60 is cheap, and can be traded for a dear one 60 later. */
const PARTS = 60;
const pairs = (build) => numbers(2 * PARTS).map((e) => ({ ...build(e % PARTS, e), cost: e < PARTS ? 1 : 9 }));
const PAIRED = {
  "knapsack cover": { items: pairs(() => ({ weights: [1] })), demand: [PARTS] },
  "interval cover": { intervals: pairs((part) => ({ start: part, end: part + 1 })), target: [0, PARTS] },
  "tree cover": { nodes: pairs((part, id) => ({ id, parent: id < PARTS ? undefined : part })) },
  "set cover": { sets: pairs((part) => ({ covers: [part] })) },
};

describe.each(METHODS)("%s for %s", (method, name, validity, guarantee) => {
  const { create, instances, covers } = PROBLEMS[name];

  describe.each([...BACKENDS, withoutDuals])("on $name", (backend) => {
    test("is within its guarantee under every norm", async () => {
      const holds = async (instance) => {
        const [problem, feasible] = [create(instance), covers(instance)];
        for (const norm of APPROXIMABLE) await expectGuarantee(problem, feasible, norm, guarantee, { method, backend });
      };
      await fc.assert(fc.asyncProperty(instances(), holds), runs(2));
    });

    if (validity === undefined) return;
    // No subset of 11 elements is worse than 5.5-valid, so only the knapsack factors can be exceeded here.
    test("agrees with brute force, and refutes only what has no 1-valid cover", async () => {
      const seen = new Set();
      const groupLists = listOf(fc.noBias(fc.constantFrom(0, 1, 1, 1, 1, 2, 2, 3, null)), 11);
      const holds = async (instance, list) => {
        const problem = create(instance);
        const groups = list.slice(0, problem.costs.length);
        seen.add((await expectBudgetAnswer(problem, covers(instance), groups, validity, { method, backend })).status);
      };
      await fc.assert(fc.asyncProperty(instances(), groupLists, holds), runs(30));
      expect([...seen].sort()).toEqual(["refuted", "valid"]);
    });
  });

  if (validity !== undefined) {
    test("keeps to its budgets where the cheapest cover is far beyond its factor", async () => {
      const problem = create(PAIRED[name]);
      // The cheap elements are in group 1, and `forced` of them have a forbidden partner.
      for (const forced of [0, 2, 5, 20, PARTS]) {
        const groups = numbers(2 * PARTS).map((e) => (e < PARTS ? 1 : e < PARTS + forced ? 0 : 6));
        const { status, selected, factor } = await solveBudgets(problem, groups, { method });
        expect(validityOf(numbers(PARTS), groups)).toBeGreaterThan(factor);
        expect(forced <= 2 ? ["valid"] : ["valid", "refuted"]).toContain(status);
        expect(problem.isFeasible(selected)).toBe(status === "valid");
        expect(validityOf(selected, groups)).toBeLessThanOrEqual(factor);
      }
    });
  }

  test("claims nothing false when it has no time", async () => {
    const holds = async (instance) => {
      const problem = create(instance);
      checkResult(problem, covers(instance), "harmonic", await solve(problem, "harmonic", { method, timeLimit: 0 }));
    };
    await fc.assert(fc.asyncProperty(instances(), holds), runs(10));
  });
});

test.each([
  ["enumerate-and-round", "knapsack cover", { items: [], demand: [0] }],
  ["weight-classes", "knapsack cover", { items: [{ weights: [], cost: 1 }], demand: [] }],
  ["tree-cover", "tree cover", { nodes: [] }],
  ["random-rounding", "set cover", { sets: [] }],
  ["convex-rounding", "vertex cover", { vertices: [], edges: [] }],
])("%s covers nothing with nothing (%s)", async (method, name, instance) => {
  const result = await solve(PROBLEMS[name].create(instance), "lp:2", { method });
  expect(result).toMatchObject({ status: "optimal", value: 0, selected: [] });
});
