import { DEFAULT_TIME_LIMIT, type RunOptions } from "../options.js";
import type { Limits } from "../oracle.js";

const MILLISECONDS_BETWEEN_PAUSES = 40;
/** In seconds. */
const HARMLESS_OVERSHOOT = 0.03;
const MOST_HEADWAY = 0.5;

export class Clock implements Limits {
  private readonly start: number = performance.now();
  private readonly signal: AbortSignal | undefined;
  private lastPause: number = this.start;
  private lastAsked = 0;
  private longestStep = 0;
  readonly timeLimit: number;
  /** Seconds held back from the search for a last step. */
  reserve = 0;
  /** The limit that some caller has run into. */
  hit: "abort" | "time-limit" | undefined;

  constructor({ timeLimit = DEFAULT_TIME_LIMIT, signal }: RunOptions) {
    this.timeLimit = timeLimit;
    this.signal = signal;
  }

  get aborted(): boolean {
    return this.signal?.aborted ?? false;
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
    const headway = Math.min(this.longestStep - HARMLESS_OVERSHOOT, MOST_HEADWAY, this.timeLimit / 3);
    if (this.aborted) this.hit = "abort";
    else if (this.timeLimit - this.reserve - now <= Math.max(0, headway)) this.hit = "time-limit";
    else return false;
    return true;
  }

  async pause(): Promise<void> {
    if (performance.now() - this.lastPause < MILLISECONDS_BETWEEN_PAUSES) return;
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.lastPause = performance.now();
  }
}
