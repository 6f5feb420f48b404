import { describe, expect, it } from "vitest";
import { minnorm, resultOf, scratchFiles } from "./binary.js";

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
