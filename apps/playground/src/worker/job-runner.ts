import type { Job, Report } from "./messages.ts";

/** A job that is no longer wanted gets this long to end, which saves loading the solvers into a new worker. */
const GRACE_MS = 250;

type Listener = (report: Report) => void;

/** Runs jobs in one worker. Only the latest job is heard from. */
export class JobRunner {
  #worker: Worker | undefined;
  #listener: Listener | undefined;
  #waiting: readonly [Job, Listener] | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;

  run(job: Job, listener: Listener): void {
    this.#waiting = [job, listener];
    if (!this.#listener) this.#next();
    else this.#grace ??= setTimeout(() => this.#replaceWorker(), GRACE_MS);
  }

  stop(): void {
    this.#waiting = undefined;
    if (this.#listener) this.#replaceWorker();
  }

  close(): void {
    this.#waiting = undefined;
    this.#replaceWorker();
  }

  #replaceWorker(): void {
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.onerror = null;
      this.#worker.terminate();
    }
    this.#worker = undefined;
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#grace);
    const [job, listener] = this.#waiting ?? [];
    this.#grace = undefined;
    this.#waiting = undefined;
    this.#listener = listener;
    if (!job) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(job);
  }

  #spawn(): Worker {
    const worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Report>): void => {
      if (!this.#waiting) this.#listener?.(data);
      if (data.done) this.#next();
    };
    worker.onerror = (): void => {
      const failure = { message: "the solver could not be loaded, or has crashed; try again, or reload the page" };
      if (!this.#waiting) this.#listener?.({ failure, done: true });
      this.#replaceWorker();
    };
    return worker;
  }
}
