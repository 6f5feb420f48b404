import { expect, test } from "vitest";
import { randomStream } from "../../reduction/test/brute-force.js";
import { InputError, intervalCover, knapsackCover, setCover, solve, treeCover, vertexCover } from "../src/index.js";

const items = (...weights) => weights.map((weight) => ({ weights: [weight], cost: 1 }));
const spans = (...list) => list.map(([start, end, cost = 1]) => ({ start, end, cost }));
const pairs = [
  { covers: [1, 2], cost: 1 },
  { covers: [2, 3], cost: 1 },
];

test.each([
  ["0.7 and 0.1 meet 0.8", knapsackCover({ items: items(0.7, 0.1), demand: [0.8] }), { solution: { totals: [0.8] } }],
  ["thirds fall short of 1", knapsackCover({ items: items(1 / 3, 1 / 3, 1 / 3, 1 / 3), demand: [1] }), { value: 4 }],
  ["no demand needs no item", knapsackCover({ items: items(1), demand: [0] }), { selected: [] }],
  ["closed intervals join", intervalCover({ intervals: spans([0, 1], [1, 2]), target: [0, 2] }), { value: 2 }],
  [
    "a point needs one interval",
    intervalCover({ intervals: spans([0, 1, 3], [1, 1, 2]), target: [1, 1] }),
    { value: 2 },
  ],
  [
    "a loop forces its vertex",
    vertexCover({ vertices: [{ id: "a", cost: 4 }], edges: [{ from: "a", to: "a" }] }),
    { value: 4 },
  ],
  ["items outside the universe are free", setCover({ sets: pairs, universe: [3] }), { selected: [1] }],
])("%s", async (_, problem, expected) => {
  for (const method of ["auto", "milp"]) {
    expect(await solve(problem, "sum", { method })).toMatchObject({ status: "optimal", ...expected });
  }
});

test.each([
  [setCover({ sets: pairs, universe: [1, 2, 3, 4] }), "item 4 is in no set"],
  [intervalCover({ intervals: spans([0, 1], [2, 5]), target: [0, 4] }), "no interval covers the stretch from 1 to 2"],
  [
    knapsackCover({ items: items(0.7, 0.0999999999999999), demand: [0.8], dimensions: ["flour"] }),
    "all items together weigh 0.7999999999999999 in dimension flour, and the demand is 0.8",
  ],
])("infeasible instance %# names its witness", async (problem, reason) => {
  for (const method of ["auto", "milp"]) {
    expect(await solve(problem, "top:2", { method })).toMatchObject({ status: "infeasible", reason });
  }
});

test.each([
  [() => setCover({ sets: [{ id: "a", covers: [], cost: -1 }] }), /^set 0 \(a\) has cost -1/],
  [() => setCover({ sets: [{ cost: 1 }] }), /^sets\[0\]\.covers is missing/],
  [
    () => vertexCover({ vertices: [], edges: [{ from: 1, to: 2 }] }),
    /^edges\[0\]\.from is 1, which is not in vertices/,
  ],
  [() => intervalCover({ intervals: spans([2, 1]), target: [0, 1] }), /^interval 0 ends at 1, before its start/],
  [() => intervalCover({ intervals: [], target: [1] }), /must be \[start, end\]/],
  [() => knapsackCover({ items: items(1), demand: [1, 1] }), /^item 0 has 1 weights for 2 demands/],
  [() => knapsackCover({ items: items(-1), demand: [1] }), /^items\[0\]\.weights\[0\] is -1/],
  [() => treeCover({ nodes: [{ id: 1, parent: 1, cost: 1 }] }), /run in a circle/],
])("bad input %# names the place", (act, message) => {
  expect(act).toThrow(InputError);
  expect(act).toThrow(message);
});

test("100,000 intervals are proved optimal under top:100, with no linear program", async () => {
  const random = randomStream(3);
  const intervals = Array.from({ length: 100_000 }, () => {
    const start = 1e6 * random() - 500;
    return { start, end: start + 1000 * random(), cost: 1000 * random() };
  });
  const result = await solve(intervalCover({ intervals, target: [0, 999_000] }), "top:100", { timeLimit: 100 });
  expect(result).toMatchObject({ status: "optimal", stats: { lpSolves: 0 } });
});

/** Too large for the first bound to settle, so that fixing and branching run. */
function hardInstances(seed, unit) {
  const random = randomStream(seed);
  const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const below = (count) => Math.floor(count * random());
  const cost = () => (20 + below(20)) * unit;
  return [
    setCover({ sets: list(50, () => ({ covers: list(5, () => below(30)), cost: cost() })) }),
    vertexCover({
      vertices: list(30, (id) => ({ id, cost: cost() })),
      edges: list(90, () => ({ from: below(15), to: 8 + below(22) })),
    }),
    knapsackCover({
      items: list(18, () => ({ weights: list(3, () => below(99)), cost: cost() })),
      demand: [330, 400, 370],
    }),
    intervalCover({
      intervals: list(60, (i) => ({ start: i - 3, end: i + 1 + below(8), cost: cost() })),
      target: [0, 56],
    }),
  ];
}

test.each([1e-12, 1, 1e12])("auto and milp agree beyond brute force, with costs in units of %d", async (unit) => {
  for (const problem of hardInstances(Math.log10(unit) + 12, unit)) {
    for (const norm of unit === 1 ? ["top:4", "lp:2", "leximax"] : ["sum"]) {
      const own = await solve(problem, norm, { timeLimit: 60 });
      const baseline = await solve(problem, norm, { timeLimit: 60, method: "milp" });
      expect([own.status, baseline.status]).toEqual(["optimal", "optimal"]);
      expect(own.value / baseline.value).toBeCloseTo(1, 10);
      if (norm === "leximax") expect(own.costs).toEqual(baseline.costs);
    }
  }
});
