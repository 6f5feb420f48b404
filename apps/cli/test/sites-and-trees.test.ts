import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, resultOf, scratchFiles } from "./binary.js";

const DATA = join(ROOT, "../shared/data");
const present = existsSync(join(DATA, "optima.json"));
const published = present ? JSON.parse(readFileSync(join(DATA, "optima.json"), "utf8")) : {};
if (!present) console.warn("Skipping the published clusterings and Steiner trees: ../shared/data is absent.");

const scratch = scratchFiles();
const CABLES = "examples/cables.csv --problem steiner-tree";

describe.concurrent("clustering and Steiner tree", () => {
  it.each([
    ["examples/towns.csv --k 1", /9 clients around at most 1 of 9 sites.*Sites: Coimbra\n/s],
    [`${CABLES} --terminals Plant,Mill,Farm`, /3 terminals.*Other nodes used: Bridge, Crossing\n.*max = 5, optimal/s],
  ])("solves and verifies %s", async (instance, report) => {
    const pick = scratch(`${instance.length}.json`);
    const words = instance.split(" ");
    expect((await minnorm(["solve", ...words, "--norm", "max", "--output", pick])).stdout).toMatch(report);
    expect((await minnorm(["verify", ...words, pick])).stdout).toMatch(/Verified/);
  });

  it.each([
    ["examples/towns.csv", /needs a number of sites; give --k/],
    ["examples/towns.csv --k 0", /^minnorm: --k: /],
    [CABLES, /needs terminals; give --terminals/],
    [`${CABLES} --terminals Plant,Moon`, /--terminals: the terminal "?Moon"? is not in the graph/],
  ])("refuses %s", async (args, message) => {
    expect(await minnorm(`solve ${args}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it.each(["clustering", "steiner-tree"])("solves a generated %s", async (problem) => {
    const { stdout } = await minnorm(`generate ${problem}`);
    expect(await resultOf("solve - --time-limit 100", stdout)).toMatchObject({ problem, status: "optimal" });
  });
});

describe.skipIf(!present).concurrent("the published optimum", () => {
  const LIMITS = ["--time-limit", "100", "--json"];
  const proved = (file, objective) => ({ status: "optimal", value: published[file][objective].value });
  const setB = Object.keys(published).filter((file) => file.startsWith("steiner/b"));

  it.each([1, 2, 4, 5])("of pmed%i is proved, as p-median and p-center", async (number) => {
    const file = `p-median/pmed${number}.txt`;
    const run = await minnorm(["compare", join(DATA, file), "--norm=sum", "--norm=max", "--no-all-norms", ...LIMITS]);
    expect(JSON.parse(run.stdout).results).toMatchObject([proved(file, "p-median"), proved(file, "p-center")]);
  });

  it.each([...setB, "steiner/c01.stp", "steiner/c05.stp"])("of %s is proved", async (file) => {
    const run = await minnorm(["solve", join(DATA, file), ...LIMITS]);
    expect(JSON.parse(run.stdout)).toMatchObject(proved(file, "min-sum"));
  });
});
