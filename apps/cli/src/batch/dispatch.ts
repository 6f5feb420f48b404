// Feeds a job file to a runner, no faster than it answers, and writes each answer as it comes.
import type { Job, JobReader } from "./jobs.js";
import type { Line } from "./lines.js";
import type { ResultFile } from "./results.js";
import type { Tally } from "./tally.js";
import type { Outcome, Runner } from "./task.js";

export interface Dispatch {
  readonly lines: AsyncIterable<Line>;
  readonly reader: JobReader;
  readonly runner: Runner;
  readonly results: ResultFile;
  readonly tally: Tally;
  readonly maxPending: number;
  /** Aborted with the first error that ends the batch. Nothing is written after that. */
  readonly stop: AbortController;
}

/** Of the lines of unanswered jobs, which may hold whole instances. */
const MAX_PENDING_BYTES = 256 * 2 ** 20;

export async function dispatch({ lines, reader, runner, results, tally, maxPending, stop }: Dispatch): Promise<void> {
  const pending = { jobs: 0, bytes: 0 };
  let wake: (() => void) | undefined;
  stop.signal.addEventListener("abort", () => wake?.());

  async function waitWhile(condition: () => boolean): Promise<void> {
    while (condition() && !stop.signal.aborted) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    stop.signal.throwIfAborted();
  }

  async function answer(job: Job, size: number): Promise<void> {
    pending.jobs++;
    pending.bytes += size;
    const outcome: Outcome = "task" in job ? await runner.run(job.task, job.file) : job;
    if (stop.signal.aborted) return;
    results.append(job, outcome);
    tally.answered(size, "error" in outcome ? `line ${job.line}: ${outcome.error.message}` : undefined);
    pending.jobs--;
    pending.bytes -= size;
    wake?.();
  }

  for await (const line of lines) {
    const job = reader.read(line);
    if (!job) continue;
    const earlier = results.recall(job);
    if (earlier) tally.recalled(line.size, earlier === "error");
    else answer(job, line.size).catch((error) => stop.abort(error));
    await waitWhile(() => pending.jobs >= maxPending || pending.bytes >= MAX_PENDING_BYTES);
  }
  await waitWhile(() => pending.jobs > 0);
}
