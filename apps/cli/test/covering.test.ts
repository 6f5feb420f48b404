import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { minnorm, resultOf } from "./binary.js";

const ITEMS = "item,cost,iron,salt\nOats,2,0.7,0\nBeans,3,0.1,4\nLiver,9,2,1\n";
const DATES = "start,end\n2025-03-01,2025-03-05\n2025-03-06,2025-03-09\n";

describe.concurrent("a cover", () => {
  it.each([
    ["stations.csv --norm top:2", /Quay +Docks; Old Town +35.*top:2 = 80, optimal\n$/s],
    ["junctions.col --norm max", /7 edges, among 6 vertices.*4 vertices: .*max = 5, optimal/s],
    ["shifts.csv --norm max", /6:00 to 30:00.*in minutes.*25:30 +30:00 +270 +Dawn.*max = 420, optimal/s],
    ["suppliers.csv", /Grand Mill +70.*flour +9 +9\n +sugar +4 +4\n.*sum = 70, optimal/s],
  ])("of %s is printed in its own names", async (args, expected) => {
    const run = await minnorm(`solve examples/${args}`);
    expect(run).toEqual({ code: 0, stdout: expect.stringMatching(expected), stderr: "" });
  });

  it.each([
    ["--demand 0.8,4", ITEMS, 5],
    ["--demand salt=5", ITEMS, 12],
    ["--demand salt=0", `${ITEMS}demand,,0.5,5`, 2],
    ["--to 2025-03-04T12:00", DATES, 4],
    ["--from 3", '{"intervals":[{"start":2,"end":9,"cost":4}],"target":[0,5]}', 4],
    ["--problem vertex-cover", "from,to\na,b\nb,c\nc,d", 2],
  ])("follows %s", async (flags, input, value) => {
    expect(await resultOf(`solve - ${flags}`, input)).toMatchObject({ status: "optimal", value });
  });

  it.each([
    ["solve -", DATES, "2025-03-05 to 2025-03-06"],
    ["compare examples/shifts.csv --from 05:15", "", "05:15 to 6:00"],
  ])("that %s cannot find shows its gap as it was written", async (args, input, gap) => {
    const run = await minnorm(args, { input });
    expect(run).toMatchObject({ code: 1, stdout: expect.stringContaining(`no interval covers the gap from ${gap}.`) });
  });

  it("is compared by the names of its elements, or by their numbers", async () => {
    const input = '{"sets":[{"covers":[1,2],"cost":3,"id":"Both"},{"covers":[1],"cost":2},{"covers":[2],"cost":2}]}';
    const { stdout } = await minnorm("compare - --norm sum --norm max --no-all-norms", { input });
    expect(stdout).toMatch(/Both +3! +#1 +2!\n +#2 +2!/);
  });

  it("is saved with its times as they were written", async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "minnorm-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await minnorm(["solve", "examples/shifts.csv", "--from", "27:00", "--output", join(folder, "pick.csv")]);
    expect(readFileSync(join(folder, "pick.csv"), "utf8")).toBe("start,end,cost,element,id\n25:30,30:00,270,6,Dawn\n");
  });

  it.each([
    ["solve -", ITEMS, /needs a demand; give --demand/],
    ["solve - --demand 1", ITEMS, /--demand: give 2 amounts \(iron, salt\)/],
    ["solve - --demand zinc=1", ITEMS, /--demand: no dimension is called "zinc"/],
    ["solve - --demand 1,much", ITEMS, /--demand: "much" is not a number/],
    ["solve - --demand 1,1", `${ITEMS}Rye,-4,1,1`, /line 5: .*-4/],
    ["solve examples/shifts.csv --to 8", "", /--to: "8" .* give a clock time/],
    ["solve examples/shifts.csv --from 9:00 --to 8:00", "", /--from and --to: /],
    ["solve examples/stations.csv --from 1", "", /--from applies to path, cut and interval-cover/],
    ["solve -", "2\n1 1 0\n9 4 3\n1 1 0\n8 4 3\n", /give --instance with a number from 0 to 1/],
  ])("under %s gives one line and exit code 2", async (args, input, message) => {
    const run = await minnorm(args, { input });
    expect(run).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(run.stderr).toMatch(/^minnorm: [^\n]+\n$/);
  });
});
