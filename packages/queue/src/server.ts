// Connections to Redis, and errors about it that are safe to print.
import type { ChainableCommander, Redis, RedisOptions } from "ioredis";
import { QueueError } from "./errors.js";
import { PingingRedis } from "./pinging-redis.js";

const CONNECT_SECONDS = 5;
const RECONNECT_MILLISECONDS = 1000;

function parseUrl(text: string): RedisOptions {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    // With a bare / ? or # in the password, part of it would pass for the host, and be printed.
    if (/^rediss?:$/.test(protocol) && hostname && /^\/?\d*$/.test(pathname + search + hash)) {
      const host = hostname.replace(/^\[|\]$/g, "");
      return {
        host,
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username),
        password: decodeURIComponent(password),
        tls: protocol === "rediss:" ? { servername: /^[\d.]+$|:/.test(host) ? undefined : host } : undefined,
      };
    }
  } catch {
    // The parser's own error holds the whole URL.
  }
  throw new QueueError(
    "the Redis URL must look like redis://user:password@host:6379/0, or rediss:// for TLS; " +
      "only the host is required, and signs in the password are percent-encoded",
  );
}

export class Server {
  /** The host and port. */
  readonly address: string;
  private readonly options: RedisOptions;

  constructor(url: string) {
    this.options = parseUrl(url);
    this.address = `${this.options.host}:${this.options.port}`;
  }

  /** The cause is not kept, because ioredis attaches the failed command, which may be AUTH. */
  failure(what: string, cause: unknown): QueueError {
    if (cause instanceof QueueError) return cause;
    const { message, code } = cause as NodeJS.ErrnoException;
    const reason = message || code || String(cause);
    const { password } = this.options;
    return new QueueError(
      `${what} Redis at ${this.address}: ${password ? reason.replaceAll(password, "***") : reason}`,
    );
  }

  /** The first attempt is the only one. After it, a `lasting` connection is made again whenever it drops. */
  async connect(lasting: boolean, extra: RedisOptions = {}): Promise<Redis> {
    let connected = false;
    const redis = new PingingRedis({
      ...this.options,
      ...extra,
      lazyConnect: true,
      maxRetriesPerRequest: null,
      disconnectTimeout: 100,
      retryStrategy: () => (lasting && connected ? RECONNECT_MILLISECONDS : null),
    });
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_SECONDS} s`)), 1000 * CONNECT_SECONDS);
        redis.on("error", reject).connect().then(resolve, reject);
      });
      await redis.ping();
      connected = true;
      return redis;
    } catch (error) {
      redis.disconnect();
      throw this.failure("cannot reach", error);
    } finally {
      clearTimeout(timer);
    }
  }
}

/** The commands' results. ioredis reports a failed command among them, and does not reject. */
export async function resultsOf(commands: ChainableCommander): Promise<unknown[]> {
  // EXECABORT alone would not say why, such as that Redis is full.
  const results = await commands.exec().catch((error) => Promise.reject(error.previousErrors?.[0] ?? error));
  return (results ?? []).map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}
