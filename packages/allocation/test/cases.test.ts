import { solveModel } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { allNorms, methodsOf, milpModel, solveBudgets } from "@minnorm/reduction";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COST_STYLES, runs } from "../../reduction/test/brute-force.js";
import { parseGroups } from "../src/groups-table.js";
import { allocation, solve } from "../src/index.js";
import { parseQuotas } from "../src/quotas.js";
import { allAllocations, instances } from "./families.js";

const JOBS = {
  costs: [
    [7, 6, 4, 3, 2],
    [7, 6, 4, 3, 2],
  ],
  rows: ["A", "B"],
  perColumn: 1,
  totals: "rows",
};

describe("totals", () => {
  test("are the result's costs, and are named in the solution", async () => {
    const { value, costs, solution } = await solve(allocation(JOBS), "max");
    expect([value, costs]).toEqual([11, [11, 11]]);
    expect(solution.totals).toEqual([
      { name: "A", total: 11 },
      { name: "B", total: 11 },
    ]);
    expect((await allNorms(allocation(JOBS))).factor).toBe(1);
  });

  test("that differ only by rounding are equal under leximax", async () => {
    const costs = [
      [0.1, 0.2, null],
      [0.3, null, 0.25],
      [null, 0.29, 0.01],
    ];
    const { status, costs: totals } = await solve(
      allocation({ costs, perColumn: 1, totals: "rows", perRow: [{ min: 2 }, {}, {}] }),
      "leximax",
    );
    expect([status, totals]).toEqual(["optimal", [0.1 + 0.2, 0.01, 0]]);
  });

  test("prove a worst score of 0, where there are fewer goods than people", async () => {
    const costs = [
      [Math.PI, Math.E],
      [Math.SQRT2, Math.LN2],
      [Math.LN10, Math.LOG2E],
    ];
    const result = await solve(allocation({ costs, perColumn: 1, totals: "rows", maximize: true }), "max");
    expect(result).toMatchObject({ status: "optimal", value: 0 });
  });

  test("take none of the paper's methods", async () => {
    expect(methodsOf(allocation(JOBS))).toEqual(["auto", "milp"]);
    await expect(solve(allocation(JOBS), "max", { method: "weighted-sum" })).rejects.toThrow(
      /on totals; use auto, milp/,
    );
    await expect(solveBudgets(allocation(JOBS), new Array(10).fill(1))).rejects.toThrow(/know no totals/);
  });

  test.each([
    [{}, "max"],
    [{}, "lp:2"],
    [{}, "linear"],
    [{ maximize: true }, "max"],
    [
      {
        costs: [
          [-7, 6, 4],
          [1, -6, 2],
        ],
      },
      "top:1.5",
    ],
  ])("export as one program: %j under %s", async (fields, norm) => {
    const problem = allocation({ ...JOBS, ...fields });
    const { model, factor, optimum } = milpModel(problem, norm);
    const { value } = await solve(problem, norm);
    const expected = { value, negated: -value, power: value ** 2 }[optimum];
    expect((await solveModel(model, highs)).objective / factor).toBeCloseTo(expected, 7);
  });

  test("of fractional costs have no exact program under lp:2", () => {
    expect(() => milpModel(allocation({ ...JOBS, costs: [[0.5], [1]] }), "lp:2")).toThrow(/small whole costs/);
  });
});

describe("quotas that cannot be met", () => {
  const choices = { rows: ["Ann", "Bo", "Cy", "Di"], columns: ["Art", "Law", "Gym"], perRow: 1 };
  const costs = [
    [1, 2, null],
    [2, 1, null],
    [1, 2, null],
    [3, 2, 1],
  ];
  test.each([
    [
      { perColumn: { max: 1 } },
      "3 rows (Ann, Bo and Cy) need 3 pairs, but only columns Art and Law may take them, with room for 2",
    ],
    [{ groups: [{ name: "Lee", columns: ["Art", "Law"], max: 2 }] }, "with room for 2 within group Lee"],
    [{ perColumn: [{}, {}, 2] }, "column Gym needs 2 pairs, but only row Di may take it, with room for 1"],
    [
      { perColumn: { min: 1 }, groups: [{ name: "Lee", columns: ["Art", "Law"], max: 1 }] },
      "but the group Lee allows 1",
    ],
  ])("are explained by name: %j", async (fields, reason) => {
    expect((await solve(allocation({ costs, ...choices, ...fields }))).reason).toContain(reason);
  });

  test("have a witness that needs more than its room, and is infeasible by itself", () =>
    fc.assert(
      fc.asyncProperty(instances(COST_STYLES, false), async (instance) => {
        const { witness } = await solve(allocation(instance));
        if (!witness) return;
        expect(witness.needed).toBeGreaterThan(witness.room);
        const within = (quotas, count, named) =>
          Array.from({ length: count }, (_, at) => (named.includes(at) ? ([quotas].flat()[at] ?? quotas) : {}));
        const perRow = within(instance.perRow, instance.costs.length, witness.rows);
        const perColumn = within(instance.perColumn, instance.costs[0].length, witness.columns);
        expect(allAllocations({ ...instance, perRow, perColumn })).toEqual([]);
      }),
      runs(150),
    ));
});

test.each([
  [{ perRow: [1, 2, 3] }, /perRow has 3 entries for 2 rows/],
  [{ perRow: { min: 3, max: 2 } }, /min of row A is 3, above its max of 2/],
  [{ perRow: { most: 2 } }, /perRow is an object; give a whole number, or a range/],
  [{ perColumn: 1.5 }, /perColumn is 1.5/],
  [{ totals: "both" }, /give rows or columns/],
  [{ groups: [{ name: "g", columns: [9], max: 1 }] }, /lists 9, which is not a column/],
  [{ groups: [0, 1].map((name) => ({ name, columns: [2], max: 1 })) }, /in the group 0 already/],
  [{ totals: undefined, perColumn: { max: 1 }, maximize: true }, /need a fixed number of pairs/],
  [{ costs: undefined, edges: [1, 2].map((cost) => ({ from: "A", to: "x", cost })) }, /list each pair once/],
])("refuses %j", (fields, message) => {
  expect(() => allocation({ ...JOBS, ...fields })).toThrow(message);
});

test("a pair that is listed twice is chosen once", async () => {
  const edges = [0, 1].map(() => ({ from: "A", to: "x", cost: 1 }));
  expect((await solve(allocation({ edges, perRow: 2 }))).status).toBe("infeasible");
});

test("quotas are read from text", () => {
  expect(parseQuotas("3, 0..2,4..,..5")).toEqual([3, { min: 0, max: 2 }, { min: 4 }, { max: 5 }]);
  for (const text of ["", "..", "1-3", "1 2", "2.5", "-1", "1,"])
    expect(() => parseQuotas(text)).toThrow(/not a quota/);
});

describe("a table of groups", () => {
  const read = (text, columns) =>
    parseGroups(
      text.split("\n").map((line, at) => ({ cells: line.split("|"), line: at + 1 })),
      columns,
    );
  const NAMES = ["Fine Art", "Law", "Gym"];
  const LEE = [{ name: "Lee", columns: ["Fine Art", "Law"], max: 2 }];

  test.each([
    "name|max|columns\nLee|2|Fine Art; Law",
    "Lee|2|Fine Art, Law",
    "Teachers||\nroom|name|max|columns\nB2|Lee|2.0|Fine Art; Law",
    "Course|Teacher|Capacity\nFine Art|Lee|2\nLaw|Lee|2",
  ])("is read from %j", (text) => expect(read(text, NAMES)).toEqual(LEE));

  test("may name a column by its last number, and not by its place", () => {
    const groups = read("Supervisor|Capacity|Projects\nS|1|0 2", ["Project 0", "Project 1", "Project 2"]);
    expect(groups[0].columns).toEqual(["Project 0", "Project 2"]);
  });

  test.each([
    ["name|max|columns\nLee|2|Maths", /line 2: there is no column "Maths"/],
    ["name|max|columns\nLee|two|Law", /line 2: the limit of "Lee" is "two"/],
    ["name|max|columns\nLee|2|Law\nLee|3|Gym", /line 3: "Lee" has the limits 2 and 3/],
    ["name|max|columns\nLee|2|Law|Gym", /line 2: found 4 cells/],
    ["a|max|b\nLaw|2|Gym", /which column holds the groups' columns/],
    ["name|max\nLee|2", /these are not groups/],
  ])("refuses %j", (text, message) => expect(() => read(text, NAMES)).toThrow(message));
});

describe("claims on totals stay true", () => {
  const scores = (costs) => allocation({ costs, perColumn: 1, totals: "rows", maximize: true });

  test("where one search of HiGHS cuts off the optimum", async () => {
    const costs = [
      [8, 12, 9, 10, 10],
      [13, 3, 3, 6, 20],
      [6, 18, 11, 16, 14],
    ];
    expect(await solve(scores(costs), "max", { method: "milp" })).toMatchObject({ status: "optimal", value: 20 });
    const other = scores([
      [18, 3, 17, 7],
      [14, 14, 1, 18],
      [9, 7, 16, 16],
    ]);
    expect((await solve({ ...other, createWalk: undefined }, "max")).value).toBe(18);
  });

  test("where scores reach an oracle that is only the model", async () => {
    const problem = scores([
      [2, 8, 17, 6],
      [14, 14, 5, 2],
      [1, 2, 19, 10],
    ]);
    expect((await solve({ ...problem, createOracle: undefined, createWalk: undefined }, "max")).value).toBe(14);
  });

  test("where one huge total hides the order of the rest", async () => {
    const jobs = [null, 50007, 100008, 150008, 200002, 250000, 300008, 350008];
    const costs = [jobs.map((_, at) => (at === 0 ? 1e10 : null)), jobs, jobs];
    const { status, costs: totals } = await solve(allocation({ costs, perColumn: 1, totals: "rows" }), "leximax");
    expect(status === "feasible" || totals[1] === 700023).toBe(true);
  });

  test("where the only negative costs are of a row that takes nothing", async () => {
    const costs = [
      [-1, -1, -1],
      [13, 1, 11],
      [20, 6, 13],
    ];
    const problem = allocation({ costs, perRow: [0, {}, {}], perColumn: 1, totals: "rows" });
    expect(await solve(problem, "max")).toMatchObject({ status: "optimal", value: 14 });
  });
});
