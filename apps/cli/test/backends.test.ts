import { describe, expect, it } from "vitest";
import { minnorm, resultOf } from "./binary.js";

/** A script after which no solver can be found but the one that `kept` matches. */
function withoutSolvers(kept = /^$/) {
  const hooks = `export async function resolve(name, context, next) {
    const found = await next(name, context);
    const solver = /node_modules\\/(highs|glpk\\.js|javascript-lp-solver)\\//.exec(found.url)?.[1];
    if (solver && !${kept}.test(solver)) throw new Error("Cannot find package " + solver);
    return found;
  }`;
  const url = JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`);
  return `import { register } from "node:module"; register(${url});`;
}

describe.concurrent("--backend", () => {
  it.each([
    ["highs", /highs/],
    ["glpk", /glpk/],
    ["jslp", /javascript/],
  ])("%s solves a MILP with no other solver installed", async (backend, kept) => {
    const args = `solve examples/stations.csv --norm top:2 --method milp --backend ${backend} --json`;
    const { stdout } = await minnorm(args, { preload: withoutSolvers(kept) });
    expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", value: 80, method: "milp" });
  });

  it("applies to compare", async () => {
    const { results } = await resultOf("compare examples/suppliers.csv --norm sum --norm max --backend glpk");
    expect(results.map(({ value }) => value)).toEqual([70, 30]);
  });

  it.each([
    ["glpk", "glpk.js"],
    ["jslp", "javascript-lp-solver"],
  ])("%s is reported missing even where no solver is needed", async (backend, name) => {
    const preload = withoutSolvers();
    expect((await minnorm("solve examples/islands.json", { preload })).code).toBe(0);
    const run = await minnorm(`solve examples/islands.json --backend ${backend}`, { preload });
    expect(run).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(`npm install ${name}`) });
  });

  it("lists its choices", async () => {
    const run = await minnorm("solve examples/islands.json --backend simplex");
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining("highs, glpk, jslp") });
  });
});
