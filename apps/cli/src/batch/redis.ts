// Both ends of a batch over Redis. @minnorm/queue is an optional install, so it is loaded only here, on demand.
import { InputError } from "@minnorm/norms";
import type * as Queue from "@minnorm/queue";
import { isRecord } from "../plugins/shape.js";
import { failureOf, isOutcome, type Runner, type Task } from "./task.js";

async function loadQueue(): Promise<typeof Queue> {
  try {
    return await import("@minnorm/queue");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError("--redis needs a package that is not installed; run: npm install @minnorm/queue");
  }
}

async function connect<Connected>(open: (queue: typeof Queue) => Promise<Connected>): Promise<Connected> {
  const queue = await loadQueue();
  return open(queue).catch((error) => {
    throw error instanceof queue.QueueError ? new InputError(`--redis: ${error.message}`) : error;
  });
}

export function queueRunner(url: string): Promise<Runner & { readonly address: string }> {
  return connect(async ({ openBatch, QueueError }) => {
    const batch = await openBatch(url);
    return {
      address: batch.address,
      close: () => batch.close(),
      async run(task, file) {
        try {
          const answer = await batch.run(task, file);
          return isOutcome(answer) ? answer : failureOf("the worker's answer is not a result");
        } catch (error) {
          if (!(error instanceof QueueError)) return failureOf(error);
          throw new InputError(`--redis: ${error.message.replace(/\.$/, "")}; continue with --resume`);
        }
      },
    };
  });
}

function isTask(data: unknown): data is Task {
  if (!isRecord(data) || typeof data.name !== "string" || !isRecord(data.options)) return false;
  return data.text === undefined || typeof data.text === "string";
}

export function serveQueue(url: string, runner: Runner, options: Queue.WorkerOptions): Promise<Queue.QueueWorker> {
  const handle: Queue.JobHandler = async (data, file) =>
    isTask(data) ? runner.run(data, file) : failureOf(new InputError("this is not a job of minnorm batch"));
  return connect(({ startWorker }) => startWorker(url, handle, options));
}
