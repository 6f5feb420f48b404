import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QUICK_WASM, ROOT } from "./binary.js";

export const COMMUTES = join(ROOT, "examples/commutes.csv");

/** Makes a thread misbehave as the name in an inline instance says. A hang begins when the search reads its clock. */
export const FAULTS = `
  import { isMainThread } from "node:worker_threads";
  const { parse } = JSON;
  if (!isMainThread) JSON.parse = (text, ...rest) => {
    if (text.includes("CRASH")) process.exit(7);
    if (text.includes("HANG")) performance.now = () => { for (;;); };
    if (text.includes("POISON") || (text.includes("UNLUCKY") && process.env.UNLUCKY)) process.kill(process.pid, "SIGKILL");
    if (text.includes("SLOW")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
    return parse(text, ...rest);
  };`;

export const named = (id) => ({ id, instance: { problem: "assignment", rows: [id], costs: [[4, 3]] } });

export function writeJobs(file, jobs) {
  writeFileSync(file, jobs.map((job) => `${typeof job === "string" ? job : JSON.stringify(job)}\n`).join(""));
  return file;
}

export const linesIn = (file) => (existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1) : []);

/** In a fixed order, and without their timings. */
export function answersIn(file) {
  return linesIn(file)
    .sort()
    .map((line) => JSON.parse(line, (key, value) => (key === "seconds" ? undefined : value)));
}

export const verdictsIn = (file) =>
  Object.fromEntries(answersIn(file).map(({ id, line, value, error }) => [id ?? `line ${line}`, error?.code ?? value]));

/** The command line with `FAULTS`, as a process that lasts no longer than the test. */
export function start({ onTestFinished }, args, { cwd = ROOT, env = {} } = {}) {
  const node = [
    QUICK_WASM,
    "--import",
    `data:text/javascript,${encodeURIComponent(FAULTS)}`,
    join(ROOT, "apps/cli/dist/main.js"),
  ];
  const child = spawn(process.execPath, [...node, ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
  });
  const ended = new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal, stderr })));
  return { child, ended };
}
