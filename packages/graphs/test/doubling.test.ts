import fc from "fast-check";
import { expect, test } from "vitest";
import { BACKENDS, between, listOf, numbers, runs } from "../../reduction/test/brute-force.js";
import { APPROXIMABLE, expectBudgetAnswer, expectGuarantee, validity } from "../../reduction/test/guarantees.js";
import { path, solve, solveBudgets } from "../src/index.js";
import { Network, tailsOf } from "../src/network.js";
import { corridorOf } from "../src/path/corridor.js";
import { findWalk } from "../src/path/doubling.js";
import { LoadScale, NO_LOAD } from "../src/path/load-scale.js";
import { arcsOf, WalkTable } from "../src/path/walk-table.js";
import { networks } from "./arbitraries.js";
import { allPaths } from "./enumerate.js";

const method = "doubling";
const UNLIMITED = { expired: () => false, secondsLeft: () => Infinity, pause: async () => {} };
const corridor = (instance) => corridorOf(new Network(instance, "path"));
const line = (length) => ({
  edges: numbers(length).map((from) => ({ from, to: from + 1, cost: 1 + (from % 3) })),
  source: 0,
  target: length,
});

/** A long line with side steps, so that every path is long enough for budgets to bind. */
const budgeted = between(5, 22).chain((length) => {
  const group = fc.noBias(fc.constantFrom(1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, null));
  const sideSteps = listOf(fc.tuple(between(0, length), between(-2, 3)), 9);
  return fc.tuple(sideSteps, fc.boolean(), listOf(group, length + 8)).map(([steps, directed, groups]) => {
    const extra = steps.map(([from, by]) => ({ from, to: Math.max(0, Math.min(length, from + by)), cost: 1 }));
    const instance = { ...line(length), edges: [...line(length).edges, ...extra], directed };
    return { instance, groups: [...groups, 0] };
  });
});

test.each([9, 12.9, 13, 19])("with α = %d it is (α−1)/4-valid, and refutes only rightly", async (alpha) => {
  const seen = new Set();
  const holds = async ({ instance, groups }, crowd) => {
    const crowded = groups.map((group) => (crowd && group ? Math.ceil(group / 3) : group));
    const options = { method, alpha };
    const result = await expectBudgetAnswer(path(instance), allPaths(instance), crowded, (alpha - 1) / 4, options);
    seen.add(result.validity > 1 ? "over budget" : result.status);
  };
  await fc.assert(fc.asyncProperty(budgeted, fc.boolean(), holds), runs(100));
  expect([...seen].sort()).toEqual(["over budget", "refuted", "valid"]);
});

test.each(BACKENDS)("its value is within α of the optimum, on $name", async (backend) => {
  const holds = async (instance, alpha, guesses) => {
    const options = { method, alpha, guesses, backend, epsilon: 1 };
    const paths = allPaths(instance);
    for (const norm of APPROXIMABLE) await expectGuarantee(path(instance), paths, norm, alpha ?? 9, options);
  };
  const instances = fc.oneof(
    networks(7, 14),
    budgeted.map(({ instance }) => instance),
  );
  const settings = [fc.constantFrom(undefined, 14.3), fc.constantFrom("search", "enumerate")];
  await fc.assert(fc.asyncProperty(instances, ...settings, holds), runs(15));
});

test.each([
  [2, 1, 4],
  [3, 2, 2],
  [4.5, 3, 2],
])("at factor %d, i doublings put a load off by at most p^(i+1) ≤ 1 + δ", async (factor, width, supergroups) => {
  const scale = new LoadScale(factor, 4, 6);
  expect([scale.groupsPerSupergroup, scale.ofEdge(1).length]).toEqual([width, supergroups]);
  expect(width * scale.base ** 6).toBeLessThanOrEqual(factor);
  const seen = { rounded: 0, covered: 0, rivals: 0 };
  const holds = async ({ instance, groups }) => {
    const groupOf = Int32Array.from(groups, (group) => group ?? 5);
    const trueLoads = (edges) =>
      numbers(supergroups).map((i) =>
        edges.map((e) => groupOf[e]).reduce((sum, j) => sum + (j <= 4 && Math.ceil(j / width) === i + 1) / 2 ** j, 0),
      );
    const arcs = corridor(instance);
    const table = new WalkTable(arcs, groupOf, scale);
    const withinBudgets = allPaths(instance).filter((edges) => validity(edges, groups) <= 1);
    while (table.round < 5) {
      await table.double(() => false, UNLIMITED);
      const stored = table.routes.map(({ loads }) => loads.map((load) => (load === NO_LOAD ? 0 : scale.base ** load)));
      const error = scale.base ** (table.round + 1) * (1 + 1e-12);
      const isNear = (loads, exact) => loads.every((load, i) => load <= error * exact[i]);
      for (const [i, walk] of table.routes.entries()) {
        const exact = trueLoads(arcsOf(walk).map((arc) => arcs.element[arc]));
        expect(exact.every((load, k) => load <= stored[i][k] * (1 + 1e-12)) && isNear(stored[i], exact)).toBe(true);
        seen.rounded += +exact.some((load, k) => stored[i][k] > scale.base * load);
      }
      for (const edges of withinBudgets.filter(({ length }) => length <= 2 ** table.round)) {
        expect(stored.some((loads) => isNear(loads, trueLoads(edges)))).toBe(true);
        seen.covered++;
      }
      seen.rivals += +(stored.length > 1);
    }
  };
  await fc.assert(fc.asyncProperty(budgeted, holds), runs(40));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test("a cycle is cut out of the walk", async () => {
  const shortcuts = [
    { from: 5, to: 3, cost: 1 },
    { from: 6, to: 4, cost: 1 },
  ];
  const instance = { ...line(6), edges: [...line(6).edges, ...shortcuts], directed: false };
  const groups = [2, 3, 2, 3, 1, 3, 3, 2];
  const arcs = corridor(instance);
  const walk = await findWalk(arcs, Int32Array.from(groups), 2, UNLIMITED);
  expect(walk.map((arc) => arcs.element[arc])).toEqual([0, 1, 2, 3, 3, 6, 5]);
  expect((await solveBudgets(path(instance), groups, { method })).selected).toEqual([0, 1, 2, 5, 6]);
});

test("the corridor keeps every edge of a path, and without directions no other", () => {
  const holds = (instance) => {
    const arcs = corridor(instance);
    const onPaths = new Set(allPaths(instance).flat());
    const kept = new Set(arcs.element);
    expect(instance.directed ? [...onPaths].filter((e) => !kept.has(e)) : kept).toEqual(
      instance.directed ? [] : onPaths,
    );
    expect(new Set([0, 1, ...tailsOf(arcs), ...arcs.head]).size).toBeLessThanOrEqual(arcs.start.length - 1);
  };
  fc.assert(fc.property(networks(9, 13), holds), runs(400));
});

test("it serves 200 nodes between the ends, however many lie elsewhere", async () => {
  await expect(solve(path(line(200)), "sum", { method })).rejects.toThrow(/up to 200 nodes.*there are 201; use auto/);
  const inner = { ...line(900), source: 300, target: 310, directed: false };
  expect(await solve(path(inner), "max", { method })).toMatchObject({ value: 3, guarantee: 8.5 });
  expect(await solve(path({ ...inner, target: 300 }), "max", { method })).toMatchObject({ value: 0, selected: [] });
});

test("out of time, it neither answers nor refutes", async () => {
  const result = await solveBudgets(path(line(199)), new Array(199).fill(1), { method, timeLimit: 0 });
  expect(result.status).toBe("unknown");
});
