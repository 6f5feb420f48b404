// Sizes at which reduced costs drop elements, local search matters and the simplex method uses its shortlist.
import { solveModel } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { compareLeximax, toNorm } from "@minnorm/norms";
import { milpModel } from "@minnorm/reduction";
import { describe, expect, test } from "vitest";
import { numbers, randomStream } from "../../reduction/test/brute-force.js";
import { allocation, solve } from "../src/index.js";

const matrix = (height, width, cell) => numbers(height).map(() => numbers(width).map(cell));

/** Every vector of totals that the jobs can give three workers. */
function allTotals(costs) {
  return numbers(costs[0].length).reduce(
    (vectors, job) =>
      vectors.flatMap((totals) => totals.map((total, worker) => totals.with(worker, total + costs[worker][job]))),
    [[0, 0, 0]],
  );
}

describe.each([
  ["whole", (random) => 1 + Math.floor(30 * random())],
  ["real", (random) => 1 + 30 * random()],
])("three workers and nine jobs of %s costs", (_, cost) => {
  const FORMS = {
    "as it is": (problem) => problem,
    "with an oracle and a model alone": (problem) => ({
      ...problem,
      createWalk: undefined,
      restrict: undefined,
      owners: { names: problem.owners.names, of: problem.owners.of },
    }),
    "with no restrict": (problem) => ({ ...problem, restrict: undefined }),
  };
  test.each(Object.keys(FORMS).map((form, seed) => [form, seed]))("match brute force, %s", async (form, seed) => {
    const random = randomStream(seed);
    const costs = matrix(3, 9, () => cost(random));
    const problem = FORMS[form](allocation({ costs, perColumn: 1, totals: "rows" }));
    const vectors = allTotals(costs);
    for (const spec of ["max", "top:2", "lp:2", "harmonic", "leximax"]) {
      const result = await solve(problem, spec, { timeLimit: 60 });
      const { value } = toNorm(spec);
      const order = spec === "leximax" ? compareLeximax : (a, b) => value(a) - value(b);
      const best = vectors.reduce((a, b) => (order(b, a) < 0 ? b : a));
      expect(result.status).toBe("optimal");
      expect(result.value).toBeCloseTo(value(best), 9);
      if (spec === "leximax") expect(result.costs).toEqual(best.toSorted((a, b) => b - a));
    }
  });
});

test("a problem with no model still gets a pick and a true bound", async () => {
  const random = randomStream(7);
  const costs = matrix(3, 9, () => 1 + 30 * random());
  const problem = { ...allocation({ costs, perColumn: 1, totals: "rows" }), formulate: undefined, restrict: undefined };
  const optimum = allTotals(costs).reduce((least, totals) => Math.min(least, Math.max(...totals)), Infinity);
  const { value, lowerBound, stoppedBy } = await solve(problem, "max", { timeLimit: 60 });
  expect([value, stoppedBy]).toEqual([optimum, "method"]);
  expect(lowerBound).toBeLessThanOrEqual(optimum);
});

test.each([1, 2, 3])("the flow agrees with a linear program, with groups and lower limits: seed %i", async (seed) => {
  const random = randomStream(seed);
  const problem = allocation({
    costs: matrix(60, 40, () => (random() < 0.2 ? null : seed === 1 ? Math.floor(4 * random()) : random() - 0.3)),
    perRow: 2,
    perColumn: { min: 1, max: 5 },
    groups: numbers(5).map((name) => ({ name, columns: [4 * name, 4 * name + 1, 4 * name + 2], max: 7 })),
  });
  const { model, factor } = milpModel(problem, "sum");
  const { status, value } = await solve(problem, "sum");
  expect(status).toBe("optimal");
  expect(value).toBeCloseTo((await solveModel(model, highs, { relax: true })).objective / factor, 7);
});

test("identical workers with many whole jobs are evened out, with no call to the backend", async () => {
  const random = randomStream(4);
  const times = numbers(120).map(() => 1 + Math.floor(50 * random()));
  const result = await solve(
    allocation({ costs: numbers(7).map(() => times), perColumn: 1, totals: "rows" }),
    "leximax",
    { timeLimit: 60 },
  );
  expect([result.status, result.stats.lpSolves]).toEqual(["optimal", 0]);
  expect(result.costs[0] - result.costs[6]).toBeLessThanOrEqual(1);
});
