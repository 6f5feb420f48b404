import { readCells, readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const triples = ({ edges }) => edges.map(({ from, to, cost }) => [from, to, cost]);
const ranking = (type, body) => `# DATA TYPE: ${type}\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 1\n${body}\n`;

describe("PrefLib", () => {
  it("gives each of a line's voters a row, and keeps the alternatives that nobody lists", async () => {
    const { instance, lineOf } = await read("soi", { problem: "allocation" });
    expect(triples(instance)).toEqual([
      [1, "Gym", 1],
      [1, "Art", 2],
      [2, "Gym", 1],
      [2, "Art", 2],
      [3, "Law: Torts", 1],
    ]);
    expect(instance).toMatchObject({ problem: "allocation", rows: [1, 2, 3], columns: ["Art", "Law: Torts", "Gym"] });
    expect(lineOf(["edges", 4])).toBe(8);
  });

  it("counts empty categories, and forbids conflicts", async () => {
    expect(triples((await read("cat")).instance)).toEqual([
      [1, 2, 1],
      [1, 1, 3],
      [1, 4, 3],
    ]);
  });

  it("gives tied alternatives one rank", async () => {
    expect(triples(await instanceOf(ranking("toc", "1: {3,1},2")))).toEqual([
      [1, 3, 1],
      [1, 1, 1],
      [1, 2, 2],
    ]);
  });

  it.each([
    [ranking("soi", "1: 4"), /line 4: an alternative must be from 1 to 3/, 4],
    [ranking("toi", "1: 1,{2,1}"), /line 4: alternative 1 is listed twice/, 4],
    [ranking("toi", "1: {1,2"), /line 4: expected 7 or/, 4],
    [ranking("soc", "1: 1,2"), /only 2 of 3 alternatives/, 4],
    [ranking("soi", "2: 1"), /declares 1 voters, but the file has 2/, 3],
    [ranking("soi", "99999999999: 1"), /the limit is/, 4],
    [ranking("wmd", "1,2,3"), /holds no preferences/, 1],
    [SAMPLES.cat[0].replace("{},", ""), /3 groups for 4 categories/, 7],
  ])("refuses %j", (text, message, line) => expectRefusal(text, {}, message, line));
});

describe("running times", () => {
  it("are listed job by job, and make machines the rows", async () => {
    const { instance, format } = await read("etc");
    expect(format).toBe("etc");
    expect(instance).toMatchObject({
      problem: "allocation",
      costs: [
        [1.5, 3, 5],
        [2, 4, 6.25],
      ],
      perColumn: 1,
      totals: "rows",
    });
  });

  it("need a header unless they are 512 × 16", async () => {
    expect((await instanceOf("0.5\r\n".repeat(8192))).costs[15]).toHaveLength(512);
    await expectRefusal("0.5\n".repeat(12), { format: "etc" }, /add a first line "jobs machines"/, 1);
  });
});

it("JSON with a quota is an allocation, and an assignment's matrix can be read as one", async () => {
  expect((await instanceOf('{"costs": [[1]], "perRow": {"max": 2}}')).problem).toBe("allocation");
  const { instance } = await readInstance('{"problem": "assignment", "costs": [[1]]}', { problem: "allocation" });
  expect(instance).toEqual({ problem: "allocation", costs: [[1]] });
  await expectRefusal('{"costs": [[1]], "perRow": [{"most": 2}]}', {}, /perRow\[0\]/, 1);
});

it("a second file is read as cells with their lines", async () => {
  expect(await readCells('name;;max\n\n"Lee; Jo";;2\n')).toEqual([
    { cells: ["name", "max"], line: 1 },
    { cells: ["Lee; Jo", "2"], line: 3 },
  ]);
});
