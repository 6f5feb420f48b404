import { describe, expect, it } from "vitest";
import { hardMatrix, minnorm, resultOf } from "./binary.js";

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

  it("lists its choices, and suggests one", async () => {
    const run = await minnorm("solve examples/islands.json --backend gplk");
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining("highs, glpk, jslp. Did you mean glpk?") });
  });
});

describe.concurrent.skipIf(process.platform === "win32")("Ctrl-C in the middle of a MILP", () => {
  /** Poses as a terminal, and presses Ctrl-C once the line has moved a few times while the solver is at work. */
  const pressing = (sign) => `
    import { isMainThread, Worker } from "node:worker_threads";
    if (isMainThread) {
      process.env.TERM = "xterm";
      process.stderr.isTTY = true;
      let solving = false;
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (order) {
        solving ||= order.task !== undefined;
        postMessage.call(this, order);
      };
      const write = process.stderr.write.bind(process.stderr);
      let draws = 0;
      process.stderr.write = (text) => {
        if (solving && text.includes("${sign}") && ++draws === 3) process.kill(process.pid, "SIGINT");
        return write(text);
      };
    }`;

  // The proofs take far longer than the test waits.
  it.each([
    ["highs", "milp"],
    ["glpk", "auto"],
    ["jslp", "auto"],
  ])("on %s keeps the best so far", async (backend, method) => {
    const args = `solve - --norm max(harmonic,0.3*sum)+lp:3 --method ${method} --backend ${backend} --time-limit 100 --json`;
    const run = await minnorm(args, { input: hardMatrix(16), preload: pressing("gap") });
    expect(JSON.parse(run.stdout)).toMatchObject({ status: "feasible", stoppedBy: "abort" });
    expect(new Set(run.stderr.match(/[\d.]+ s /g)).size).toBeGreaterThan(1);
  });
});
