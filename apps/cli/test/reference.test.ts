import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT } from "./binary.js";

const DATA = join(ROOT, "../shared/data");
const REFERENCE = join(DATA, "reference.json");
const present = existsSync(REFERENCE);
const rows = present ? JSON.parse(readFileSync(REFERENCE, "utf8")) : [];

if (!present) console.warn("Skipping the reference optima: ../shared/data/reference.json is absent.");

describe.skipIf(!present).concurrent("the reference optima", () => {
  const solvable = rows.filter(({ file }) => /^(assignment|road|max-flow)\//.test(file));

  it("cover assignments, roads and cuts", () => {
    expect(new Set(solvable.map(({ file }) => file.split("/")[0])).size).toBe(3);
  });

  it.each(solvable)("of $file are proved", async ({ file, optima, ...settings }) => {
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
    for (const [norm, optimum] of Object.entries(optima)) {
      // A generous limit, so that a busy machine cannot fail the test.
      const run = await minnorm(["solve", join(DATA, file), ...flags, "--norm", norm, "--time-limit", "100", "--json"]);
      const { status, value } = JSON.parse(run.stdout);
      expect(status, norm).toBe("optimal");
      expect(value / optimum, norm).toBeCloseTo(1, 9);
    }
  });
});
