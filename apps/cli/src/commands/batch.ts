import { createReadStream, existsSync, fstatSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { addAbortSignal, type Readable } from "node:stream";
import { InputError } from "@minnorm/norms";
import { type Command, Option } from "commander";
import { dispatch } from "../batch/dispatch.js";
import { countUpTo, type PoolFlags, threadsOption } from "../batch/flags.js";
import { JobReader } from "../batch/jobs.js";
import { linesOf } from "../batch/lines.js";
import { JobFields, type JobFlags } from "../batch/options.js";
import { queueRunner } from "../batch/redis.js";
import { ResultFile } from "../batch/results.js";
import { Tally } from "../batch/tally.js";
import type { Runner } from "../batch/task.js";
import { EXIT } from "../exit-codes.js";
import { STANDARD_INPUT, systemMessage } from "../input/file.js";
import { catchInterrupt } from "../interrupt.js";
import { readNorm } from "../norms.js";
import { fileDestination } from "../output/destination.js";
import { printNotes } from "../output/terminal.js";
import { withPassword } from "../passwords.js";
import type { Registry } from "../registry.js";

interface BatchFlags extends JobFlags, PoolFlags {
  readonly output: string;
  readonly resume?: boolean;
  readonly redis?: string;
  readonly maxPending?: number;
}

interface JobFile {
  readonly stream: Readable;
  readonly size: number;
  readonly folder: string;
}

const PENDING_OVER_REDIS = 1000;

const EXAMPLES = `
Each line is a job: an "id", a "file" or an inline "instance", and any flag of solve in camel case.
  {"id": "north", "file": "trails.csv", "from": "Trailhead", "to": "Summit", "timeLimit": 5}
The flags of solve that are given here are the jobs' defaults.

Examples:
  minnorm batch jobs.jsonl --output results.jsonl --norm top:3
  minnorm batch jobs.jsonl --output results.jsonl --resume --redis redis://localhost

Exit codes: 0 every job has a result, 1 some have an error, 2 bad usage or no Redis, 3 interrupted, 70 a bug.`;

function openJobs(file: string): JobFile {
  if (file === STANDARD_INPUT) return { stream: process.stdin, size: 0, folder: "." };
  try {
    const fd = openSync(file, "r");
    const found = fstatSync(fd);
    if (found.isDirectory()) throw new Error("it is a directory");
    return { stream: createReadStream(file, { fd }), size: found.size, folder: found.isFile() ? dirname(file) : "." };
  } catch (error) {
    throw new InputError(`${file}: cannot be read: ${systemMessage(error)}`);
  }
}

async function startRunner({ redis, threads }: BatchFlags): Promise<Runner> {
  if (redis === undefined) return (await import("../batch/threads.js")).threadRunner(threads);
  const runner = await queueRunner(redis);
  printNotes([`The jobs go to Redis at ${runner.address}, and wait there for "minnorm worker".`]);
  return runner;
}

async function answerAll(jobs: JobFile, fields: JobFields, runner: Runner, flags: BatchFlags): Promise<number> {
  const results = await ResultFile.open(flags.output, flags.resume ?? false);
  const tally = new Tally(process.stderr, jobs.size);
  const stop = new AbortController();
  const interrupt = catchInterrupt();
  interrupt.signal.addEventListener("abort", () => stop.abort());
  try {
    await dispatch({
      lines: linesOf(addAbortSignal(stop.signal, jobs.stream)),
      reader: new JobReader(jobs.folder, fields.among(flags), fields),
      maxPending: flags.maxPending ?? (flags.redis === undefined ? 2 * flags.threads : PENDING_OVER_REDIS),
      runner,
      results,
      tally,
      stop,
    });
    return tally.errors > 0 ? EXIT.failedJobs : EXIT.success;
  } catch (error) {
    if (interrupt.signal.aborted) return EXIT.interrupted;
    throw stop.signal.reason ?? error;
  } finally {
    stop.abort();
    interrupt.release();
    results.close();
    printNotes([...tally.end(), ...(interrupt.signal.aborted ? ["Interrupted; continue with --resume."] : [])]);
  }
}

async function run(fields: JobFields, file: string, flags: BatchFlags): Promise<void> {
  if (flags.norm !== undefined) readNorm(flags.norm);
  fileDestination("--output", flags.output, [".jsonl", ".ndjson"], file);
  if (!flags.resume && existsSync(flags.output)) {
    throw new InputError(`--output ${flags.output}: it exists; continue it with --resume, or choose another name`);
  }
  const jobs = openJobs(file);
  const runner = await startRunner(flags);
  try {
    process.exitCode = await answerAll(jobs, fields, runner, flags);
  } finally {
    await runner.close();
  }
}

export function addBatch(program: Command, registry: Registry): void {
  const fields = new JobFields(registry);
  const command = program
    .command("batch")
    .description("solve a file of jobs, on all cores or on many machines")
    .argument("<jobs>", "one JSON object a line; - for standard input")
    .requiredOption("--output <file>", "the .jsonl file that gets one line a job")
    .option("--resume", "keep the answers in the output, and add the missing ones")
    .addOption(threadsOption().conflicts("redis"))
    .option("--redis <url>", 'send the jobs to "minnorm worker" processes through this Redis', withPassword)
    .addOption(
      new Option(
        "--max-pending <n>",
        `jobs sent but not yet answered (default: 2 a thread, or ${PENDING_OVER_REDIS} with --redis)`,
      ).argParser(countUpTo(100_000)),
    );
  for (const option of fields.flags.values()) command.addOption(option);
  command.addHelpText("after", EXAMPLES).action(run.bind(null, fields));
}
