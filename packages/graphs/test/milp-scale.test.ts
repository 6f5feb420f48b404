import { solveModel, toLpText } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { toNorm } from "@minnorm/norms";
import { milpModel } from "@minnorm/reduction";
import { expect, test } from "vitest";
import { SOLVERS, skipSolvers } from "../../lp/test/solvers.js";
import { assignment, solve } from "../src/index.js";

const COSTS = [
  [74, 32, 32, 74, 61],
  [57, 14, 37, 59, 48],
  [67, 37, 15, 64, 49],
  [25, 55, 53, 13, 19],
  [32, 46, 44, 24, 14],
];
const inUnits = (unit, maximize = false) =>
  assignment({ costs: COSTS.map((row) => row.map((cost) => cost * unit)), maximize });
const withOutlier = (outlier, maximize = false) =>
  assignment({ costs: COSTS.with(0, COSTS[0].with(0, outlier)), maximize });

test.skipIf(skipSolvers).each([
  ["lp:13", inUnits(1)],
  ["lp:4", inUnits(1e4)],
  ["lp:6", inUnits(1e-3)],
  ["sum", inUnits(1e15)],
  ["sum", withOutlier(1e9)],
  ["top:2", inUnits(1e9)],
  ["top:2", inUnits(1e9, true)],
  ["max", inUnits(1e-8)],
  ["max(1e-12*top:2,6e-13*sum)", inUnits(1)],
])("solvers find the optimum of %s on extreme costs (%#)", async (norm, problem) => {
  const { value } = await solve(problem, norm);
  const { model, factor } = milpModel(problem, norm, { value });
  const expected = (problem.maximize ? -factor : factor) * value ** (toNorm(norm).p ?? 1);
  for (const solver of Object.values(SOLVERS))
    expect(solver("lp", toLpText(model)).optimum / expected).toBeCloseTo(1, 5);
  expect((await solveModel(model, highs)).objective / expected).toBeCloseTo(1, 5);
});

test.each([2, 8, 9])("lp:%i keeps the user's units while solvers read them", async (p) => {
  const problem = inUnits(0.75);
  const { model, factor } = milpModel(problem, `lp:${p}`, await solve(problem, `lp:${p}`));
  expect([factor, model.data.costs[0]]).toEqual([1, 55.5 ** p]);
});

test.each([
  ["lp:2", withOutlier(1e9)],
  ["top:2", withOutlier(1e9)],
  ["max", withOutlier(1e6, true)],
])("%s is in doubt beside a huge cost, and refused once the optimum is known (%#)", async (norm, problem) => {
  const { value } = await solve(problem, norm);
  const { factor, trustedFrom } = milpModel(problem, norm);
  expect(trustedFrom).toBeGreaterThan(factor * value ** (toNorm(norm).p ?? 1));
  expect(() => milpModel(problem, norm, { value })).toThrow(/miss at any scale/);
});

test("costs that are nearly equal stay out of rows", () => {
  const problem = assignment({ costs: COSTS.map((row) => row.map((cost) => 1e7 + cost / 1e5)) });
  expect(milpModel(problem, "sum").model.columnCount).toBe(25);
  expect(() => milpModel(problem, "max")).toThrow(/agree in their first 5 digits/);
});
