import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { batchResults, ROOT, scratchFiles } from "./binary.js";

const DATA = join(ROOT, "../shared/data");
const present = existsSync(join(DATA, "reference.json"));
const jsonIn = (file, otherwise) => (present ? JSON.parse(readFileSync(join(DATA, file), "utf8")) : otherwise);
const published = jsonIn("optima.json", {});
const scratch = scratchFiles();

if (!present) console.warn("Skipping the reference optima: ../shared/data/reference.json is absent.");

const equalTo = (optimum) => (result) => expect(result.value / optimum).toBeCloseTo(1, 9);
const publishedCases = (pattern, objective, norm = "sum") =>
  Object.keys(published)
    .filter((file) => pattern.test(file))
    .map((file) => [{ file, norm }, equalTo(published[file][objective].value)]);

const references = jsonIn("reference.json", [])
  .filter(({ file }) => /^(assignment|road|max-flow|set-cover)\//.test(file))
  .flatMap(({ optima, ...job }) =>
    Object.entries(optima).map(([norm, optimum]) => [{ ...job, norm }, equalTo(optimum)]),
  );

const knapsacks = [0, 1, 2, 3, 4, 5, 6].map((instance) => [
  { file: "knapsack/mknap1.txt", instance },
  ({ value, notes }) => {
    const totalProfit = Number(/profit is ([\d.]+) less/.exec(notes)[1]);
    const packing = published["knapsack/mknap1.txt"][`max-profit packing, problem ${instance}`];
    expect(totalProfit - value).toBeCloseTo(packing.value, 6);
  },
]);

const timetable = [
  { file: "intervals/cairns_trip_stats.csv.gz", from: "6:00", to: "24:00" },
  ({ value, notes }) => {
    expect(value).toBeGreaterThanOrEqual(18 * 60);
    expect(String(notes)).toMatch(/duration in minutes/);
  },
];

/** Each is a job, and what to expect of its result. */
const CASES = [
  ...references,
  ...publishedCases(/^set-cover\/scp[456]\d/, "min-sum"),
  ...publishedCases(/^p-median\/pmed[1245]\.txt/, "p-median"),
  ...publishedCases(/^p-median\/pmed[1245]\.txt/, "p-center", "max"),
  ...publishedCases(/^steiner\/(b|c0[15])/, "min-sum"),
  ...knapsacks,
  timetable,
];

describe.skipIf(!present)("on public files", () => {
  let results: unknown[];
  beforeAll(async () => {
    const jobs = CASES.map(([job]) => ({ ...job, file: join(DATA, job.file) }));
    results = await batchResults(jobs, scratch("results.jsonl"));
  }, 300_000);

  it("each kind is present", () => {
    expect(new Set(CASES.map(([{ file }]) => file.split("/")[0])).size).toBe(8);
  });

  it.each(CASES.map(([job, check], index) => [JSON.stringify(job), check, index]))(
    "%s is proved",
    (_, check, index) => {
      expect(results[index].status).toBe("optimal");
      check(results[index]);
    },
  );
});
