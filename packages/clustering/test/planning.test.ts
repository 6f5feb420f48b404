import { toNorm } from "@minnorm/norms";
import { allNorms, withRules } from "@minnorm/reduction";
import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, expectEveryNorm, numbers, randomStream, runs, subsetsOf } from "../../reduction/test/brute-force.js";
import { clustering, solve } from "../src/index.js";
import { PointOracle } from "../src/levels/point-oracle.js";
import { searchLeximax } from "../src/leximax-sites.js";
import { readSiting } from "../src/siting.js";
import { allServings, planned } from "./families.js";

const NORMS = ["sum", "max", "top:3", "top:20%", "lp:2", "harmonic", "linear", "geometric:0.8", "ordered:4,2,1"];
const MIXED = ["0.5*max+0.5*sum", "lp:3+max", "max(top:2,0.3*sum)"];
const METRICS = ["euclidean", "geographic", "tsplib-euc", "tsplib-ceil", "tsplib-att", "tsplib-geo"];

const seeded = (property, count) =>
  fc.assert(
    fc.asyncProperty(between(0, 1e9), (seed) => property(randomStream(seed))),
    { ...runs(count), includeErrorInReport: true },
  );
const oneOf = (random, list) => list[Math.floor(random() * list.length)];
/** A copy that has only these of its shortcuts. */
const keeping = (problem, ...names) => ({
  ...problem,
  createShortcuts: () => Object.fromEntries(names.map((name) => [name, problem.createShortcuts(problem)[name]])),
});

/** Points with people and perhaps sites that exist, and the vector of every choice of sites, with a cost for each person. */
function region(random, clients, sites) {
  const scale = oneOf(random, [1, 80]);
  const place = () => [scale * random(), scale * 2 * random()].map((value) => Math.round(value * 50) / 50);
  const k = oneOf(random, [1, 2, 3, 4]);
  const instance = {
    k,
    points: numbers(clients).map(place),
    sitePoints: numbers(sites).map(place),
    metric: oneOf(random, METRICS),
    open: numbers(oneOf(random, [0, 0, 1, k])),
    ...(random() < 0.7 && { weights: numbers(clients).map((c) => (c > 0 ? oneOf(random, [0, 1, 1, 2, 7]) : 1)) }),
  };
  const problem = clustering(instance);
  const vectors = subsetsOf(sites, (set) => set.length === k && instance.open.every((site) => set.includes(site))).map(
    (set) =>
      numbers(clients)
        .flatMap((c) =>
          Array(instance.weights?.[c] ?? 1).fill(Math.min(...set.map((s) => problem.costs[c * sites + s]))),
        )
        .sort((a, b) => b - a),
  );
  return { instance, problem, vectors, optimumOf: (norm) => Math.min(...vectors.map(toNorm(norm).value)) };
}

test("people, open sites and capacities agree with brute force under every norm, also when cut short", async () => {
  const agrees = async (instance, hasShortcuts) => {
    const problem = clustering(instance);
    await expectEveryNorm(hasShortcuts ? problem : { ...problem, createShortcuts: undefined }, allServings(instance));
  };
  await fc.assert(fc.asyncProperty(planned, fc.boolean(), agrees), { ...runs(25), includeErrorInReport: true });
  await fc.assert(
    fc.asyncProperty(planned, (instance) => checkProblem(clustering(instance))),
    runs(6),
  );
});

test("whole weights give the same optimum as repeating each client", () =>
  seeded(async (random) => {
    const { instance, problem, optimumOf } = region(random, 14, 10);
    const { weights = [], points, ...rest } = instance;
    const repeated = clustering({ ...rest, points: points.flatMap((point, c) => Array(weights[c] ?? 1).fill(point)) });
    for (const norm of [oneOf(random, NORMS), oneOf(random, NORMS), oneOf(random, MIXED)]) {
      for (const each of [problem, keeping(problem), repeated]) {
        const { status, value } = await solve(each, norm, { timeLimit: 60 });
        expect([norm, status, value]).toEqual([norm, "optimal", expect.closeTo(optimumOf(norm), 5)]);
      }
    }
  }, 12));

test("weights that are shares, or millions, agree with trying every choice of sites", () =>
  seeded(async (random) => {
    const { instance } = region(random, 12, 7);
    const size = oneOf(random, [0.01, 3, 1e7]);
    const weights = numbers(12).map(() => (size > 10 ? Math.ceil : Number)(size * random()));
    const problem = clustering({ ...instance, weights });
    for (const norm of [oneOf(random, NORMS), oneOf(random, NORMS), oneOf(random, [...MIXED, "leximax", "lp:80"])]) {
      const [all, general] = [await solve(problem, norm), await solve(keeping(problem), norm, { timeLimit: 60 })];
      expect(all.status).toBe("optimal");
      expect(general.lowerBound, norm).toBeLessThanOrEqual(all.value * (1 + 1e-11));
      expect(general.value, norm).toBeLessThanOrEqual(all.value * (1 + 1e-6));
      if (norm === "leximax" && general.status === "optimal") expect(general.costs).toEqual(all.costs);
    }
  }, 12));

test("the searches for the largest cost and for leximax agree with brute force", () =>
  seeded(async (random) => {
    const { instance, problem, vectors, optimumOf } = region(random, 30, 11);
    expect(await solve(keeping(problem, "minimizeLargest"), "2*max")).toMatchObject({
      status: "optimal",
      value: 2 * optimumOf("max"),
    });
    const [least] = vectors.sort((a, b) => a.map((cost, rank) => cost - b[rank]).find(Boolean) ?? 0);
    const searchAll = (_, context) => searchLeximax(readSiting(instance), context);
    for (const each of [problem, { ...problem, createShortcuts: () => ({ searchAll }) }]) {
      const { status, costs, counts } = await solve(each, "leximax");
      expect([status, costs.flatMap((cost, at) => Array(counts?.[at] ?? 1).fill(cost))]).toEqual(["optimal", least]);
    }
  }, 40));

test("the bounds that need no list of the pairs are true, and near", () =>
  seeded(async (random) => {
    const { instance, problem, optimumOf } = region(random, 70, 10);
    const siting = readSiting(instance);
    const createLevelOracle = (draw) => new PointOracle(siting, siting.space, draw);
    const unlisted = { ...problem, isUnlisted: true, createShortcuts: () => ({ createLevelOracle }) };
    const norm = oneOf(random, ["sum", "top:20%", "lp:2", "harmonic", "lp:3+max"]);
    const { value, lowerBound } = await solve(unlisted, norm, { gap: 0.04, timeLimit: 60 });
    expect(lowerBound, norm).toBeLessThanOrEqual(optimumOf(norm) * (1 + 1e-12));
    expect(lowerBound, norm).toBeGreaterThanOrEqual(0.5 * value);
  }, 8));

test("points that make too many pairs to list are solved, and what needs the list says so", async () => {
  const problem = clustering({ k: 2, points: numbers(4202).map((x) => [x, 0]) });
  expect([problem.costs.length, problem.costs[4202 + 7], problem.costs[4202 ** 2]]).toEqual([4202 ** 2, 6, undefined]);
  expect(await solve(problem, "max", { timeLimit: 60 })).toMatchObject({ status: "optimal", value: 1050 });
  const { value, lowerBound } = await solve(problem, "sum", { gap: 0.02, timeLimit: 60 });
  expect([lowerBound <= 2 * 1050 * 1051, value <= lowerBound / 0.98]).toEqual([true, true]);
  expect(() => withRules(problem, [{ forbid: [0] }])).toThrow(/a rule must list every element/);
  await expect(allNorms(problem)).rejects.toThrow(/must list every element/);
  await expect(solve(problem, "sum", { method: "milp" })).rejects.toThrow(/clustering of this size; use auto$/);
});

test("a copy with other costs is solved for those", async () => {
  const problem = clustering({ k: 1, distances: [[1, 2]] });
  expect((await solve({ ...problem, costs: [5, 3] }, "max")).value).toBe(3);
});

test("a client with no people is served, but sets no radius", async () => {
  const instance = {
    k: 1,
    distances: [
      [null, 90],
      [1, 2],
    ],
    weights: [0, 3],
  };
  expect(await solve(clustering(instance), "max")).toMatchObject({
    value: 2,
    costs: [2],
    counts: [3],
    selected: [1, 3],
  });
});

test("under rules, sites that exist keep their pairs", () =>
  seeded(async (random) => {
    const distances = numbers(4).map(() => numbers(4).map(() => Math.ceil(9 * random())));
    const problem = clustering({ k: 2, open: [0], distances });
    const { value } = await solve(problem);
    expect(await solve(withRules(problem, [{ norm: "sum", max: value }]))).toMatchObject({ status: "optimal", value });
  }, 60));

test("a high power of shares, and one person beside 1e15, are not lost", async () => {
  const shares = {
    k: 1,
    weights: [0.01, 0.5, 0.49],
    distances: [
      [26, 50, 26],
      [1, 65, 26],
      [82, 50, 65],
    ],
  };
  expect((await solve(clustering({ ...shares, capacities: 5 }), "lp:80")).value).toBeCloseTo(64.42298, 4);
  const crowds = clustering({
    k: 1,
    weights: [1e15, 1e15, 1],
    distances: [
      [9, 0],
      [0, 9],
      [9, 1],
    ],
  });
  expect((await solve(crowds, "leximax")).costs).toEqual([9, 1, 0]);
});

test("trying all of many sites agrees with brute force", () =>
  seeded(async (random) => {
    const distances = numbers(12).map(() => numbers(27).map(() => (random() < 0.05 ? null : 10 ** (4 * random()))));
    const k = oneOf(random, [2, 3]);
    const sets = numbers(27 ** k).map((code) => numbers(k).map((digit) => Math.floor(code / 27 ** digit) % 27));
    const vectors = sets.map((set) => distances.map((row) => Math.min(...set.map((site) => row[site] ?? 1e9))));
    const norm = toNorm(oneOf(random, [...NORMS, ...MIXED]));
    const { status, value } = await solve(clustering({ k, distances }), norm);
    expect([status, value]).toEqual(["optimal", expect.closeTo(Math.min(...vectors.map(norm.value)), 7)]);
  }, 10));
