// A solver blocks its thread, so it gets one of its own, and the search stays free to hear Ctrl-C and draw progress.
// Each solution and bound reaches the search as it is found, so the thread can be ended at any moment. It is started
// by the first model, which most instances never need.

import { Worker } from "node:worker_threads";
import { type Backend, MissingSolverError, type Solver, type SolverAnswer, type SolverRequest } from "@minnorm/lp";
import type { Registry } from "../registry.js";
import type { Order, Report, Task, ThreadData } from "./messages.js";

type Listeners = Pick<SolverRequest, "shouldStop" | "onIncumbent" | "onBound">;

interface Call extends Listeners {
  readonly resolve: (answer: SolverAnswer) => void;
  readonly reject: (error: unknown) => void;
}

const POLL_MILLISECONDS = 20;
const STOPPED: SolverAnswer = { status: "stopped" };

class SolverThread {
  private worker: Worker | undefined;
  private readonly stop: Int32Array = new Int32Array(new SharedArrayBuffer(4));
  /** In the order in which the thread takes them. */
  private readonly calls: Map<number, Call> = new Map();
  private lastCall = 0;
  private lastSolver = 0;

  constructor(
    private readonly backend: string,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => this.end(({ resolve }) => resolve(STOPPED)));
  }

  open(): Solver {
    const solver = ++this.lastSolver;
    return {
      solve: (model, { shouldStop, onIncumbent, onBound, ...request }) =>
        this.call(solver, { model, request }, { shouldStop, onIncumbent, onBound }),
      dispose: () => this.worker?.postMessage({ kind: "dispose", solver } satisfies Order),
    };
  }

  async call(solver: number, task?: Task, listeners: Listeners = {}): Promise<SolverAnswer> {
    if (this.signal.aborted) return STOPPED;
    const call = ++this.lastCall;
    this.worker ??= this.start();
    this.worker.postMessage({ kind: "call", call, solver, task } satisfies Order);
    // The timer also keeps the process alive, which the idle thread must not.
    const poll = setInterval(() => {
      if (this.calls.keys().next().value === call && listeners.shouldStop?.()) Atomics.store(this.stop, 0, call);
    }, POLL_MILLISECONDS);
    try {
      return await new Promise((resolve, reject) => this.calls.set(call, { ...listeners, resolve, reject }));
    } finally {
      clearInterval(poll);
      this.calls.delete(call);
    }
  }

  private start(): Worker {
    const workerData: ThreadData = { backend: this.backend, stop: this.stop };
    const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData });
    const fail = (error: unknown): void => this.end(({ reject }) => reject(error));
    worker.on("error", fail).on("message", (report: Report) => {
      try {
        this.receive(report);
      } catch (error) {
        fail(error);
      }
    });
    worker.unref();
    return worker;
  }

  private receive(report: Report): void {
    const call = this.calls.get(report.call);
    if (report.kind === "incumbent") call?.onIncumbent?.(report.values);
    else if (report.kind === "bound") call?.onBound?.(report.bound);
    else if (report.kind === "answer") call?.resolve(report.answer);
    else if (report.kind === "missing") call?.reject(new MissingSolverError(this.backend, report.packageName));
    else call?.reject(report.error);
  }

  private end(settle: (call: Call) => void): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const call of this.calls.values()) settle(call);
    this.calls.clear();
  }
}

/** A backend that is named is opened now, so that a missing solver is reported whether or not it would be needed. */
export async function threadedBackend(
  { backends }: Registry,
  named: string | undefined,
  signal: AbortSignal,
): Promise<Backend> {
  const { name, capabilities } = await backends[named ?? "highs"]();
  const thread = new SolverThread(named ?? "highs", signal);
  if (named) await thread.call(0);
  return { name, capabilities, open: () => thread.open() };
}
