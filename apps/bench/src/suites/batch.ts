// Runs the built command line as a user would, so the times include starting it and reading the network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { type Id, path, type RouteInstance, solve } from "@minnorm/graphs";
import type { Result } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { checkPath } from "../checks.js";
import { showTime } from "../figures.js";
import { type Row, readData, type Settings, type Suite } from "../suite.js";

interface Study {
  readonly folder: string;
  readonly file: string;
  readonly network: RouteInstance;
  readonly pairs: readonly { readonly source: Id; readonly target: Id }[];
  /** By job, from the first run that answered it. */
  readonly values: Map<number, number | null>;
}

const MINNORM = fileURLToPath(new URL("../../../cli/dist/main.js", import.meta.url));
const PEAK_MEMORY = new URL("../peak-memory.js", import.meta.url).href;
const NETWORK = "road/ChicagoRegional_net.tntp.gz";
const NORM = "top:10";
const MIN_SPEEDUP = 1.6;
const MAX_GROWTH = 1.2;
/** One job in this many is also solved here, by the library. */
const RESOLVED_EVERY = 100;

async function checkAnswers({ network, pairs, values }: Study, output: string, count: number): Promise<void> {
  const seen = new Set<number>();
  for await (const line of createInterface(createReadStream(output))) {
    const result: Result & { id: number } = JSON.parse(line);
    const { id, status, value } = result;
    assert(id < count && !seen.has(id), `job ${id} was not asked for, or is answered twice`);
    seen.add(id);
    const instance = { ...network, ...pairs[id] };
    if (status !== "infeasible") assert.equal(checkPath(instance, result).status, "optimal");
    const isResolved = status === "infeasible" || id % RESOLVED_EVERY === 0;
    if (isResolved && !values.has(id)) values.set(id, (await solve(path(instance), NORM)).value);
    if (values.has(id)) assert.equal(value, values.get(id), `the runs disagree on job ${id}`);
    values.set(id, value);
  }
  assert.equal(seen.size, count, "jobs were lost");
}

async function runBatch(study: Study, count: number, threads: number): Promise<{ seconds: number; mebibytes: number }> {
  const { folder, file, pairs } = study;
  const [jobs, output] = [join(folder, "jobs.jsonl"), join(folder, `${count}-on-${threads}.jsonl`)];
  const lines = pairs
    .slice(0, count)
    .map(({ source, target }, id) => JSON.stringify({ id, file, from: source, to: target }));
  writeFileSync(jobs, lines.join("\n"));
  const flags = ["--output", output, "--problem", "path", "--norm", NORM, "--threads", String(threads)];
  const start = performance.now();
  const peak = execFileSync(process.execPath, ["--import", PEAK_MEMORY, MINNORM, "batch", jobs, ...flags], {
    stdio: "pipe",
  });
  const seconds = (performance.now() - start) / 1000;
  await checkAnswers(study, output, count);
  return { seconds, mebibytes: Number(String(peak)) / 1024 };
}

/** Between distinct zones, drawn at random. */
function drawPairs({ zones = [] }: RouteInstance, count: number): Study["pairs"] {
  const random = seededRandom(1);
  return Array.from({ length: count }, () => {
    const from = Math.floor(random() * zones.length);
    const to = (from + 1 + Math.floor(random() * (zones.length - 1))) % zones.length;
    return { source: zones[from], target: zones[to] };
  });
}

/** `count` routes on one thread and on two, and then ten times as many on two. */
export async function* batchRows(settings: Settings, count: number): AsyncGenerator<Row> {
  const network = await readData<RouteInstance>(settings, NETWORK);
  const folder = mkdtempSync(join(tmpdir(), "minnorm-batch-"));
  const file = resolve(settings.data ?? "", NETWORK);
  const study: Study = { folder, file, network, pairs: drawPairs(network, 10 * count), values: new Map() };
  const [few, many] = [count, 10 * count].map((jobs) => jobs.toLocaleString("en"));
  try {
    const one = await runBatch(study, count, 1);
    const two = await runBatch(study, count, 2);
    const speedup = one.seconds / two.seconds;
    yield {
      work: `ChicagoRegional, a batch of ${few} \`${NORM}\` routes, on 1 and 2 threads`,
      target: `≥ ${MIN_SPEEDUP}× faster`,
      measured: `${showTime(one.seconds)}, ${showTime(two.seconds)}; ${speedup.toFixed(2)}×`,
      met: speedup >= MIN_SPEEDUP,
    };
    const large = await runBatch(study, 10 * count, 2);
    yield {
      work: `the same on 2 threads, peak memory at ${few} and ${many} jobs`,
      target: `≤ ${MAX_GROWTH}× as much`,
      measured: `${two.mebibytes.toFixed(0)} MiB, ${large.mebibytes.toFixed(0)} MiB`,
      met: large.mebibytes <= MAX_GROWTH * two.mebibytes,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const batchSuite: Suite = { name: "batch", needsData: true, run: (settings) => batchRows(settings, 1000) };
