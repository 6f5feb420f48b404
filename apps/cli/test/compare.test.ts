import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();

describe.concurrent("compare", () => {
  it("finds three different optima for the commutes", async () => {
    const { version, results, picks, allNorms } = await resultOf("compare examples/commutes.csv");
    expect(version).toBe(1);
    expect(results.map(({ norm, value, status }) => `${norm} ${value} ${status}`)).toEqual([
      "sum 160 optimal",
      "top:3 92 optimal",
      "max 38 optimal",
    ]);
    expect(new Set(results.map(({ selected }) => String(selected))).size).toBe(3);
    expect(picks[2]).toEqual({ name: "max", scores: [180, 103, 38], priceOfFairness: 20 / 160 });
    for (const [column, { value }] of results.entries()) {
      expect(picks[3].scores[column]).toBeLessThanOrEqual(allNorms.factor * value * (1 + 1e-12));
    }
  });

  it("prints what the manual shows", async () => {
    const args = "compare examples/commutes.csv --norm sum --norm top:3";
    const { stdout } = await minnorm(args);
    expect(readFileSync(join(ROOT, "docs/command-line.md"), "utf8")).toContain(`$ minnorm ${args}\n${stdout}\`\`\``);
  });

  it("scores negative numbers with their signs, and lifts the lowest under --maximize", async () => {
    const { stdout } = await minnorm("compare - --maximize --norm sum --norm max", { input: "9,1\n1,-2" });
    expect(stdout).toMatch(/best for sum +\*7 +-2 +optimal\n +best for max +2 +\*1 +optimal/);
    expect(stdout).toMatch(/no pick for all norms at once, because the numbers are scores/);
  });

  it("runs each method, and prices fairness even if sum is not asked for", async () => {
    const flags = ["--norm", "max", "--method", "auto", "--method", "milp", "--output", scratch("table.csv")];
    const { stdout } = await minnorm(["compare", "-", ...flags], { input: "-1,6\n6,9" });
    expect(stdout).toMatch(/the total rises from 8 to 12 \(\+50%\).*because some costs are negative/s);
    expect(readFileSync(scratch("table.csv"), "utf8")).toBe(
      "pick,max,price of fairness,verdict\nmax by auto,6,0.5,optimal\nmax by milp,6,0.5,optimal\n",
    );
  });

  it("plots a line for each distinct pick, in which a name stays text", async () => {
    const flags = ["--problem", "path", "--from", "<b>", "--to", "c&d", "--plot", scratch("costs.svg")];
    await minnorm(["compare", "-", ...flags], { input: "from,to,cost\n<b>,a,1\na,c&d,9\n<b>,e,6\ne,c&d,6\n" });
    const svg = readFileSync(scratch("costs.svg"), "utf8");
    expect(svg).toContain("a path from &lt;b&gt; to c&amp;d");
    expect(svg).not.toContain("<b>");
    expect(/aria-label="line".*?aria-label="text"/s.exec(svg)[0].match(/<path/g)).toHaveLength(2);
  });

  it("says once that there is no solution", async () => {
    const { code, stdout } = await minnorm("compare -", { input: "1,x\n2,x" });
    expect(code).toBe(1);
    expect(stdout.match(/Infeasible/g)).toHaveLength(1);
  });
});
