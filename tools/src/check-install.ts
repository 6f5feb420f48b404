// Packs the packages, and uses them in empty folders outside the checkout. The install from git sees only commits.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { Consumer, run } from "./consumer.js";
import { Tarballs } from "./tarballs.js";
import { manifestIn, ROOT } from "./workspace.js";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "minnorm-install-")));
const tarballs = new Tarballs(scratch);
const OPTIONAL_SOLVERS = Object.entries(manifestIn("packages/lp").peerDependencies ?? {}).map((pair) => pair.join("@"));

const COMMUTES = join(ROOT, "examples", "commutes.csv");
/** Under `max` the two halves win, at 3; the whole costs 4. */
const COVER = {
  problem: "set-cover",
  sets: [
    { covers: ["a", "b"], cost: 4 },
    { covers: ["a"], cost: 3 },
    { covers: ["b"], cost: 3 },
  ],
};

async function installed(name: string, specs: string[] = tarballs.neededFor(`@minnorm/${name}`)): Promise<Consumer> {
  const project = new Consumer(join(scratch, name));
  await project.install(...specs);
  const copyleft = [...project.licences()].filter(
    ([other, licence]) => /GPL/.test(licence ?? "") || other === "glpk.js",
  );
  assert.deepEqual(copyleft, [], "GPL code was installed");
  return project;
}

async function checkNorms(): Promise<void> {
  const project = await installed("norms");
  assert.deepEqual([...project.licences().keys()], ["@minnorm/norms"]);
  const script = `import { parseNorm } from "@minnorm/norms"; console.log(parseNorm("top:2").value([1, 4, 3]));`;
  assert.equal(await project.evaluate(script), "7");
}

async function checkGraphs(): Promise<void> {
  const project = await installed("graphs");
  const script = `
    import { path, solve } from "@minnorm/graphs";
    const edges = [["s", "t", 9], ["s", "a", 4], ["a", "b", 4], ["b", "t", 4]].map(([from, to, cost]) => ({ from, to, cost }));
    const { status, value, solution } = await solve(path({ edges, source: "s", target: "t" }), "top:2");
    console.log(status, value, solution.route.join(""));`;
  assert.equal(await project.evaluate(script), "optimal 8 sabt");

  const input = project.write("page.js", script);
  const rolldownOptions = { input, output: { entryFileNames: "page.js" } };
  await build({ root: project.folder, logLevel: "error", build: { rolldownOptions, modulePreload: false } });
  // The bundle holds HiGHS as a chunk for other norms. It must solve this with no means of loading that.
  const bare = `
    delete globalThis.fetch;
    Object.defineProperty(globalThis, "WebAssembly", { get: () => process.exit(9) });
    await import("./dist/page.js");`;
  const assets = join(project.folder, "dist", "assets");
  for (const file of readdirSync(assets)) if (file.startsWith("highs")) rmSync(join(assets, file));
  assert.equal(await project.evaluate(bare), "optimal 8 sabt");
}

async function checkCovering(): Promise<void> {
  const project = await installed("covering");
  const solveOn = (backend?: string): Promise<string> =>
    project.evaluate(`
      import { setCover, solve } from "@minnorm/covering";
      ${backend ? `import { ${backend} as backend } from "@minnorm/lp/${backend}";` : "const backend = undefined;"}
      const { status, value, stats } = await solve(setCover(${JSON.stringify(COVER)}), "max", { method: "milp", backend });
      console.log(status, value, stats.lpSolves > 0);`);
  assert.equal(await solveOn(), "optimal 3 true");
  await assert.rejects(solveOn("glpk"), /MissingSolverError.*npm install glpk\.js/);
  await assert.rejects(solveOn("jslp"), /MissingSolverError.*npm install javascript-lp-solver/);
  await project.install(...OPTIONAL_SOLVERS);
  // With HiGHS gone, an answer can only have come from the backend that was named.
  rmSync(join(project.folder, "node_modules", "highs"), { recursive: true });
  await assert.rejects(solveOn(), /MissingSolverError/);
  for (const backend of ["glpk", "jslp"]) assert.equal(await solveOn(backend), "optimal 3 true");
}

async function checkCommandLine(project: Consumer): Promise<void> {
  assert.equal(await project.minnorm("--version"), manifestIn("apps/cli").version);
  assert.match(await project.minnorm("solve", COMMUTES, "--norm", "top:3"), /top:3 = 92, optimal/);

  const cover = project.write("cover.json", JSON.stringify(COVER));
  const solveOn = async (...flags: string[]): Promise<unknown[]> => {
    const output = await project.minnorm("solve", cover, "--norm", "max", "--method", "milp", "--json", ...flags);
    const { status, value, stats } = JSON.parse(output);
    return [status, value, stats.lpSolves > 0];
  };
  assert.deepEqual(await solveOn(), ["optimal", 3, true]);
  await assert.rejects(solveOn("--backend", "glpk"), /ended with 2\n.*npm install glpk\.js/);

  const jobs = project.write("jobs.jsonl", JSON.stringify({ id: "job", instance: COVER, norm: "max", method: "milp" }));
  await project.minnorm("batch", jobs, "--output", "results.jsonl");
  assert.equal(JSON.parse(readFileSync(join(project.folder, "results.jsonl"), "utf8")).value, 3);
}

async function step(claim: string, check: () => Promise<void>): Promise<void> {
  const start = performance.now();
  try {
    await check();
    console.log(`ok    ${claim} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
  } catch (error) {
    console.log(`FAIL  ${claim}\n${(error as Error).message}`);
    process.exitCode = 1;
  }
}

async function checkTarballs(): Promise<void> {
  await step("the packages pack", () => tarballs.pack());
  await step("each has a README and the licence, and passes publint and arethetypeswrong", () => tarballs.lint());
  await step("norms works alone", checkNorms);
  await step("graphs solves a path, also in a browser bundle without WebAssembly", checkGraphs);
  await step("covering solves on HiGHS without GPL code, then on each other backend", checkCovering);
  await step("the command line runs from the tarballs", async () => checkCommandLine(await installed("cli")));
}

async function checkGit(): Promise<void> {
  const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
  await step("the command line runs from git", async () => checkCommandLine(await installed("git", [url])));
  await step("it also installs globally from git", async () => {
    const project = new Consumer(join(scratch, "global"));
    await project.install("--global", "--prefix", project.folder, "--install-links", url);
    assert.match(await run(scratch, join(project.folder, "bin", "minnorm"), "solve", COMMUTES), /sum = 160, optimal/);
  });
}

await Promise.all([checkTarballs(), checkGit()]);
rmSync(scratch, { recursive: true });
