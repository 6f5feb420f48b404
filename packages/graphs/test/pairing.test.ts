// Beyond brute force over subsets, where blossoms nest and expand, and the core has to grow.
import { compareLeximax, parseNorm } from "@minnorm/norms";
import { expect, test } from "vitest";
import { numbers, randomStream, runs } from "../../reduction/test/brute-force.js";
import { InputError, pairing, solve } from "../src/index.js";

const { seed: firstSeed, numRuns } = runs(12);
const seeds = numbers(numRuns).map((i) => firstSeed + i);
const LIMITS = { expired: () => false, pause: async () => {} };

/** Odd clusters in the plane, ties, products (all have the same nearest), and sparse graphs, by turns. */
function matrixOf(size, seed) {
  const random = randomStream(seed);
  const points = numbers(size).map((node) => [(seed % 8 > 3 ? 3 * Math.floor(node / 3) : 0) + random(), random()]);
  const cost = ([x, y], [u, v]) =>
    [
      Math.round(100 * Math.hypot(x - u, y - v)),
      Math.floor(5 * random()),
      Math.round(100 * y * v),
      random() < 3.5 / size ? Math.floor(30 * random()) : null,
    ][seed % 4];
  const drawn = points.map((a) => points.map((b) => cost(a, b)));
  return drawn.map((row, r) => row.map((_, c) => drawn[Math.min(r, c)][Math.max(r, c)]));
}

/** The best sorted costs of a largest matching under `compare`, by dynamic programming over the sets of nodes. */
function bestBy(costs, compare) {
  const known = new Map([[0, []]]);
  const best = (mask) => {
    if (known.has(mask)) return known.get(mask);
    const node = 31 - Math.clz32(mask);
    let found = best(mask ^ (1 << node));
    for (const [other, cost] of costs[node].entries()) {
      if (other === node || cost === null || !((mask >> other) & 1)) continue;
      const option = [cost, ...best(mask ^ (1 << node) ^ (1 << other))].sort((a, b) => b - a);
      if ((found.length - option.length || compare(option, found)) < 0) found = option;
    }
    return known.set(mask, found).get(mask);
  };
  return best(2 ** costs.length - 1);
}

const total = (list) => list.reduce((a, b) => a + b, 0);

test.each(seeds)("up to 16 nodes agree with dynamic programming (seed %d)", async (seed) => {
  const costs = matrixOf(seed % 3 ? 16 : 15, seed);
  const problem = pairing({ costs, partial: true });
  const optimal = async (norm) => {
    const result = await solve(problem, norm, { timeLimit: 60 });
    expect(result.status).toBe("optimal");
    return result;
  };
  expect((await optimal("sum")).value).toBe(total(bestBy(costs, (a, b) => total(a) - total(b))));
  expect((await optimal("leximax")).costs).toEqual(bestBy(costs, compareLeximax));
  const top = await optimal("top:3");
  const above = (list) => total(list.map((cost) => Math.max(0, cost - top.costs[2])));
  expect(top.value).toBeLessThanOrEqual(parseNorm("top:3").value(bestBy(costs, (a, b) => above(a) - above(b))));
});

test.each(seeds)(
  "on 120 nodes, the duals prove the total, or the witness breaks Tutte's condition (seed %d)",
  async (seed) => {
    const costs = matrixOf(120, seed);
    const problem = pairing({ costs });
    const reducedCosts = new Float64Array(problem.costs.length);
    const answer = await problem.createOracle().minimize(problem.costs, { limits: LIMITS, reducedCosts });
    if (answer.infeasible) {
      const { barrier, oddGroups } = answer.explain().witness;
      expect(oddGroups.length).toBeGreaterThan(barrier.length);
      for (const group of oddGroups) {
        const reached = numbers(120).filter((node) =>
          group.some((member) => member !== node && costs[member][node] !== null),
        );
        expect([group.length % 2, reached.filter((node) => !group.includes(node) && !barrier.includes(node))]).toEqual([
          1,
          [],
        ]);
      }
      return;
    }
    const selected = Array.from(answer.selected).sort((a, b) => a - b);
    expect(problem.isFeasible(selected)).toBe(true);
    expect(answer.lowerBound).toBe(total(selected.map((e) => problem.costs[e])));
    expect(total(selected.map((e) => reducedCosts[e]))).toBe(0);
  },
);

const edgesOf = (text) => text.split(" ").map(([from, to]) => ({ from, to, cost: 1 }));

test.each([
  ["ab bc ca", /^there are 3 nodes, an odd number; partial makes/],
  ["ha hb hc", /^nodes a, b and c can only turn to node h; partial/],
  ["ab bc ca de ef fd", /^nodes a, b, c, d, e and f form 2 groups of odd size, which have no one else/],
])("%s has no pairing, and says why", async (text, reason) => {
  for (const method of ["auto", "milp"]) {
    expect(await solve(pairing({ edges: edgesOf(text) }), "max", { method })).toMatchObject({
      status: "infeasible",
      reason: expect.stringMatching(reason),
    });
  }
});

test("a partial pairing names who is left out, and the diagonal counts for nothing", async () => {
  const costs = JSON.parse("[[-9, 1, 5], [1, null, 4], [5, 4, 0]]");
  expect((await solve(pairing({ costs, nodes: ["a", "b", "c"], partial: true }), "lp:2")).solution).toEqual({
    pairs: [{ from: "a", to: "b", cost: 1, element: 1 }],
    unmatched: ["c"],
  });
});

test.each([
  ["[[0, 1], [2, 0]]", /^0 with 1 costs 1, but 1 with 0 costs 2; a pair has one cost/],
  ["[[0, 1], [null, 0]]", /but 1 with 0 is forbidden/],
  ["[[0, 1]]", /1 rows and 2 columns/],
])("the matrix %s is refused", (text, message) => {
  expect(() => pairing({ costs: JSON.parse(text) })).toThrow(InputError);
  expect(() => pairing({ costs: JSON.parse(text) })).toThrow(message);
});
