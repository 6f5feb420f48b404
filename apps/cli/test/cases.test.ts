// The small files of ../shared/cases, each of a kind that other tools' users have reported, and real graphs and maps.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { batchResults, ROOT, scratchFiles } from "./binary.js";

const SHARED = join(ROOT, "../shared");
const scratch = scratchFiles();

function jobOf(file, flags) {
  const fields = flags.flatMap((flag, at) => {
    const name = flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return flag.startsWith("--") ? [[name, (flags[at + 1] ?? "--").startsWith("--") || flags[at + 1]]] : [];
  });
  return { file, ...Object.fromEntries(fields) };
}

const isPresent = existsSync(join(SHARED, "cases/cases.json"));
if (!isPresent) console.warn("Skipping the reading cases: there is no ../shared/cases.");
const CASES = isPresent ? JSON.parse(readFileSync(join(SHARED, "cases/cases.json"), "utf8")) : [];
const MAPS = [
  ["earthquakes.geojson.gz", "--k 1"],
  ["ne_110m_populated_places_simple.geojson.gz", "--k 3"],
  ["germany50.nodelink.json", "--problem path --name-column name --from Aachen --to Berlin"],
  ["polska.nodelink.json", "--problem spanning-tree"],
  ["osmnx-boise.graphml", "--problem path --from 126369539 --to 126380100"],
  ["osmnx-short.graphml", "--problem spanning-tree"],
];

describe.skipIf(!isPresent)("files as people and other tools write them", () => {
  let results = [];
  beforeAll(async () => {
    const jobs = [
      ...CASES.map(({ file, flags }) => jobOf(join(SHARED, "cases", file), flags)),
      ...MAPS.map(([file, flags]) => jobOf(join(SHARED, "data/geo-graphs", file), flags.split(" "))),
    ];
    results = await batchResults(jobs, scratch("results.jsonl"));
  }, 120_000);

  it.each(CASES.map((each, at) => [each.file, each.why, each, at]))("%s: %s", (_file, _why, expected, at) => {
    const { error, status, value, notes = [] } = results[at];
    if (error && expected.orErrorWith) return expect(error.message).toContain(expected.orErrorWith);
    expect(error ?? status).toBe(expected.status ?? "optimal");
    if ("value" in expected)
      expect(Math.abs(value - expected.value)).toBeLessThanOrEqual((expected.tolerance ?? 1e-7) * expected.value);
    if (expected.noteWith) expect(notes.join()).toContain(expected.noteWith);
  });

  it.each(MAPS.map(([file], at) => [file, CASES.length + at]))("%s solves", (_file, at) => {
    expect(results[at].error ?? results[at].status).toBe("optimal");
  });
});
