import { readFileSync } from "node:fs";
import { intervalCover, knapsackCover, setCover, vertexCover } from "@minnorm/covering";
import { readInstance } from "@minnorm/formats";
import { assignment, cut, path, solve, spanningTree } from "@minnorm/graphs";
import { Ajv2020 } from "ajv/dist/2020.js";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { minnorm, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const validatorOf = async (kind) =>
  new Ajv2020({ strict: false }).compile(JSON.parse((await minnorm(`schema ${kind}`)).stdout));
const [fitsInstance, fitsResult, highs] = await Promise.all([
  validatorOf("instance"),
  validatorOf("result"),
  loadHighs(),
]);

describe.concurrent("generate", () => {
  it.each(
    Object.entries({
      path,
      cut,
      assignment,
      "spanning-tree": spanningTree,
      "set-cover": setCover,
      "vertex-cover": vertexCover,
      "interval-cover": intervalCover,
      "knapsack-cover": knapsackCover,
    }),
  )("makes a %s that has a solution, and both fit their schemas", async (name, create) => {
    const { stdout } = await minnorm(`generate ${name} --size 11 --seed 3`);
    expect(fitsInstance(JSON.parse(stdout))).toBe(true);
    const result = await solve(create((await readInstance(stdout)).instance), "top:2");
    expect(result).toMatchObject({ problem: name, status: "optimal" });
    expect(fitsResult(result)).toBe(true);
  });

  it("follows its seed", async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => minnorm(`generate path --seed ${seed}`)));
    expect(again.stdout).toBe(first.stdout);
    expect(other.stdout).not.toBe(first.stdout);
  });

  it("refuses a size that could not be read back", async () => {
    const run = await minnorm("generate assignment --size 1000000");
    expect(run).toMatchObject({ code: 2, stderr: expect.stringMatching(/from 2 to 3000 rows/) });
  });

  it("is not troubled by a closed pipe", async () => {
    expect(await minnorm("generate path --size 5000", { closeOutput: true })).toMatchObject({ code: 0, stderr: "" });
  });
});

describe.concurrent("schema", () => {
  it("fits a printed result, and not a wrong one", async () => {
    const result = await resultOf("solve -", "1,x\n2,x");
    expect([result.status, fitsResult(result), fitsResult({ ...result, status: "good" })]).toEqual([
      "infeasible",
      true,
      false,
    ]);
    expect(fitsInstance({ problem: "path", edges: [{ from: 1 }] })).toBe(false);
  });
});

describe.concurrent("convert", () => {
  it("keeps names, and takes in the flags, even if the target is yet to come", async () => {
    const { stdout } = await minnorm("convert - --problem path --from 007", {
      input: "from,to,cost\n007,__proto__,1.5\n",
    });
    const edges = [{ from: "007", to: "__proto__", cost: 1.5 }];
    expect(JSON.parse(stdout)).toEqual({ version: 1, problem: "path", source: "007", edges });
  });

  it("writes a file with the same optimum", async () => {
    await minnorm(["convert", "examples/shifts.csv", "--output", scratch("shifts.json")]);
    const { instance } = await readInstance(readFileSync(scratch("shifts.json")));
    expect((await solve(intervalCover(instance), "max")).value).toBe(420);
  });
});

describe.concurrent("export", () => {
  const optimumOf = (format, data) =>
    highs.withModel({ format, data }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0 });
      model.run();
      return model.getObjectiveValue();
    });

  it.each([
    ["examples/commutes.csv --norm top:3", "lp", 92, /minimum is the least top:3\./],
    ["examples/stations.csv --norm top:2 --as mps", "mps", 80, /minimum is the least top:2\./],
    ["- --norm lp:2", "lp", 72, /lp:2 to the power 2/],
    ["- --norm max --maximize --as mps", "mps", -6, /negative of the best max/],
  ])("of %s has the same optimum when HiGHS reads it", async (args, format, optimum, note) => {
    const { stdout, stderr } = await minnorm(`export ${args}`, { input: "1,6\n6,9" });
    expect(optimumOf(format, stdout)).toBeCloseTo(optimum, 6);
    expect(stderr).toMatch(note);
  });

  it("states the factor, warns of a doubt, or refuses, where costs are extreme", async () => {
    const exported = (norm, input) => minnorm(`export - --norm ${norm}`, { input });
    const [scaled, doubtful, hopeless] = await Promise.all([
      exported("lp:4", "0.001,0.01\n0.01,0.002"),
      exported("max", "1,500000\n6,2"),
      exported("lp:30", "1,60\n6,2"),
    ]);
    expect(scaled.stderr).toMatch(/lp:4 to the power 4, times 1e\+14 .*\n$/);
    expect(optimumOf("lp", scaled.stdout)).toBeCloseTo(1700, 3);
    expect(doubtful).toMatchObject({ code: 0, stderr: expect.stringMatching(/Warning: .* than 5.0e\+0/) });
    expect(hopeless).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/at any scale; use a lower power/) });
  });

  it("goes by the file's extension", async () => {
    await minnorm(["export", "examples/pipes.max", "--norm", "max", "--output", scratch("cut.mps")]);
    expect(optimumOf("mps", readFileSync(scratch("cut.mps"), "utf8"))).toBeCloseTo(22, 6);
  });

  it("refuses a norm that is no single program", async () => {
    const run = await minnorm("export examples/commutes.csv --norm leximax");
    expect(run).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/no single integer program/) });
  });
});
