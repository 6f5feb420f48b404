import { assignmentGapInstance } from "@minnorm/graphs";
import { describe, expect, it } from "vitest";
import { batchResults, minnorm, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const TRAILS = "examples/trails.csv --problem path --from Trailhead --to Summit";
/** Under some guess, the LP of this matching is so fractional that rounding leaves a pair out. */
const FRACTIONAL = JSON.stringify({ problem: "assignment", ...assignmentGapInstance(3).instance });
const NEAR = "--method near-matching --guesses enumerate --time-limit 100";

describe.concurrent("--method", () => {
  it("shows the guarantee, which follows --alpha and --epsilon", async () => {
    const { code, stdout } = await minnorm(`solve ${TRAILS} --method doubling --alpha 13 --epsilon 0.25`);
    expect(code).toBe(0);
    expect(stdout).toMatch(/Route: Trailhead.*\ndoubling guarantees at most 12.25 × the optimum\.\n/s);
  });

  it("runs each of the paper's methods", async () => {
    const cases = [
      ["islands.json", "greedy", 1],
      ["pipes.max", "weighted-sum", 12.5],
      ["suppliers.csv", "enumerate-and-round", 4.5],
      ["suppliers.csv", "weight-classes", 8.5],
      ["junctions.col", "convex-rounding", expect.any(Number)],
      ["stations.csv", "random-rounding", expect.any(Number)],
      ["shifts.csv", "tree-cover", expect.any(Number)],
    ];
    const jobs = cases.map(([name, method]) => ({ file: `examples/${name}`, norm: "top:2", method }));
    const results = await batchResults(jobs, scratch("methods.jsonl"));
    expect(results).toMatchObject(cases.map(([, method, guarantee]) => ({ method, guarantee })));
  });

  it("is listed in the help", async () => {
    const { stdout } = await minnorm("compare --help");
    expect(stdout).toMatch(/Methods:\n +auto .*\n +doubling +path .*\n +weight-classes +knapsack-cover/s);
  });

  it("says when a pick is relaxed and what is unmatched, and has it verified as no more than that", async () => {
    const saved = scratch("relaxed.json");
    const { code, stdout } = await minnorm(["solve", "-", ...NEAR.split(" "), "--output", saved], {
      input: FRACTIONAL,
    });
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /Unmatched rows: s\nUnmatched columns: t\n.*relaxed: the pick leaves out 1 of the 40 pairs/s,
    );
    expect(stdout).not.toMatch(/optimal|gap/);
    const run = await minnorm(["verify", "-", saved], { input: FRACTIONAL });
    expect(run).toMatchObject({ code: 3, stdout: expect.stringMatching(/Relaxed: .* leaves out 1 of the 40 pairs/) });
  });

  it("says so in a comparison too", async () => {
    const { stdout } = await minnorm(`compare - --norm sum ${NEAR}`, { input: FRACTIONAL });
    expect(stdout).toMatch(/relaxed, guarantee 8.5.*The pick for sum is relaxed: .*\nUnmatched rows: s\n/s);
  });

  it("leaves nothing out under --unmatched 0", async () => {
    const { relaxed, selected } = await resultOf(`solve - ${NEAR} --unmatched 0`, FRACTIONAL);
    expect([relaxed, selected.length]).toEqual([undefined, 40]);
  });

  it.each([
    ["--alpha 10", /--alpha applies to doubling, but the method is auto/],
    ["--method doubling --alpha 3", /--alpha: alpha is 3; give a factor of 9 or more/],
    [
      "--method near-matching",
      /no method "near-matching" for path; use auto, milp, weighted-sum, thresholds, doubling/,
    ],
  ])("refuses %s", async (flags, message) => {
    expect(await minnorm(`solve ${TRAILS} ${flags}`)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent("a spanning tree of scores", () => {
  const edges = [1, 5, 7].map((cost, from) => ({ from, to: (from + 1) % 3, cost }));

  it.each([
    [" --maximize", {}],
    ["", { maximize: true }],
  ])("lifts the lowest%s", async (flag, field) => {
    const input = JSON.stringify({ problem: "spanning-tree", edges, ...field });
    expect(await resultOf(`solve - --norm max${flag}`, input)).toMatchObject({ status: "optimal", value: 5 });
  });
});

describe.concurrent("gap", () => {
  it("prints the ratio as n grows", async () => {
    const { code, stdout } = await minnorm("gap --max-elements 22 --time-limit 100");
    expect(code).toBe(0);
    expect(stdout.replace(/ +/g, " ").split("\n ").slice(1)).toEqual([
      "problem n LP integer ratio",
      "path 2 1 1 1",
      "path 12 1 2 2",
      "assignment 3 1 1 1",
      "assignment 22 1 2 2",
      "cut 2 1 1 1",
      "cut 12 1 2 2\n",
    ]);
  });

  it("takes a problem and a backend", async () => {
    const { results } = await resultOf("gap --problem path --max-elements 50 --backend glpk --time-limit 100");
    expect(results.map(({ problem, integerValue }) => `${problem} ${integerValue}`).join()).toBe(
      "path 1,path 2,path 3",
    );
  });

  it("stops at the first instance that a limit cuts short", async () => {
    const run = await minnorm("gap --problem cut --time-limit 0");
    expect(run).toMatchObject({ code: 3, stdout: expect.stringMatching(/\? +\?\n\ncut, n = 2: Stopped at the time/) });
  });

  it("refuses a size that holds no instance", async () => {
    expect(await minnorm("gap --max-elements 1")).toMatchObject({ code: 2, stderr: expect.stringMatching(/from 3/) });
  });
});

describe.concurrent("what a researcher sees", () => {
  const budgets = (input, flags = "") => minnorm(`budgets examples/stations.csv -${flags}`, { input });

  it("traces in words, or as JSON lines beside a JSON result", async () => {
    const command = "solve examples/suppliers.csv --norm top:2 --method weight-classes --guesses boxes --trace";
    const [words, json] = await Promise.all([minnorm(command), minnorm(`${command} --json`)]);
    expect(words.stderr).toMatch(
      /^box from \[0, 0, 0\] to \[70, 70, 70\], bound 0\nguess .*\n {2}group 3, budget 8: 6 el/,
    );
    const steps = json.stderr.trimEnd().split("\n").map(JSON.parse);
    expect(steps.filter(({ step }) => step === "guess")).toHaveLength(JSON.parse(json.stdout).stats.budgetCalls);
  });

  it("refuses to trace a method that has no such steps", async () => {
    const { code, stderr } = await minnorm("solve examples/suppliers.csv --trace");
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/--trace applies to weighted-sum, .* the method is auto/),
    ]);
  });

  it("poses a budget instance", async () => {
    const { code, stdout } = await budgets("[0, 1, 1, 1, null, 2, 2]", " --method random-rounding --json");
    expect([code, JSON.parse(stdout)]).toMatchObject([0, { status: "valid", method: "random-rounding" }]);
    expect(JSON.parse(stdout).selected).not.toContain(0);
  });

  it.each([
    ["[1, 1, 0, 1, 0, 1, 1]", 1, /Refuted: no pick holds/],
    ["[1, 1]", 2, /groups has 2 entries for 7 elements/],
    ["1 1 2", 2, /standard input: the groups must be a JSON list/],
  ])("answers the groups %s with exit code %d", async (groups, expected, message) => {
    const { code, stdout, stderr } = await budgets(groups);
    expect([code, stdout + stderr]).toEqual([expected, expect.stringMatching(message)]);
  });
});
