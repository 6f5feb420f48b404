import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const BUILT = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** Optimising HiGHS's WebAssembly takes longer than the tests' small models do. */
export const QUICK_WASM = "--liftoff-only";

/** Runs the built command line from the top of the repository. `preload` is a script that runs before it. */
export function minnorm(args, { input = "", preload = "", closeOutput = false, cwd = ROOT } = {}) {
  const words = typeof args === "string" ? args.split(" ") : args;
  const imports = preload ? ["--import", `data:text/javascript,${encodeURIComponent(preload)}`] : [];
  const child = spawn(process.execPath, [QUICK_WASM, ...imports, BUILT, ...words], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  if (closeOutput) child.stdout.destroy();
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
}

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), "minnorm-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}

export const resultOf = async (args, input = "") => JSON.parse((await minnorm(`${args} --json`, { input })).stdout);

/** A matrix, as CSV, whose optimum under `harmonic` takes far longer to prove than any test waits. */
export function hardMatrix(size = 150) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const points = () => Array.from({ length: size }, () => [random(), random()]);
  const sites = points();
  return points()
    .map(([x, y]) => sites.map(([u, v]) => Math.hypot(x - u, y - v).toFixed(6)).join())
    .join("\n");
}

/** The results of jobs as in a batch file, in their order. One process is far quicker than one a job. */
export async function batchResults(jobs, output) {
  const input = jobs.map((job, id) => JSON.stringify({ id, ...job })).join("\n");
  // A generous limit, so that a busy machine cannot fail the test.
  await minnorm(["batch", "-", "--output", output, "--threads", "1", "--time-limit", "100"], { input });
  const lines = readFileSync(output, "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line)).sort((a, b) => a.id - b.id);
}
