import { DEFAULT_TIME_LIMIT, type RunOptions } from "../options.js";
import type { Limits } from "../oracle.js";

const MILLISECONDS_BETWEEN_PAUSES = 40;
/** In seconds. */
const HARMLESS_OVERSHOOT = 0.03;
const MAX_STOP_EARLY_BY = 0.5;

export class Clock implements Limits {
  private readonly start: number = performance.now();
  private readonly signal: AbortSignal | undefined;
  private lastPause: number = this.start;
  private lastAsked = 0;
  private longestStep = 0;
  private reserve = 0;
  private limitMet: "abort" | "time-limit" | undefined;
  readonly timeLimit: number;

  constructor({ timeLimit = DEFAULT_TIME_LIMIT, signal }: RunOptions) {
    this.timeLimit = timeLimit;
    this.signal = signal;
  }

  get aborted(): boolean {
    return this.signal?.aborted ?? false;
  }

  /** The limit that has cut some work short: every `expired` that says yes does that. */
  get stoppedBy(): "abort" | "time-limit" | undefined {
    return this.limitMet;
  }

  /** For work that gave way to a limit without asking `expired`. */
  noteLimit(): void {
    this.limitMet = this.aborted ? "abort" : "time-limit";
  }

  /** Runs `work` with the time limit brought forward, which leaves these seconds for what follows it. */
  async holdingBack(seconds: number, work: () => Promise<void>): Promise<void> {
    this.reserve = seconds;
    await work().finally(() => {
      this.reserve = 0;
    });
  }

  seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  secondsLeft(): number {
    return Math.max(0, this.timeLimit - this.reserve - this.seconds());
  }

  expired(): boolean {
    const now = this.seconds();
    this.longestStep = Math.max(this.longestStep, now - this.lastAsked);
    this.lastAsked = now;
    // On a huge instance even one pass takes a while, so no step is begun that would end well past the limit.
    const stopEarlyBy = Math.min(this.longestStep - HARMLESS_OVERSHOOT, MAX_STOP_EARLY_BY, this.timeLimit / 3);
    if (!this.aborted && this.timeLimit - this.reserve - now > Math.max(0, stopEarlyBy)) return false;
    this.noteLimit();
    return true;
  }

  async pause(): Promise<void> {
    if (performance.now() - this.lastPause < MILLISECONDS_BETWEEN_PAUSES) return;
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.lastPause = performance.now();
  }
}
