// `minnorm worker`. A file's name ends in worker.ts only if it is a thread's entry.
import { counted } from "@minnorm/reduction/definition";
import type { Command } from "commander";
import { countUpTo, type PoolFlags, threadsOption } from "../batch/flags.js";
import { serveQueue } from "../batch/redis.js";
import { printNotes } from "../output/terminal.js";
import { withPassword } from "../passwords.js";

interface WorkerFlags extends PoolFlags {
  readonly redis: string;
  readonly lockTime?: number;
}

const REPEAT_MILLISECONDS = 60_000;
const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM"];

/** Only the first signal is caught, so that a second ends the process as usual. */
function askedToStop(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    }
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

/** While Redis is away, every attempt to reconnect fails with the same words. */
function troubleReporter(): (error: Error) => void {
  let last = { message: "", at: 0 };
  return ({ message }) => {
    if (message === last.message && Date.now() - last.at < REPEAT_MILLISECONDS) return;
    last = { message, at: Date.now() };
    printNotes([message]);
  };
}

async function run({ redis, threads, lockTime }: WorkerFlags): Promise<void> {
  const runner = (await import("../batch/threads.js")).threadRunner(threads);
  try {
    const worker = await serveQueue(redis, runner, { concurrency: threads, lockTime, onError: troubleReporter() });
    const stopping = askedToStop();
    printNotes([`Taking jobs from Redis at ${worker.address}, on ${counted(threads, "thread")}.`]);
    await stopping;
    printNotes(["Finishing the jobs in hand; a second Ctrl-C leaves them to another worker."]);
    await worker.close();
  } finally {
    await runner.close();
  }
}

export function addWorker(program: Command): void {
  program
    .command("worker")
    .description('solve the jobs that "minnorm batch --redis" sends, until stopped')
    .requiredOption("--redis <url>", "such as redis://:password@host:6379", withPassword)
    .addOption(threadsOption())
    .option("--lock-time <seconds>", "silence after which its jobs go to another (default: 30)", countUpTo(86_400))
    .action(run);
}
