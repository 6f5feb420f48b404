// Demands that a backend's point meets only within its tolerance.
import { Model, solveModel } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { describe, expect, test } from "vitest";
import { BACKENDS, minimalSubsetsOf, numbers, randomStream, runs } from "../../reduction/test/brute-force.js";
import { expectBudgetAnswer, validity } from "../../reduction/test/guarantees.js";
import { knapsackCover, solve, solveBudgets } from "../src/index.js";
import { solveExactly } from "../src/knapsack-cover/exact-simplex.js";
import { branches, EXPIRED, watched } from "./watched-method.js";

const UNIT = 1e12;
const METHODS = ["enumerate-and-round", "weight-classes"];
const problemOf = (weights, demand) =>
  knapsackCover({ items: weights.map((own) => ({ weights: own, cost: 1 })), demand });
/** Sums of these whole numbers are exact. */
const covers = (weights, demand, subset) =>
  demand.every((amount, i) => subset.reduce((total, e) => total + weights[e][i], 0) >= amount);
/** For each dimension in turn, `each` items that weigh something there alone. */
const apart = (d, each, weightOf) =>
  numbers(d * each).map((e) => numbers(d).map((i) => (i === e % d ? weightOf(e) : 0)));

function* seeded(count) {
  const { seed, numRuns } = runs(count);
  const random = randomStream(seed);
  for (let run = 0; run < numRuns; run++) yield (low, high) => low + Math.floor(random() * (high - low + 1));
}

/** Items a hair under one unit, so that a demand of k units takes k + 1. */
function justUnder(units, each, groupOf) {
  const weights = apart(units.length, each, (e) => UNIT - 1 - (e % 11));
  return { weights, demand: units.map((count) => count * UNIT), groups: weights.map((_, e) => groupOf(e)) };
}

/** One item falls short of each demand by `missing`, and the rest weigh 1, far below what a backend can see. */
function withDust(missing, group) {
  const weights = [missing.map(() => UNIT), ...apart(missing.length, 40, () => 1)];
  return { weights, demand: missing.map((count) => UNIT + count), groups: weights.map((_, e) => (e ? group : 1)) };
}

// With the status and the most LPs for each method. Only Theorem 9 in early groups has anything to enumerate.
const CASES = [
  ["a late group with no room", justUnder([16, 16], 30, () => 5), ["refuted", 1], ["refuted", 1]],
  ["a late group with room", justUnder([15, 15], 30, () => 5), ["valid", 1], ["valid", 1]],
  ["five dimensions", justUnder([25, 25, 25, 25, 27], 40, () => 7), ["valid", 1], ["valid", 1]],
  ["an early group with no room", justUnder([2, 3, 3], 30, () => 3), ["refuted", 1], ["refuted", 1]],
  ["an early group with room for fractions", justUnder([4, 5, 6], 30, () => 4), ["refuted", 9], ["valid", 1]],
  ["two early groups", justUnder([2, 2, 2, 2, 3], 20, (e) => 2 + (e % 2)), ["refuted", 15], ["valid", 1]],
  ["dust that suffices", withDust([20, 12], 5), ["valid", 1], ["valid", 1]],
  ["dust that does not", withDust([20, 13], 5), ["refuted", 1], ["refuted", 1]],
  ["dust in an early group", withDust([3, 3, 3], 3), ["refuted", 1], ["refuted", 1]],
];

describe.each(BACKENDS)("on $name", (backend) => {
  describe.each(METHODS)("%s", (method) => {
    const options = { method, backend, timeLimit: 20 };

    test.each(CASES)("needs few LPs for %s", async (_, { weights, demand, groups }, ...expected) => {
      const [status, maxLps] = expected[METHODS.indexOf(method)];
      const result = await solveBudgets(problemOf(weights, demand), groups, options);
      expect(result.status).toBe(status);
      expect(result.stats.lpSolves).toBeLessThanOrEqual(maxLps);
      expect(covers(weights, demand, result.selected)).toBe(status === "valid");
      expect(validity(result.selected, groups)).toBeLessThanOrEqual(result.factor);
    });

    test("needs one LP for decimals just under an eighth", async () => {
      const weights = apart(2, 30, () => 0.1249999999);
      const result = await solveBudgets(problemOf(weights, [2, 2]), new Array(60).fill(5), options);
      expect([result.status, result.stats.lpSolves]).toEqual(["refuted", 1]);
    });

    test("needs one LP a guess under a norm", async () => {
      const problem = problemOf(
        apart(2, 30, () => 0.1249999999),
        [2, 2],
      );
      // The guesses put all items in each group in turn.
      const { value, guarantee, stats } = await solve(problem, "sum", { ...options, guesses: "enumerate" });
      expect(value).toBe(34);
      expect(guarantee).toBeDefined();
      expect(stats.lpSolves).toBeLessThanOrEqual(stats.budgetCalls);
    });
  });
});

test("near misses agree with brute force, on each backend and with none that answers", async () => {
  const { note, expectAll } = branches();
  const silent = { openLp: () => ({ solve: async () => ({ status: "unknown" }), dispose() {} }) };
  let turn = 0;
  for (const pick of seeded(40)) {
    const d = pick(2, 5);
    const weights = numbers(9).map(() => numbers(d).map(() => pick(0, 1) * UNIT + pick(0, 3)));
    const planted = numbers(pick(2, 6));
    const demand = numbers(d).map((i) => planted.reduce((total, e) => total + weights[e][i], pick(-1, 1)));
    const groups = numbers(9).map(() => pick(1, 2));
    const problem = problemOf(weights, demand);
    const feasible = minimalSubsetsOf(9, (subset) => covers(weights, demand, subset));
    for (const name of METHODS) {
      for (const overrides of [{}, silent]) {
        const options = { method: watched(problem, name, overrides).method, backend: BACKENDS[turn % 3] };
        note((await expectBudgetAnswer(problem, feasible, groups, 2, options)).status);
      }
    }
    turn++;
  }
  expectAll("valid", "refuted");
});

describe("the exact simplex method", () => {
  const limits = { ...EXPIRED, expired: () => false };

  test("agrees with HiGHS on LPs full of ties, at a point with no more fractions than rows", async () => {
    const { note, expectAll } = branches();
    for (const pick of seeded(60)) {
      const costs = numbers(10).map(() => pick(0, 2));
      const rows = numbers(pick(1, 5)).map(() => {
        const lower = pick(0, 10);
        return { coefficients: costs.map(() => pick(0, 3)), lower, upper: lower + pick(0, 3) };
      });
      const model = new Model();
      for (const cost of costs) model.addColumn({ cost, upper: 1 });
      for (const row of rows) model.addRow(numbers(10), row.coefficients, row);
      const columns = costs.map((cost, e) => ({
        cost: BigInt(cost),
        lower: 0n,
        upper: 1n,
        entries: rows.flatMap(({ coefficients }, row) =>
          coefficients[e] ? [{ row, coefficient: BigInt(coefficients[e]) }] : [],
        ),
      }));
      const ranges = rows.map(({ lower, upper }) => ({ lower: BigInt(lower), upper: BigInt(upper) }));
      const point = await solveExactly({ columns, rows: ranges }, limits);
      const { status, objective } = await solveModel(model, highs);
      note(status);
      expect(point === "infeasible").toBe(status === "infeasible");
      if (point === "infeasible") continue;

      const [values, one] = [point.numerators.map(Number), Number(point.denominator)];
      const totalOf = (factors) => factors.reduce((total, factor, e) => total + factor * values[e], 0) / one;
      expect(totalOf(costs)).toBeCloseTo(objective, 7);
      expect(values.every((value) => value >= 0 && value <= one)).toBe(true);
      expect(rows.every((row) => totalOf(row.coefficients) >= row.lower)).toBe(true);
      expect(rows.every((row) => totalOf(row.coefficients) <= row.upper)).toBe(true);
      expect(values.filter((value) => value % one > 0).length).toBeLessThanOrEqual(rows.length);
    }
    expectAll("optimal", "infeasible");
  });

  test("stops when the limits expire", async () => {
    expect(await solveExactly({ columns: [], rows: [{ lower: 1n, upper: 1n }] }, EXPIRED)).toBe("unknown");
  });
});
