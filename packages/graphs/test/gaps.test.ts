import { toNorm } from "@minnorm/norms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, listOf, runs } from "../../reduction/test/brute-force.js";
import { APPROXIMABLE, validity } from "../../reduction/test/guarantees.js";
import {
  assignment,
  assignmentGapInstance,
  cut,
  cutGapInstance,
  integralityGap,
  path,
  pathGapInstance,
  pathToAssignment,
} from "../src/index.js";
import { networks } from "./arbitraries.js";
import { allAssignments, allMinimalCuts, allPaths } from "./enumerate.js";

describe("a path as an assignment", () => {
  test("has the same optimum, and each perfect matching holds a path", () => {
    let withCycles = 0;
    const holds = (given, isLoop) => {
      const route = isLoop ? { ...given, target: given.source } : given;
      const { instance, edgeOf, toPath } = pathToAssignment(route);
      const { rows, columns } = instance;
      const numbered = instance.edges.map(({ from, to }) => ({ from: rows.indexOf(from), to: columns.indexOf(to) }));
      const [paths, matchings] = [allPaths(route), allAssignments({ rows, columns, edges: numbered })];
      expect(new Set(matchings.map((pairs) => String(toPath(pairs))))).toEqual(new Set(paths.map(String)));
      for (const pairs of matchings) {
        const edges = pairs.map((pair) => edgeOf[pair]).filter((edge) => edge !== null);
        expect(edges).toEqual(expect.arrayContaining(toPath(pairs)));
        withCycles += +(edges.length > toPath(pairs).length);
      }
      for (const { value } of APPROXIMABLE.map(toNorm)) {
        const least = (subsets, { costs }) => Math.min(...subsets.map((all) => value(all.map((e) => costs[e]))));
        expect(least(matchings, assignment(instance))).toBe(least(paths, path(route)));
      }
    };
    fc.assert(fc.property(networks(6, 10), fc.constantFrom(false, false, false, true), holds), runs(150));
    expect(withCycles).toBeGreaterThan(10);
  });

  test("says where an imperfect matching breaks off", () => {
    const { toPath } = pathToAssignment(pathGapInstance(1).instance);
    expect(() => toPath([0])).toThrow(/no further than "?1-1"?; give a perfect matching/);
    expect(() => toPath([0, 3])).toThrow(/selected\[1\] is 3/);
  });
});

describe.each(BACKENDS)("on $name", (backend) => {
  test.each([
    ["path", pathGapInstance, path, [2, 12, 42]],
    ["assignment", assignmentGapInstance, assignment, [3, 22, 81]],
    // Plain branch and bound drowns in the symmetry of 24 parallel edges.
    ["cut", cutGapInstance, cut, backend.name === "jslp" ? [2, 12] : [2, 12, 42]],
  ])("the gap of the %s instance with k groups is k", async (_, generate, factory, sizes) => {
    for (const [i, elementCount] of sizes.entries()) {
      const { instance, groups } = generate(i + 1);
      expect(await integralityGap(factory(instance), groups, { backend, timeLimit: 60 })).toMatchObject({
        status: "optimal",
        stoppedBy: "proof",
        elementCount,
        lpValue: expect.closeTo(1, 6),
        integerValue: i + 1,
        ratio: expect.closeTo(i + 1, 6),
      });
    }
  });

  test.each([3, 19, 60, 900])(
    "groups from %d keep their own budgets, though there are only four elements",
    async (j) => {
      const edges = ["sa", "at", "sb", "bt"].map(([from, to]) => ({ from, to, cost: 1 }));
      const result = await integralityGap(path({ edges, source: "s", target: "t" }), [j, j, j + 1, j + 1], { backend });
      expect(result).toMatchObject({ status: "optimal", integerValue: 2 ** -j, ratio: expect.closeTo(1.5, 6) });
      expect(result.lpValue * 2 ** j).toBeCloseTo(2 / 3, 6);
    },
  );

  test.each([
    ["paths", path, allPaths],
    ["cuts", cut, allMinimalCuts],
  ])("the integer value of %s agrees with brute force", async (_, factory, enumerate) => {
    const seen = new Set();
    const holds = async (instance, pool) => {
      const groups = pool.slice(0, instance.edges.length);
      const least = Math.min(...enumerate(instance).map((subset) => validity(subset, groups)));
      const result = await integralityGap(factory(instance), groups, { backend, timeLimit: 60 });
      seen.add(result.status);
      if (least === Infinity) expect(result).toMatchObject({ status: "infeasible", integerValue: null });
      else expect([result.integerValue, result.lpValue <= least * (1 + 1e-6)]).toEqual([least, true]);
    };
    const pools = listOf(fc.noBias(fc.constantFrom(1, 1, 2, 3, 5, 6, 30, 31, 70, null, 0)), 10);
    await fc.assert(fc.asyncProperty(networks(5, 10), pools, holds), runs(30));
    expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
  });
});

test("a limit leaves the figures unknown", async () => {
  const { instance, groups } = cutGapInstance(5);
  const unknown = { status: "unknown", integerValue: null, ratio: null };
  const gapWith = (options) => integralityGap(cut(instance), groups, options);
  expect(await gapWith({ timeLimit: 0 })).toMatchObject({ ...unknown, stoppedBy: "time-limit" });
  expect(await gapWith({ signal: AbortSignal.abort() })).toMatchObject({
    ...unknown,
    stoppedBy: "abort",
    lpValue: null,
  });
});

test("bad input is named", async () => {
  const problem = cut(cutGapInstance(1).instance);
  await expect(integralityGap(problem, [1])).rejects.toThrow(/groups has 1 entries for 2 elements/);
  await expect(integralityGap(problem, [1, 0.5])).rejects.toThrow(/groups\[1\] is 0.5/);
  await expect(integralityGap({ ...problem, formulate: undefined }, [1, 1])).rejects.toThrow(/no linear model/);
  expect(() => pathGapInstance(15)).toThrow(/groupCount is 15; give a whole number from 1 to 14/);
});
