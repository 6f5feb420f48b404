import { groupCountFor } from "@minnorm/reduction";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, COST_STYLES, listOf, runs } from "../../reduction/test/brute-force.js";
import { APPROXIMABLE, expectBudgetAnswer, expectGuarantee } from "../../reduction/test/guarantees.js";
import { assignment, cut, path, spanningTree } from "../src/index.js";
import { assignments, graphs, networks } from "./arbitraries.js";
import { allAssignments, allMinimalCuts, allPaths, allTrees } from "./enumerate.js";

const trees = graphs.map(({ nodes, edges }) => ({
  nodes,
  edges: edges.map((edge) => ({ ...edge, cost: Math.abs(edge.cost) })),
}));

describe.each([
  ["paths", networks(7, 18), path, allPaths],
  ["cuts", networks(6, 10), cut, allMinimalCuts],
  ["spanning trees", trees, spanningTree, allTrees],
  ["assignments", assignments(COST_STYLES), assignment, allAssignments],
])("weighted-sum on %s", (_, instances, factory, enumerate) => {
  const method = "weighted-sum";

  test("is T-valid, and refutes only what has no 1-valid subset", async () => {
    const seen = new Set();
    const holds = async (instance, pool) => {
      const problem = factory(instance);
      const groups = pool.slice(0, problem.costs.length);
      const factor = groupCountFor(groups.length);
      seen.add((await expectBudgetAnswer(problem, enumerate(instance), groups, factor, { method })).status);
    };
    const pools = listOf(fc.noBias(fc.constantFrom(1, 1, 1, 2, null, 0)), 25);
    await fc.assert(fc.asyncProperty(instances, pools, holds), runs(50));
    expect([...seen].sort()).toEqual(["refuted", "valid"]);
  });

  test.each(BACKENDS)("is within 4T + ε of the optimum, on $name", async (backend) => {
    const holds = async (instance) => {
      const [problem, feasible] = [factory(instance), enumerate(instance)];
      const factor = 4 * groupCountFor(problem.costs.length) + 0.5;
      for (const norm of APPROXIMABLE) await expectGuarantee(problem, feasible, norm, factor, { method, backend });
    };
    await fc.assert(fc.asyncProperty(instances, holds), runs(4));
  });
});

test("the greedy spanning tree is optimal under every norm", async () => {
  const holds = async (instance) => {
    const [problem, feasible] = [spanningTree(instance), allTrees(instance)];
    for (const norm of APPROXIMABLE) await expectGuarantee(problem, feasible, norm, 1, { method: "greedy" });
  };
  await fc.assert(fc.asyncProperty(trees, holds), runs(50));
});
