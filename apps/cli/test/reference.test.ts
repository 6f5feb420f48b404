import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT } from "./binary.js";

const DATA = join(ROOT, "../shared/data");
const REFERENCE = join(DATA, "reference.json");
const present = existsSync(REFERENCE);
const rows = present ? JSON.parse(readFileSync(REFERENCE, "utf8")) : [];

const published = present ? JSON.parse(readFileSync(join(DATA, "optima.json"), "utf8")) : {};

if (!present) console.warn("Skipping the reference optima: ../shared/data/reference.json is absent.");

async function proved(file, flags) {
  // A generous limit, so that a busy machine cannot fail the test.
  const run = await minnorm(["solve", join(DATA, file), ...flags, "--time-limit", "100", "--json"]);
  const { status, value } = JSON.parse(run.stdout);
  expect(status, flags.join(" ")).toBe("optimal");
  return { value, notes: run.stderr };
}

describe.skipIf(!present).concurrent("the reference optima", () => {
  const solvable = rows.filter(({ file }) => /^(assignment|road|max-flow|set-cover)\//.test(file));

  it("cover assignments, roads, cuts and set covers", () => {
    expect(new Set(solvable.map(({ file }) => file.split("/")[0])).size).toBe(4);
  });

  it.each(solvable)("of $file are proved", async ({ file, optima, ...settings }) => {
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
    const norms = Object.keys(optima).flatMap((norm) => ["--norm", norm]);
    const limits = ["--time-limit", "100", "--no-all-norms", "--json"];
    const { results } = JSON.parse(
      (await minnorm(["compare", join(DATA, file), ...flags, ...norms, ...limits])).stdout,
    );
    for (const [index, [norm, optimum]] of Object.entries(optima).entries()) {
      expect(results[index].status, norm).toBe("optimal");
      expect(results[index].value / optimum, norm).toBeCloseTo(1, 9);
    }
  });
});

describe.skipIf(!present).concurrent("the published least sum", () => {
  const setCovers = Object.keys(published).filter((file) => /^set-cover\/scp[456]\d/.test(file));

  it("is known for the sets 4, 5 and 6", () => {
    expect(new Set(setCovers.map((file) => /\d/.exec(file)[0])).size).toBe(3);
  });

  it.each(setCovers)("of %s is proved", async (file) => {
    expect((await proved(file, [])).value).toBe(published[file]["min-sum"].value);
  });

  it.each([0, 1, 2, 3, 4, 5, 6])("of problem %i of mknap1 is proved", async (instance) => {
    const file = "knapsack/mknap1.txt";
    const { value, notes } = await proved(file, ["--instance", String(instance)]);
    const totalProfit = Number(/profit is ([\d.]+) less/.exec(notes)[1]);
    expect(totalProfit - value).toBeCloseTo(published[file][`max-profit packing, problem ${instance}`].value, 6);
  });
});

it.skipIf(!present)("covers a day of the Cairns timetable", async () => {
  const { value, notes } = await proved("intervals/cairns_trip_stats.csv.gz", ["--from", "6:00", "--to", "24:00"]);
  expect(value).toBeGreaterThanOrEqual(18 * 60);
  expect(notes).toMatch(/duration in minutes/);
});
