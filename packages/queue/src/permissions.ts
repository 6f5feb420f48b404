// BullMQ's worker retries a refused command for ever, so a worker tries each command once before it takes a job.
import type { Redis } from "ioredis";
import { PREFIX, QUEUE } from "./protocol.js";

const KEY = `${PREFIX}:${QUEUE}:probe`;

/** What a worker and BullMQ's scripts send to take, answer and recover a job. The last removes what the others wrote. */
export const WORKER_COMMANDS: readonly (readonly [name: string, ...args: (string | number)[]])[] = [
  ["info", "server"],
  ["eval", "return 0", 0],
  ["evalsha", "0", 0],
  ["bzpopmin", KEY, 0.001],
  ["rpoplpush", KEY, KEY],
  ["xadd", KEY, "*", 0, 0],
  ["xtrim", KEY, "MAXLEN", 0],
  ...["exists", "get", "hgetall", "llen", "scard", "smembers", "zcard", "zpopmin"].map((name) => [name, KEY] as const),
  ...["expire", "hexists", "hget", "hmget", "rpush", "sadd", "set", "srem"].map((name) => [name, KEY, 0] as const),
  ...["hincrby", "hmset", "hset", "lrange", "lrem", "zadd", "zrange", "zrangebyscore"].map(
    (name) => [name, KEY, 0, 0] as const,
  ),
  ["del", KEY],
];

/** Rejects with Redis's refusal if a command is forbidden to the user, renamed away, or barred on a replica. */
export async function checkWorkerCommands(redis: Redis): Promise<void> {
  // Apart, because without it the others would run one by one, and might leave the key behind.
  await redis.multi({ pipeline: false });
  // Redis refuses a command as it joins the transaction. What it says on running it, such as WRONGTYPE, is no matter.
  const commands = WORKER_COMMANDS.map(([name, ...args]) => redis.call(name, ...args));
  for (const outcome of await Promise.allSettled([...commands, redis.call("exec")])) {
    if (outcome.status === "fulfilled") continue;
    const { message } = outcome.reason as Error;
    // A full Redis aborts the transaction too, but that passes.
    if (!/^OOM|previous errors/.test(message)) throw outcome.reason;
  }
}
