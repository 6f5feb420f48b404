// The search on problems that offer only the bare contract, including oracles that are not exact.
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, solve } from "../src/index.js";
import { expectEveryNorm, expectSolves, ORDERED, POWERS, runs } from "./brute-force.js";
import { families, listed } from "./listed-problem.js";

const secondBest = (allowed) => ({ selected: (allowed[1] ?? allowed[0]).subset, lowerBound: 0.8 * allowed[0].total });

test("a plain min-sum oracle is enough for every norm", async () => {
  const agrees = ([costs, subsets]) => expectEveryNorm(listed(costs, subsets), subsets);
  await fc.assert(fc.asyncProperty(families, agrees), runs(15));
});

test("an oracle that is exact only when asked, and stops at the cutoff, still proves the optimum", async () => {
  const lazy = (allowed, { effort, cutoff }) => {
    if (allowed[0].total >= cutoff) return { lowerBound: Math.max(0, cutoff) };
    return effort === "quick" ? secondBest(allowed) : { selected: allowed[0].subset, lowerBound: allowed[0].total };
  };
  const agrees = ([costs, subsets]) => expectEveryNorm(listed(costs, subsets, lazy), subsets);
  await fc.assert(fc.asyncProperty(families, agrees), runs(15));
});

test("an oracle that is never exact gives true bounds", async () => {
  const isSound = async ([costs, subsets]) => {
    for (const norm of [...ORDERED, ...POWERS]) {
      await expectSolves(listed(costs, subsets, secondBest), subsets, norm, { provable: false });
    }
  };
  await fc.assert(fc.asyncProperty(families, isSound), runs(10));
});

test("leximax past the reach of exact weights proves the largest cost and claims no more", async () => {
  const all = Array.from({ length: 80 }, (_, e) => e);
  const problem = listed(
    all.map((e) => e + 1),
    [all],
  );
  expect(await solve(problem, "leximax")).toMatchObject({ status: "feasible", stoppedBy: "method", gap: 0 });
});

test("a wrong oracle is reported as a bug, not returned", async () => {
  const infeasible = listed([1, 2], [[0, 1]], () => ({ selected: [0], lowerBound: 1 }));
  await expect(solve(infeasible)).rejects.toThrow(/chose an infeasible subset/);
  const overclaiming = listed([1, 2], [[0, 1]], () => ({ selected: [0, 1], lowerBound: 4 }));
  await expect(solve(overclaiming)).rejects.toThrow(/its bound is 4, and its subset costs 3/);
});

test.each([
  ["sum", { timelimit: 1 }, /no option "timelimit"; the options are timeLimit/],
  ["sum", { timeLimit: -1 }, /timeLimit is -1/],
  ["sum", { gap: 5 }, /0.01 for 1%/],
  ["sum", { method: "magic" }, /no method "magic"/],
  [(sorted) => sorted[0] ** 2, {}, /not a symmetric monotone norm: tripling/],
  [7, {}, /must be a spec/],
])("bad arguments %# are refused", async (norm, options, message) => {
  const attempt = solve(listed([1], [[0]]), norm, options);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test.each([
  [true, "time-limit"],
  [undefined, "method"],
])("a backend that gives up with outOfTime %s ends the run by %s", async (outOfTime, stoppedBy) => {
  const open = () => ({ solve: () => ({ status: "stopped", outOfTime }) });
  const backend = { name: "shy", capabilities: { precision: 1e-10 }, open };
  const formulate = (model) => {
    model.addRow([0, 1, 2], [2, 2, 2], { lower: 3 });
    return {};
  };
  const problem = { ...listed([1, 2, 3], [[0, 1]]), createOracle: undefined, formulate };
  expect(await solve(problem, "top:2", { backend })).toMatchObject({ status: "unknown", stoppedBy });
});
