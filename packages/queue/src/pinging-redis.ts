import { Redis, type RedisOptions } from "ioredis";

/** Under 1 s, the shortest `timeout` that Redis can be given. */
const PING_MILLISECONDS = 500;

/** A connection that is never idle, because Redis's `timeout`, and many proxies, close those that are. */
export class PingingRedis extends Redis {
  private pingTimer: NodeJS.Timeout | undefined;

  constructor(options: RedisOptions) {
    super(options);
    this.on("ready", () => this.pingSoon()).on("close", () => clearTimeout(this.pingTimer));
  }

  /** BullMQ waits for jobs on a copy, which idles while the worker is busy. Its `close` hangs if that was dropped. */
  override duplicate(override?: Partial<RedisOptions>): Redis {
    return new PingingRedis({ ...this.options, ...override });
  }

  private pingSoon(): void {
    clearTimeout(this.pingTimer);
    if (this.status !== "ready") return;
    // A failed ping is not reported: the commands that matter will meet the same trouble.
    const again = (): void => this.pingSoon();
    this.pingTimer = setTimeout(() => this.ping().then(again, again), PING_MILLISECONDS).unref();
  }
}
