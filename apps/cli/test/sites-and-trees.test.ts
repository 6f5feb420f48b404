import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { batchResults, minnorm, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const CABLES = "examples/cables.csv --problem steiner-tree";

describe.concurrent("clustering and Steiner tree", () => {
  it.each([
    [
      "examples/towns.csv --k 1",
      /9 clients around at most 1 of 9 sites.*site +clients +farthest \(km\)\n +Coimbra +9 /s,
    ],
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

it("people, a second file of sites, an open site and capacities make one plan, which verifies", async () => {
  const flags = "examples/villages.csv --weight-column people --sites examples/clinics.csv --k 3 --open Harbour".split(
    " ",
  );
  const saved = scratch("clinics.json");
  const { stdout } = await minnorm([
    "solve",
    ...flags,
    "--site-capacity",
    "9000",
    "--norm",
    "top:10%",
    "--output",
    saved,
  ]);
  expect(stdout).toMatch(/site +clients +people +farthest \(km\)\n +Harbour \(open\) .*top:10% = [\d.,]+, optimal/s);
  expect((await minnorm(["verify", ...flags, saved, "--site-capacity", "9000"])).code).toBe(0);
  expect((await minnorm(["verify", ...flags, saved, "--site-capacity", "5000"])).stdout).toMatch(/not feasible/);
  const job = { file: flags[0], weightColumn: "people", sites: flags[4], k: 3, open: "Harbour", siteCapacity: 6200 };
  writeFileSync(scratch("sites.csv"), 'region,clinic,place\nN,P,"57.1, -2.1"\nN,Q,"57.2, -2.9"');
  const second = { file: flags[0], sites: scratch("sites.csv"), k: 1, open: "P", layout: "lat-lon" };
  const jobs = [{ ...second, sitesNameColumn: "clinic" }, { ...job, siteCapacity: "12,000" }, job];
  expect(await batchResults(jobs, scratch("clinics.jsonl"))).toMatchObject([
    { solution: { sites: ["P"] } },
    { error: { message: expect.stringMatching(/write 12000/) } },
    { status: "infeasible", reason: expect.stringMatching(/can hold at most 18,?600/) },
  ]);
});
