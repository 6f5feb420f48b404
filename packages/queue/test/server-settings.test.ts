import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { openBatch, startWorker } from "../src/index.js";
import { WORKER_COMMANDS } from "../src/permissions.js";
import { PASSWORD, skipRedis, startRedis, until } from "./redis.js";

const echo = async (data) => data;

describe.skipIf(skipRedis).concurrent("a Redis with settings of its own", () => {
  it("drops idle clients, but not a waiting batch or a busy worker", async (test) => {
    const { url, client } = await startRedis(test);
    await client.config("SET", "timeout", "1");
    let state = "waiting";
    const worker = await startWorker(url, async (data) => {
      state = "held";
      await until(() => state === "released");
      return data;
    });
    const batch = await openBatch(url);
    const first = batch.run(1);
    await until(() => state === "held");
    // This client is the last to fall idle, and so the last to be dropped.
    await once(client.duplicate({ retryStrategy: null }), "end");
    const closed = worker.close();
    const second = batch.run(2);
    state = "released";
    const [answers, next] = await Promise.all([Promise.all([first, second]), startWorker(url, echo)]);
    expect(answers).toEqual([1, 2]);
    await Promise.all([closed, batch.close(), next.close()]);
  });

  it("is searched for lost jobs every few seconds, whatever a worker's lock time", async (test) => {
    const { url, client } = await startRedis(test);
    const worker = await startWorker(url, echo, { lockTime: 3600 });
    // No worker searches while this key lasts.
    await until(() => client.exists("minnorm:jobs-v1:stalled-check"));
    await worker.close();
    expect(await client.pttl("minnorm:jobs-v1:stalled-check")).toBeLessThanOrEqual(5000);
  });

  async function userWith({ client, url }, ...rules) {
    await client.acl("SETUSER", "worker", "reset", "on", `>${PASSWORD}`, ...rules);
    return url.replace("//", "//worker");
  }

  it("starts no worker whose user lacks a command or the keys", async (test) => {
    const redis = await startRedis(test);
    const refusalOf = (url) => startWorker(url, echo).then(() => "it started", String);
    for (const command of ["info", "eval", "evalsha", "bzpopmin", "multi", "exec", "rpush", "xadd", "rpoplpush"]) {
      const url = await userWith(redis, "~*", "+@all", `-${command}`);
      expect(await refusalOf(url)).toMatch(new RegExp(`NOPERM.*'${command}'`));
    }
    expect(await refusalOf(await userWith(redis, "~other:*", "+@all"))).toMatch(/NOPERM.*key/);
    expect(await redis.client.keys("*probe*")).toEqual([]);
  });

  it("needs to grant a worker no more than it checks", async (test) => {
    const redis = await startRedis(test);
    const granted = ["ping", "multi", "exec", ...WORKER_COMMANDS.map(([name]) => name)].map((name) => `+${name}`);
    const troubles = [];
    const url = await userWith(redis, "~minnorm:*", ...granted);
    const worker = await startWorker(url, async (_, file) => (await file.read())[0], {
      onError: (error) => troubles.push(error),
    });
    const batch = await openBatch(redis.url);
    expect(await batch.run(0, { key: "a", read: async () => Uint8Array.of(7) })).toBe(7);
    await worker.close();
    await batch.close();
    expect(troubles).toEqual([]);
  });

  it("starts a worker though it is full, as answering makes room", async (test) => {
    const { url, client } = await startRedis(test);
    await client.config("SET", "maxmemory", "1");
    await (await startWorker(url, echo)).close();
  });
});
