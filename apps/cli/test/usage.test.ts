import { describe, expect, it } from "vitest";
import { minnorm } from "./binary.js";

describe.concurrent("usage", () => {
  it("lists every kind of name", async () => {
    const { stdout } = await minnorm("list");
    expect(stdout).toMatch(
      /^Problems:.*knapsack-cover.*Norms:.*leximax.*Methods:.*milp.*Formats:.*xlsx.*Backends:.*glpk/s,
    );
  });

  it("has help with examples, and no colour on a terminal under NO_COLOR", async () => {
    const preload = 'process.env.NO_COLOR = "1"; process.stdout.isTTY = true;';
    const { code, stdout } = await minnorm("--help", { preload });
    expect([code, stdout.includes("\x1b")]).toEqual([0, false]);
    expect(stdout).toMatch(/verify.*convert.*export.*generate.*Examples:\n +minnorm solve/s);
  });

  it.each([
    ["comapre", "compare"],
    ["solve examples/pipes.max --time-limt 3", "--time-limit"],
  ])("suggests a name for %s", async (args, name) => {
    expect(await minnorm(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(`Did you mean ${name}?`) });
  });
});
