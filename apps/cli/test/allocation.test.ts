import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { batchResults, minnorm, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const JOBS = "examples/jobs.csv --per-column 1 --totals rows";

describe.concurrent("allocation", () => {
  it("reports each worker's total and jobs, and verifies the saved result", async () => {
    const { stdout } = await minnorm(`solve ${JOBS} --norm leximax --output ${scratch("jobs.json")}`);
    expect(stdout).toMatch(/Keiko +12 {2}Demo \(4\), Firewall \(8\)/);
    expect(stdout).toContain("8 pairs: total cost 38, worst row 13");
    expect((await minnorm(`verify ${JOBS} ${scratch("jobs.json")}`)).code).toBe(0);
    expect((await minnorm(`verify examples/jobs.csv --per-column 1 ${scratch("jobs.json")}`)).code).toBe(1);
  });

  it("writes each pair with its owner's total", async () => {
    await minnorm(`solve ${JOBS} --norm leximax --output ${scratch("jobs.csv")}`);
    expect(readFileSync(scratch("jobs.csv"), "utf8")).toMatch(
      /^row,column,cost,element,row total\n.*Keiko,Demo,4,19,12\n/s,
    );
  });

  it("compares picks by their totals, and exports them", async () => {
    const [compared, exported] = await Promise.all([minnorm(`compare ${JOBS}`), minnorm(`export ${JOBS} --norm max`)]);
    expect(compared.stdout).toContain("max: the worst falls from 30 to 13");
    expect([exported.code, exported.stdout]).toEqual([0, expect.stringContaining("Minimize")]);
  });

  it("solves the worked examples in a batch, with groups from a second file", async () => {
    const courses = { file: "examples/courses.csv", perRow: 1, perColumn: "0..3", norm: "leximax" };
    const results = await batchResults(
      [
        { ...courses, groups: "examples/teachers.csv" },
        {
          file: "examples/reviewers.csv",
          perColumn: 3,
          perRow: "0..3",
          totals: "columns",
          maximize: true,
          norm: "max",
        },
        { ...courses, groups: "examples/absent.csv" },
        { ...courses, groups: "examples/trails.csv" },
      ],
      scratch("results.jsonl"),
    );
    expect(results[0].costs).toEqual([2, 2, 2, 1, 1, 1, 1, 1]);
    expect(results[1]).toMatchObject({ status: "optimal", value: 13 });
    expect(results[2].error.message).toMatch(/absent.csv: cannot be read/);
    expect(results[3].error.message).toMatch(/^--groups examples\/trails.csv: line 1: /);
  });

  it("tells a user of --row-capacity of flags that then work", async () => {
    const { stdout } = await minnorm("solve examples/jobs.csv --row-capacity 5 --norm max");
    const [, flags] = /norm is of single pairs.* give (.*) in place of --row-capacity/.exec(stdout);
    expect((await minnorm(`solve examples/jobs.csv ${flags} --norm max`)).stdout).toContain("max = 13, optimal");
  });

  it("says so if no pair is needed", async () => {
    expect((await minnorm("solve examples/courses.csv --per-column 0..3")).stdout).toContain("give --per-row 1");
  });
});
