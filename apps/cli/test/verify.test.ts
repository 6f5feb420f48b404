import { writeFileSync } from "node:fs";
import { assignment, solve } from "@minnorm/graphs";
import { describe, expect, it } from "vitest";
import { minnorm, scratchFiles } from "./binary.js";

const instance = {
  costs: [
    [1, 6, 7],
    [6, 9, 8],
    [5, null, 2],
  ],
};
const file = scratchFiles()("instance.json");
writeFileSync(file, JSON.stringify({ problem: "assignment", ...instance }));
const result = await solve(assignment(instance), "top:2");
const verify = (saved, ...flags) => minnorm(["verify", file, "-", ...flags], { input: JSON.stringify(saved) });

describe.concurrent("verify", () => {
  it("confirms the value of scores, and says what it has not checked", async () => {
    const run = await verify(await solve(assignment({ ...instance, maximize: true }), "top:2"), "--maximize");
    expect(run).toMatchObject({ code: 0, stdout: expect.stringMatching(/Verified: .*top:2 = 12.*not rechecked/s) });
  });

  it.each([
    [{ value: 9 }, /given as 9, but the pick has top:2 = 11/],
    [{ selected: [0, 1, 8] }, /not feasible/],
    [{ selected: [0, 5, 7] }, /forbids element 7/],
    [{ selected: [0, 1], relaxed: true }, /marked relaxed, but is not/],
    [{ solution: { ...result.solution, pairs: [] } }, /does not describe/],
    [{ lowerBound: 5 }, /the gap is given as 0/],
  ])("exits with 1 for a result changed to %j", async (change, message) => {
    expect(await verify({ ...result, ...change })).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  });

  it("does not confirm a claim of infeasibility", async () => {
    const run = await verify({ ...result, status: "infeasible", value: null, selected: [] });
    expect(run).toMatchObject({ code: 3, stdout: expect.stringMatching(/Nothing to verify/) });
  });
});
