// Instances beyond brute force, where shortlists, warm starts and elimination really run.
import { compareLeximax, parseNorm } from "@minnorm/norms";
import { expect, test, vi } from "vitest";
import { expectSolves, randomStream, runs } from "../../reduction/test/brute-force.js";
import { AssignmentOracle } from "../src/assignment/assignment-oracle.js";
import { auctionPrices } from "../src/assignment/auction.js";
import { assignment, path, solve } from "../src/index.js";
import { allAssignments, allPaths } from "./enumerate.js";

vi.mock("../src/assignment/auction.js", { spy: true });

const { seed: firstSeed, numRuns } = runs(2);
const seeds = Array.from({ length: numRuns }, (_, i) => firstSeed + i);

function randomMatrix(random, rows, columns, style) {
  const points = (count) => Array.from({ length: count }, () => [random(), random()]);
  const sites = points(columns);
  const cell = ([x, y], [u, v]) =>
    [Math.round(40 * Math.hypot(x - u, y - v)), Math.floor(25 * random()), Math.round(1e4 * Math.hypot(x - u, y - v))][
      style % 3
    ];
  return points(rows).map((point) => sites.map((site) => cell(point, site)));
}

/** Min-sum by Bellman-Ford augmentation in exact integers, for at most as many rows as columns. */
function cheapestTotal(costs) {
  const owner = costs[0].map(() => -1);
  for (let root = 0; root < costs.length; root++) {
    const distance = [...costs[root]];
    const previous = owner.map(() => -1);
    const pending = new Set(owner.keys());
    for (const held of pending) {
      pending.delete(held);
      const row = costs[owner[held]] ?? [];
      for (let column = 0; column < row.length; column++) {
        const through = distance[held] - row[held] + row[column];
        if (through >= distance[column]) continue;
        distance[column] = through;
        previous[column] = held;
        pending.add(column);
      }
    }
    const free = [...owner.keys()].filter((column) => owner[column] < 0);
    let column = free.reduce((a, b) => (distance[b] < distance[a] ? b : a));
    for (; previous[column] >= 0; column = previous[column]) owner[column] = owner[previous[column]];
    owner[column] = root;
  }
  return owner.flatMap((row, column) => (row < 0 ? [] : [[row, column]]));
}

test.each(seeds)("a 30-row assignment agrees with a plain reference (seed %d)", async (seed) => {
  const costs = randomMatrix(randomStream(seed), 30, 30 + 3 * (seed & 1), seed);
  const problem = assignment({ costs });
  const under = (transform) => cheapestTotal(costs.map((row) => row.map(transform))).map(([r, c]) => costs[r][c]);
  const optimumOf = async (norm) => (await solve(problem, norm, { timeLimit: 60 })).value;
  const total = (list) => list.reduce((a, b) => a + b);

  expect(await optimumOf("sum")).toBe(total(under((cost) => cost)));
  expect(await optimumOf("lp:2")).toBeCloseTo(Math.hypot(...under((cost) => cost * cost)), 8);
  const levels = [...new Set(costs.flat())].sort((a, b) => a - b);
  const ranks = new Map(levels.map((level, rank) => [level, BigInt(rank)]));
  const leximax = await solve(problem, "leximax", { timeLimit: 60 });
  expect(leximax.status).toBe("optimal");
  expect(
    compareLeximax(
      leximax.costs,
      under((cost) => 32n ** ranks.get(cost)),
    ),
  ).toBe(0);
  expect(await optimumOf("max")).toBe(leximax.value);
  const pool = levels.filter((t) => t <= leximax.value).map((t) => under((cost) => Math.max(0, cost - t)));
  for (const norm of ["top:4", "top:17.5"]) {
    expect(await optimumOf(norm)).toBe(Math.min(...pool.map(parseNorm(norm).value)));
  }
});

const STEEP_AND_FLAT = ["harmonic", "geometric:0.8", "ordered:5,5,2,2,1"];

test.each(seeds)("ordered norms are proved on 7×7 assignments (seed %d)", async (seed) => {
  const instance = { costs: randomMatrix(randomStream(seed), 7, 7, seed) };
  const feasible = allAssignments(instance);
  for (const norm of [...STEEP_AND_FLAT, "linear"]) await expectSolves(assignment(instance), feasible, norm);
});

test.each(seeds)("ordered norms and leximax are proved on a grid's routes (seed %d)", async (seed) => {
  const random = randomStream(seed);
  const edges = [];
  for (let node = 0; node < 20; node++) {
    const ends = [...(node % 5 < 4 ? [node + 1] : []), ...(node < 15 ? [node + 5] : [])];
    edges.push(...ends.map((to) => ({ from: node, to, cost: Math.floor(1000 * random() ** 2) })));
  }
  const instance = { edges, source: 0, target: 19, directed: false };
  const feasible = allPaths(instance);
  for (const norm of [...STEEP_AND_FLAT, "leximax", "top:4"]) await expectSolves(path(instance), feasible, norm);
});

test("an auction's prices leave the optimum exact", async () => {
  // The sites lie to one side of the workers, which makes augmenting paths long.
  const random = randomStream(5);
  const points = (shift) => Array.from({ length: 200 }, () => [random() + shift, random()]);
  const sites = points(0.3);
  const costs = points(0).map(([x, y]) => sites.map(([u, v]) => Math.round(1e4 * Math.hypot(x - u, y - v))));
  const cheapest = (transform) => cheapestTotal(costs.map((row) => row.map(transform))).map(([r, c]) => costs[r][c]);
  vi.mocked(auctionPrices).mockClear();
  const problem = assignment({ costs });
  const [sum, top] = await Promise.all(["sum", "top:20"].map((norm) => solve(problem, norm, { timeLimit: 60 })));
  expect(auctionPrices).toHaveBeenCalled();
  expect(sum.value).toBe(cheapest((cost) => cost).reduce((a, b) => a + b));
  expect(top.value).toBe(parseNorm("top:20").value(cheapest((cost) => Math.max(0, cost - top.costs[19]))));
});

test("elimination and tightening keep the optimum that the integer program finds", async () => {
  const restrict = vi.spyOn(AssignmentOracle.prototype, "restrict");
  for (const seed of seeds.slice(0, 6)) {
    const problem = assignment({ costs: randomMatrix(randomStream(seed), 9, 9 + (seed % 2), 2) });
    const own = await solve(problem, "ordered:9,5,5,2,1,1,1", { timeLimit: 60 });
    const baseline = await solve(problem, "ordered:9,5,5,2,1,1,1", { timeLimit: 60, method: "milp" });
    expect([own.status, baseline.status, own.value]).toEqual(["optimal", "optimal", baseline.value]);
  }
  expect(restrict.mock.calls.length).toBeGreaterThan(2 * seeds.length);
});

test("a run that no limit cuts short is repeatable, even beside another on the same problem", async () => {
  const problem = assignment({ costs: randomMatrix(randomStream(1), 25, 25, 1) });
  const [first, second] = await Promise.all([1, 2].map(() => solve(problem, "harmonic", { timeLimit: 60 })));
  expect(first.selected).toEqual(second.selected);
  expect(first.stats.oracleCalls).toBe(second.stats.oracleCalls);
});

test("limits return the best so far and say which one was met", async () => {
  const problem = assignment({ costs: randomMatrix(randomStream(2), 400, 400, 2) });
  const loose = await solve(problem, "harmonic", { gap: 0.1, timeLimit: 60 });
  expect(loose).toMatchObject({ status: "feasible", stoppedBy: "gap" });
  expect(loose.gap).toBeLessThanOrEqual(0.1);

  const timed = await solve(problem, "harmonic", { timeLimit: 0.05 });
  const aborted = await solve(problem, "harmonic", { timeLimit: Infinity, signal: AbortSignal.timeout(50) });
  expect([timed.stoppedBy, aborted.stoppedBy]).toEqual(["time-limit", "abort"]);
  for (const { lowerBound } of [timed, aborted]) expect(lowerBound).toBeLessThanOrEqual(loose.value);
  expect(await solve(problem, "sum", { signal: AbortSignal.abort() })).toMatchObject({
    status: "unknown",
    value: null,
  });
});
