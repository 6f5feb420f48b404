import type { Backend, LpOptions, LpResult, Session } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import type { RunOptions } from "../options.js";
import type { Stats } from "../result.js";
import { Clock } from "./clock.js";

/** Unwinds an algorithm when the run is over. What it has found and proved is already in the `Incumbent`. */
export class Stopped extends Error {}

/** Runs `work` until it ends or is stopped. */
export async function untilStopped(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
}

interface Disposable {
  dispose?(): void;
}

/** The control of one run: its limits, its backend, what it has spent, and what it must free. It knows no norm. */
export class Run {
  readonly clock: Clock;
  readonly backend: Backend;
  private readonly counts = { oracleCalls: 0, lpSolves: 0, budgetCalls: 0 };
  private readonly resources: Set<Disposable> = new Set();

  constructor(options: RunOptions) {
    this.clock = new Clock(options);
    this.backend = options.backend ?? highs;
  }

  get stats(): Stats {
    return { ...this.counts, seconds: this.clock.seconds() };
  }

  count(what: "oracleCalls" | "budgetCalls"): void {
    this.counts[what]++;
  }

  /** Counts the work of a search that was run on this one's behalf. */
  absorb({ oracleCalls, lpSolves }: Stats): void {
    this.counts.oracleCalls += oracleCalls;
    this.counts.lpSolves += lpSolves;
  }

  /** Has `resource` disposed of when the run ends. */
  own<Resource extends Disposable>(resource: Resource): Resource {
    if (resource.dispose) this.resources.add(resource);
    return resource;
  }

  release(resource: Disposable): void {
    if (this.resources.delete(resource)) resource.dispose?.();
  }

  /** Runs `work` until it ends or is stopped, and then frees what it has used. */
  async perform(work: () => Promise<void>): Promise<void> {
    try {
      await untilStopped(work);
    } finally {
      for (const resource of this.resources) this.release(resource);
    }
  }

  /** Throws `Stopped` at a limit. The first call goes ahead whatever the time: on a small input it gives an answer. */
  async checkpoint(): Promise<void> {
    await this.clock.pause();
    const { oracleCalls, lpSolves, budgetCalls } = this.counts;
    if ((oracleCalls + lpSolves + budgetCalls > 0 || this.clock.aborted) && this.clock.expired()) throw new Stopped();
  }

  /** One solve within the limits. A solver may give up before the clock ends, so it is asked why it did. */
  async solve(session: Session, options: LpOptions): Promise<LpResult> {
    const { clock } = this;
    this.counts.lpSolves++;
    const isSlice = (options.timeLimit ?? Infinity) < clock.secondsLeft();
    const result = await session.solve({
      ...options,
      timeLimit: isSlice ? options.timeLimit : clock.secondsLeft(),
      shouldStop: () => clock.expired(),
    });
    const isUnfinished = result.status === "unknown" || result.status === "feasible";
    if ((result.outOfTime && !isSlice) || (isUnfinished && clock.aborted)) clock.noteLimit();
    return result;
  }
}
