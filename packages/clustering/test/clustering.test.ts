import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectEveryNorm, numbers, randomStream, runs, subsetsOf } from "../../reduction/test/brute-force.js";
import { clustering, InputError, solve } from "../src/index.js";
import { allServings, instances } from "./families.js";

test("it passes the conformance check", async () => {
  await fc.assert(
    fc.asyncProperty(instances, (instance) => checkProblem(clustering(instance))),
    runs(8),
  );
});

test("it agrees with brute force under every norm, also when cut short", async () => {
  const agrees = (instance) => expectEveryNorm(clustering(instance), allServings(instance));
  await fc.assert(fc.asyncProperty(instances, agrees), runs(15));
});

test.each(numbers(runs(4).numRuns))(
  "30 clients and 12 sites agree with every choice of sites (seed %d)",
  async (seed) => {
    const random = randomStream(seed);
    const distances = numbers(30).map(() =>
      numbers(12).map(() => (seed % 2 ? 99 * random() : Math.floor(99 * random()))),
    );
    const profiles = subsetsOf(12, (sites) => sites.length === 4).map((sites) =>
      distances.map((row) => Math.min(...sites.map((site) => row[site]))).sort((a, b) => b - a),
    );
    for (const [norm, weight] of [
      ["sum", () => 1],
      ["max", (i) => +(i < 1)],
      ["top:6", (i) => +(i < 6)],
      ["ordered:4,2,1", (i) => [4, 2, 1][i] ?? 0],
    ]) {
      const optimum = Math.min(
        ...profiles.map((sorted) => sorted.reduce((total, cost, i) => total + weight(i) * cost, 0)),
      );
      const result = await solve(clustering({ k: 4, distances }), norm, { timeLimit: 60 });
      expect(result.status).toBe("optimal");
      expect(result.value).toBeCloseTo(optimum, 8);
    }
  },
);

test("a total of decimals that rounds down is no proof of infeasibility", async () => {
  let state = 2;
  const random = () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  };
  // Sites 1, 2 and 3 serve everyone.
  const isAllowed = (client, site) => site === 1 + (client % 3) || (site > 3 && random() < 1.1 / 3);
  const distances = numbers(50).map((client) => numbers(50).map((site) => (isAllowed(client, site) ? 0.1 : null)));
  expect((await solve(clustering({ k: 3, distances }), "sum", { timeLimit: 60 })).status).toBe("optimal");
});

test("an outlying client moves the site under max, and not under sum", async () => {
  const problem = clustering({ k: 1, points: [0, 1, 2, 6, 12].map((x) => [x, 0]), clients: [..."abcde"] });
  expect((await solve(problem, "sum")).solution.sites).toEqual(["c"]);
  const { solution } = await solve(problem, "max");
  expect([solution.sites, solution.pairs[0]]).toEqual([["d"], { client: "a", site: "d", cost: 6, element: 3 }]);
});

test.each([
  ["geographic", [0, 90], 10007.557],
  ["tsplib-euc", [1, 1], 1],
  ["tsplib-ceil", [1, 1], 2],
  ["tsplib-att", [10, 10], 5],
  ["tsplib-geo", [0.3, 0], 56],
])("the %s metric", (metric, site, expected) => {
  expect(clustering({ k: 1, points: [[0, 0]], sitePoints: [site], metric }).costs[0]).toBeCloseTo(expected, 3);
});

test.each([
  [
    { k: 1, distances: [[1], [1]], capacities: 3, weights: [2, 2] },
    "the clients need 4, but 1 site can hold at most 3",
  ],
  [
    { k: 1, distances: [[1]], capacities: 3, demands: 4 },
    "no site has room for client 0, and a client has only one site",
  ],
  [{ k: 1, distances: [[1], [null]], clients: ["a", "b"] }, "no site may serve client b"],
  [
    {
      k: 1,
      distances: [
        [1, null],
        [null, 1],
      ],
    },
    "no choice of 1 site is allowed to serve every client",
  ],
])("infeasible instance %# says why", async (instance, reason) => {
  expect(await solve(clustering(instance))).toMatchObject({ status: "infeasible", reason });
});

test.each([
  [{ distances: [[1]] }, /^k is missing/],
  [{ k: 1, distances: [[1, 2], [1]] }, /^row 1 has 1 cost, but row 0 has 2/],
  [{ k: 1, distances: [[-1]] }, /^distances\[0\]\[0\] is -1/],
  [{ k: 1, points: [[120, 0]], metric: "geographic" }, /latitude from -90 to 90 first/],
  [
    { k: 1, points: numbers(5000).map((x) => [x, 0]), capacities: 9 },
    /more than 16000000 pairs, the most with capacities/,
  ],
  [{ k: 1, distances: [[1]], weights: [-1] }, /^weights\[0\] is -1/],
  [{ k: 1, distances: [[1]], weights: [1, 2] }, /2 weights for 1 client; give one each/],
  [{ k: 1, distances: [[1]], weights: [0] }, /every weight is 0/],
  [{ k: 1, distances: [[1]], open: ["Z"] }, /no site "Z" to keep open; the sites are 0/],
  [{ k: 1, distances: [[1, 2]], open: [0, 1] }, /the 2 open sites count towards it/],
  [{ k: 1, distances: [[1]], demands: 2 }, /give capacities/],
])("bad input %# names the place", (instance, message) => {
  expect(() => clustering(instance)).toThrow(InputError);
  expect(() => clustering(instance)).toThrow(message);
});
