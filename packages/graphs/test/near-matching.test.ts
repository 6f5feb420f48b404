import { toNorm } from "@minnorm/norms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, between, COST_STYLES, listOf, numbers, runs } from "../../reduction/test/brute-force.js";
import { APPROXIMABLE, expectBudgetAnswer, validity } from "../../reduction/test/guarantees.js";
import { assignment, assignmentGapInstance, pathToAssignment, solve, solveBudgets } from "../src/index.js";
import { assignments } from "./arbitraries.js";
import { allAssignments, allPaths } from "./enumerate.js";

const method = "near-matching";

const oneOf = (...choices) => fc.noBias(fc.constantFrom(...choices));
const SIZE = 14;

/** Three random matchings of 14 pairs, under budgets of 2, 4 and 8, so that every budget is tight. */
const crowded = (shape) =>
  fc
    .tuple(
      listOf(fc.noBias(fc.shuffledSubarray(numbers(SIZE), { minLength: SIZE })), 3),
      listOf(oneOf(1, 2, 2, 3, 3, 3, 3), 3 * SIZE),
    )
    .map(([matchings, groups]) => {
      const rowOf = (row) => (shape === "capacitated" && row < 4 ? row & 1 : row);
      const edges = matchings.flatMap((rows) => rows.map((row, to) => ({ from: rowOf(row), to, cost: 1 })));
      if (shape !== "square") edges[0].from = SIZE;
      const instance = {
        edges,
        rows: numbers(SIZE + +(shape !== "square")),
        // No row can serve the last of these.
        columns: numbers(SIZE + +(shape === "partial")),
        rowCapacity: shape === "capacitated" ? numbers(SIZE + 1).map((row) => (row < 2 ? 2 : 1)) : undefined,
        partial: shape === "partial",
      };
      return { instance, groups };
    });

const repeated = (counts) => counts.flatMap((count, i) => new Array(count).fill(i + 1));

/** Disjoint paths. Three break one budget each, so the LP mixes them; the fourth is dearer, and about within all. */
const strands = fc.tuple(between(4, 7), between(8, 13), between(16, 25), between(7, 11)).map(([a, b, c, last]) => {
  const groupsByStrand = [[a], [0, b], [0, 0, c], [2, 4, last]].map(repeated);
  const edges = groupsByStrand.flatMap((groups, strand) => {
    const nodes = ["s", ...groups.slice(1).map((_, i) => `${strand}-${i}`), "t"];
    return groups.map((_, i) => ({ from: nodes[i], to: nodes[i + 1], cost: 1 }));
  });
  return { route: { edges, source: "s", target: "t" }, groups: groupsByStrand.flat() };
});

function expectMatching({ rowCapacity = 1 }, { pairs }) {
  expect(new Set(pairs.map(({ column }) => column)).size).toBe(pairs.length);
  for (const { row } of pairs) {
    expect(pairs.filter((pair) => pair.row === row).length).toBeLessThanOrEqual(rowCapacity[row] ?? rowCapacity);
  }
}

describe.each(BACKENDS)("on $name", (backend) => {
  test.each(["square", "rectangular", "capacitated", "partial"])(
    "one LP gives a 2-valid %s matching that loses at most two pairs a budget",
    async (shape) => {
      let lossy = 0;
      const holds = async ({ instance, groups }) => {
        const options = { method, backend, unmatched: 0.99, timeLimit: 60 };
        const result = await solveBudgets(assignment(instance), groups, options);
        expect(result.stats.lpSolves).toBe(1);
        if (result.status === "refuted") return;
        expectMatching(instance, result.solution);
        expect(validity(result.selected, groups)).toBeLessThanOrEqual(2);
        expect(SIZE - result.selected.length).toBeLessThanOrEqual(2 * 3);
        lossy += +(result.selected.length < SIZE);
      };
      await fc.assert(fc.asyncProperty(crowded(shape), holds), runs(100));
      expect(lossy).toBeGreaterThan(0);
    },
  );

  test("with no pair to spare, it is 2-valid or rightly refutes, whatever the shape", async () => {
    const seen = new Set();
    const holds = async (instance, pool) => {
      const problem = assignment(instance);
      const groups = pool.slice(0, problem.costs.length);
      const options = { method, backend, unmatched: 0 };
      seen.add((await expectBudgetAnswer(problem, allAssignments(instance), groups, 2, options)).status);
    };
    const pools = listOf(oneOf(1, 1, 1, 1, 1, 2, null, 0), 25);
    await fc.assert(fc.asyncProperty(assignments(COST_STYLES), pools, holds), runs(80));
    expect([...seen].sort()).toEqual(["refuted", "valid"]);
  });

  test("where rounding loses too much, branching finds a matching or rightly refutes", async () => {
    const seen = new Set();
    const holds = async ({ route, groups }) => {
      const { instance, edgeOf, toPath } = pathToAssignment(route);
      const pairGroups = edgeOf.map((edge) => (edge === null ? null : groups[edge]));
      const options = { method, backend, unmatched: 0, timeLimit: 60 };
      const { status, selected, stats } = await solveBudgets(assignment(instance), pairGroups, options);
      if (status === "valid") expect(validity(toPath(selected), groups)).toBeLessThanOrEqual(2);
      else expect(allPaths(route).filter((edges) => validity(edges, groups) <= 1)).toEqual([]);
      seen.add(stats.lpSolves > 1 ? `${status} by branching` : status);
    };
    await fc.assert(fc.asyncProperty(strands, holds), runs(50));
    expect([...seen].sort()).toEqual(expect.arrayContaining(["refuted by branching", "valid", "valid by branching"]));
  });

  test("on the gap instance, rounding loses a pair, and branching shows that no matching is 1-valid", async () => {
    const { instance, groups } = assignmentGapInstance(3);
    const problem = assignment(instance);
    const rounded = await solveBudgets(problem, groups, { method, backend });
    expect(rounded).toMatchObject({ status: "valid", stats: { lpSolves: 1 } });
    expect(rounded.solution).toMatchObject({ unmatchedRows: ["s"], unmatchedColumns: ["t"] });
    const branched = await solveBudgets(problem, groups, { method, backend, unmatched: 0 });
    expect(branched).toMatchObject({ status: "refuted", stats: { lpSolves: 3 } });
  });

  test("its value is within 8 + ε of the best full assignment, which it never claims to be", async () => {
    const holds = async (instance, unmatched) => {
      const problem = assignment(instance);
      const feasible = allAssignments(instance);
      for (const norm of [...APPROXIMABLE, "linear"]) {
        const result = await solve(problem, norm, { method, backend, unmatched, epsilon: 0.25, timeLimit: 60 });
        expect(result.status).toBe(feasible.length > 0 ? "feasible" : "infeasible");
        if (feasible.length === 0) return;
        const optimum = Math.min(...feasible.map((subset) => toNorm(norm).value(subset.map((e) => problem.costs[e]))));
        expect(result.guarantee).toBe(8.25);
        expect(result.value).toBeLessThanOrEqual(8.25 * optimum * (1 + 1e-11));
        expect(result.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-11));
        expect(result.selected.length).toBeGreaterThanOrEqual((1 - (unmatched ?? 0.1)) * problem.solutionSize);
        expect(result.relaxed ?? false).toBe(!feasible.map(String).includes(String(result.selected)));
        expectMatching(instance, result.solution);
      }
    };
    await fc.assert(fc.asyncProperty(assignments(COST_STYLES), fc.constantFrom(undefined, 0.5), holds), runs(20));
  });
});

test("the share that it leaves out is at most epsilon, unless `unmatched` says otherwise", async () => {
  const { instance, groups } = assignmentGapInstance(3);
  const statusWith = async (options) =>
    (await solveBudgets(assignment(instance), groups, { method, ...options })).status;
  expect(await statusWith({ epsilon: 1 / 40 })).toBe("valid");
  expect(await statusWith({ epsilon: 1 / 41 })).toBe("refuted");
  expect(await statusWith({ epsilon: 1 / 41, unmatched: 1 / 40 })).toBe("valid");
  expect(await statusWith({ timeLimit: 0 })).toBe("unknown");
});
