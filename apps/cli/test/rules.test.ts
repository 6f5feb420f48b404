import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { batchResults, minnorm, ROOT, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const saved = (name, text) => {
  writeFileSync(scratch(name), text);
  return scratch(name);
};
const ROADS = saved(
  "roads.csv",
  "from,to,cost,toll,max\na,b,1,15,0\nb,d,1,15,0\na,c,2,5,0\nc,d,3,5,0\na,d,9,0,0\nb,c,1,1,0\n",
);
const ROUTE = { file: ROADS, problem: "path", from: "a", to: "d" };
const ON_ROADS = [ROADS, "--problem", "path", "--from", "a", "--to", "d"];
const SETS = {
  sets: [
    { id: "1", covers: ["x"], cost: 5 },
    { id: "big", covers: ["x"], cost: 1 },
  ],
};

describe("rules", () => {
  it("come from a job's fields and from JSON, by number and by name", async () => {
    const cases = [
      [{ ...ROUTE, limit: "toll<=20" }, 5],
      [{ ...ROUTE, limit: ["toll <= 21", "count>=3"] }, 5],
      [{ ...ROUTE, forbid: ["a,b", 2] }, 9],
      [{ ...ROUTE, require: "c, b", undirected: true }, 4],
      [{ ...ROUTE, limit: "column:max<=0" }, 2],
      [{ ...ROUTE, limit: "pick:max<=0.5" }, null],
      [
        {
          instance: {
            costs: [
              [1, 6],
              [6, 9],
            ],
          },
          norm: "max",
          limit: "sum<=best+20%",
        },
        6,
      ],
      [
        {
          instance: {
            costs: [
              [1, 6],
              [6, 9],
            ],
            rules: [{ norm: "sum", within: 0.1 }],
          },
          norm: "max",
        },
        9,
      ],
      [
        {
          instance: {
            costs: [
              [1, 6],
              [6, 9],
            ],
            rules: [{ require: [[0, 1]] }],
          },
          maximize: true,
          limit: "max>=best-5%",
        },
        12,
      ],
      [{ instance: { ...SETS, rules: [{ require: [0] }] }, require: "big" }, 6],
    ];
    const results = await batchResults(
      cases.map(([job]) => job),
      scratch("rules.jsonl"),
    );
    expect(results.map(({ value, error }) => error?.message ?? value)).toEqual(cases.map(([, value]) => value));
  });

  it("are refused with the place and the fix", async () => {
    const cases = [
      [{ ...ROUTE, require: "c,b" }, /--require: there is no edge "c,b"; give its from and to, as in "a,b"/],
      [{ ...ROUTE, limit: "toll<20" }, /--limit toll<20: write it as in 'toll<=20'/],
      [{ ...ROUTE, limit: "fee<=20" }, /"fee" is no norm, and cannot be read as a column/],
      [{ ...ROUTE, limit: "max<=3" }, /a column max too; write column:max .* or pick:max/],
      [{ ...ROUTE, limit: "top:2>=3" }, /--limit: the rule "top:2>=3" limits top:2 from the wrong side/],
      [{ ...ROUTE, limit: "toll<=best+5%" }, /only a norm has a best/],
      [{ ...ROUTE, forbid: 0, method: "doubling" }, /no method "doubling" for path with rules; use auto, milp/],
      [
        { ...ROUTE, file: saved("gap.csv", "from,to,cost,toll\na,b,1,\nb,d,1,2"), limit: "toll<=1" },
        /line 2: an edge needs a finite number under "toll"/,
      ],
      [{ instance: SETS, forbid: "1" }, /both a name and the number of another set; give '#0' for the name, or '#1'/],
      [{ instance: { ...SETS, rules: [{ amounts: [1], max: 2 }] } }, /rule 1 has 1 amounts for 2 elements/],
      [{ instance: { ...SETS, rules: [{ forbid: [0], max: 2 }] } }, /rule 1 cannot have "max"/],
    ];
    const results = await batchResults(
      cases.map(([job]) => job),
      scratch("refused.jsonl"),
    );
    expect(results.map(({ error }) => error?.message)).toEqual(
      cases.map(([, message]) => expect.stringMatching(message)),
    );
  });

  it("are reported, saved with the instance, and checked by verify", async () => {
    const rules = ["--limit", "toll<=20", "--limit", "sum<=best+10%"];
    const { stdout } = await minnorm([
      "solve",
      ...ON_ROADS,
      ...rules,
      "--norm",
      "lp:2",
      "--output",
      scratch("pick.json"),
    ]);
    expect(stdout).toMatch(/toll<=20 +10 +at most 20\n +sum<=best\+10% +5 +at most 5.5 +the best is 5\n/);
    await minnorm(["convert", ...ON_ROADS, ...rules, "--output", scratch("ruled.json")]);
    expect((await minnorm(["verify", scratch("ruled.json"), scratch("pick.json")])).stdout).toMatch(/keeps the rules/);
    const broken = await minnorm(["verify", ...ON_ROADS, scratch("pick.json"), "--limit", "toll<=9"]);
    expect(broken).toMatchObject({ code: 1, stdout: expect.stringMatching(/breaks the rule "toll<=9": it has 10/) });
  });

  it("that conflict are named, without the one that has no part in it", async () => {
    const { code, stdout } = await minnorm([
      "solve",
      ...ON_ROADS,
      "--require",
      "a,b",
      "--forbid",
      "a,d",
      "--limit",
      "toll<=12",
    ]);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/no solution keeps "require a,b" and "toll<=12" together/),
    ]);
  });
});

it("the frontier is listed and drawn, and each point's pick verifies", async () => {
  const files = ["--plot", scratch("curve.svg"), "--picks", scratch("picks"), "--output", scratch("curve.csv")];
  const { stdout } = await minnorm(["frontier", saved("two.csv", "1,6\n6,9"), ...files]);
  expect(stdout).toMatch(/1 +10 +9 +0% +yes\n +2 +12 +6 +20% +yes\n\nThis is the whole curve/);
  expect(readFileSync(scratch("curve.csv"), "utf8")).toBe(
    "point,sum,max,price of fairness,proved\n1,10,9,0,yes\n2,12,6,0.2,yes\n",
  );
  expect(readFileSync(scratch("curve.svg"), "utf8").match(/<circle/g)).toHaveLength(2);
  const verified = await minnorm(["verify", scratch("two.csv"), scratch("picks/point-1.json")]);
  expect(verified).toMatchObject({ code: 0, stdout: expect.stringMatching(/not given here: sum<=10/) });
});

describe("a model", () => {
  it("is made fair, and verify finds a value that was changed", async () => {
    const flags = ["examples/rota.lp", "--outcomes", "hours_*"];
    const { stdout } = await minnorm(["solve", ...flags, "--norm", "leximax", "--output", scratch("rota.json")]);
    expect(stdout).toMatch(/hours_Ada +18\n.*leximax = 18, optimal/s);
    expect((await minnorm(["verify", ...flags, scratch("rota.json")])).code).toBe(0);
    const result = JSON.parse(readFileSync(scratch("rota.json"), "utf8"));
    result.solution.values.hours_Ada--;
    const changed = await minnorm(["verify", ...flags, "-"], { input: JSON.stringify(result) });
    expect(changed).toMatchObject({ code: 1, stdout: expect.stringMatching(/the row count_Ada comes to 1/) });
  });

  it.each(["lp", "mps"])("comes from export in the user's names, as %s", async (format) => {
    const input = "who,Wash up,Cook,Shop\nZoë,2,5,4\nAl,3,4,9";
    const flags = "--per-column 1 --totals rows --norm max --limit sum<=best+50%";
    const { stdout } = await minnorm(`export - ${flags} --names --as ${format}`, { input });
    const { value, solution } = await resultOf("solve - --outcomes total_* --norm max --forbid Zoe_Wash_up", stdout);
    expect([value, solution.values]).toEqual([7, expect.objectContaining({ Zoe_Shop: 1, Al_Cook: 1, total_Al: 7 })]);
  });

  it("has totals that are the real ones, also of scores", async () => {
    const { stdout } = await minnorm("export - --per-column 1 --totals rows --norm max --maximize --names", {
      input: "who,a,b\nZo,2,5\nAl,3,4",
    });
    expect((await resultOf("solve - --outcomes total_* --maximize --norm leximax", stdout)).costs).toEqual([3, 5]);
  });

  const data = join(ROOT, "../shared/data");
  it.skipIf(!existsSync(data))("from the public files in ../shared/data has its published objective", async () => {
    const known = Object.entries(JSON.parse(readFileSync(join(data, "optima.json"), "utf8")))
      .filter(([file]) => file.startsWith("lp-mps/") && !/2122|bell5/.test(file))
      .map(([file, optima]) => [join(data, file), Object.values(optima)[0]]);
    const results = await batchResults(
      known.map(([file]) => ({ file })),
      scratch("models.jsonl"),
    );
    expect(results).toMatchObject(
      known.map(([, { status, value }]) => ({ status, value: value && expect.closeTo(value, 6) })),
    );
  });
});
