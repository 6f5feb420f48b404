import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, resultOf } from "./binary.js";

describe.concurrent("compare", () => {
  it("finds three different optima for the commutes", async () => {
    const { version, results } = await resultOf("compare examples/commutes.csv");
    expect(version).toBe(1);
    expect(results.map(({ norm, value, status }) => `${norm} ${value} ${status}`)).toEqual([
      "sum 160 optimal",
      "top:3 92 optimal",
      "max 38 optimal",
    ]);
    expect(new Set(results.map(({ selected }) => String(selected))).size).toBe(3);
  });

  it("prints what the manual shows", async () => {
    const args = "compare examples/commutes.csv --norm sum --norm top:3";
    const { stdout } = await minnorm(args);
    expect(readFileSync(join(ROOT, "docs/command-line.md"), "utf8")).toContain(`$ minnorm ${args}\n${stdout}\`\`\``);
  });

  it("scores negative numbers with their signs, and lifts the lowest under --maximize", async () => {
    const { stdout } = await minnorm("compare - --maximize --norm sum --norm max", { input: "9,1\n1,-2" });
    expect(stdout).toMatch(/best for sum +\*7 +-2 +optimal\n +best for max +2 +\*1 +optimal/);
  });

  it("says once that there is no solution", async () => {
    const { code, stdout } = await minnorm("compare -", { input: "1,x\n2,x" });
    expect(code).toBe(1);
    expect(stdout.match(/Infeasible/g)).toHaveLength(1);
  });
});
