// Runs tasks on a pool of threads, one at a time on each. A thread that crashes or overruns is replaced.

import { setFlagsFromString } from "node:v8";
import { MessageChannel } from "node:worker_threads";
import { formatNumber } from "@minnorm/reduction/definition";
import { Piscina } from "piscina";
import type { Notice, Order } from "./job-worker.js";
import { type Failure, failureOf, type Outcome, type Runner, type Task, type TaskFile } from "./task.js";

const READING_SECONDS = 600;
const LONGEST_TIMER_SECONDS = 2 ** 31 / 1000 - 1;

/** Generous, because ending a thread loses its best pick. */
const allowance = (timeLimit: number): number => 1.5 * timeLimit + 5;

async function runOn(pool: Piscina<Order, Outcome>, task: Task, file: TaskFile | undefined): Promise<Outcome> {
  const { port1: port, port2: threadPort } = new MessageChannel();
  const overrun = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let failure: Failure | undefined;

  function allow(seconds: number, activity: string): void {
    clearTimeout(timer);
    if (seconds > LONGEST_TIMER_SECONDS) return;
    timer = setTimeout(() => {
      const message = `the job was ended after ${formatNumber(seconds)} s of ${activity}`;
      failure = { error: { code: "timeout", message } };
      overrun.abort();
    }, 1000 * seconds);
  }

  async function sendFile(): Promise<void> {
    const bytes = await file?.read().catch((error) => {
      failure = failureOf(error);
    });
    port.postMessage(bytes);
  }

  // The clock starts on the thread's word, so that waiting for a thread costs a job nothing.
  port.on("message", (notice: Notice) => {
    if (notice.kind === "search") allow(allowance(notice.timeLimit), "search, well past its time limit");
    else if (notice.kind === "begin") allow(READING_SECONDS, "reading its instance");
    else void sendFile();
  });
  try {
    const order: Order = { task, fileKey: file?.key, port: threadPort };
    const outcome = await pool.run(order, { signal: overrun.signal, transferList: [threadPort] as never });
    return failure ?? outcome;
  } catch (error) {
    return failure ?? { error: { code: "crash", message: `the job's thread died: ${failureOf(error).error.message}` } };
  } finally {
    clearTimeout(timer);
    port.removeAllListeners("message").close();
  }
}

export function threadRunner(threads: number): Runner {
  // A new thread's heap starts so small that it is collected in full every few jobs, on a core that another could use.
  setFlagsFromString("--initial-old-space-size=56");
  const pool = new Piscina<Order, Outcome>({
    filename: new URL("./job-worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    stricterFIFO: true,
    recordTiming: false,
    // Otherwise a thread blocks between tasks, and never gets round to freeing their ports.
    atomics: "disabled",
  });
  // A thread that dies between tasks is replaced, and no job is the worse for it.
  pool.on("error", () => undefined);
  return { run: (task, file) => runOn(pool, task, file), close: () => pool.destroy() };
}
