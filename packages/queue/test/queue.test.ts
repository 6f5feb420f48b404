import { describe, expect, it } from "vitest";
import { LostJobError, openBatch, QueueError, startWorker } from "../src/index.js";
import { StoredFiles } from "../src/stored-files.js";
import { Turns } from "../src/turns.js";
import { freePort, listening, PASSWORD, skipRedis, startRedis, until, urlOf } from "./redis.js";

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
const echo = async (data) => data;

describe.skipIf(skipRedis).concurrent("over Redis", () => {
  it("keeps two batches apart, sends a file once, and leaves nothing", async (test) => {
    const { url, leftovers } = await startRedis(test);
    const handle = async (index, file) => (await file.read())[index];
    const workers = await Promise.all([1, 3].map((concurrency) => startWorker(url, handle, { concurrency })));
    const indices = [...Array(100).keys()];
    await Promise.all(
      [0, 100].map(async (offset) => {
        const batch = await openBatch(url);
        const bytes = indices.map((index) => index + offset);
        let reads = 0;
        const read = async () => {
          reads++;
          return Uint8Array.from([255, ...bytes]).subarray(1);
        };
        expect(await Promise.all(indices.map((index) => batch.run(index, { key: "same", read })))).toEqual(bytes);
        expect(reads).toBe(1);
        await batch.close();
      }),
    );
    await Promise.all(workers.map((worker) => worker.close()));
    expect(await leftovers()).toEqual([]);
  });

  it("fails only the job whose handler or file fails", async (test) => {
    const { url } = await startRedis(test);
    const worker = await startWorker(url, async (number) => 10n / BigInt(number) > 1);
    const batch = await openBatch(url);
    await expect(batch.run(0)).rejects.toThrow(LostJobError);
    await expect(batch.run(1, { key: "a", read: () => Promise.reject(new Error("gone")) })).rejects.toThrow("gone");
    expect(await batch.run(2)).toBe(true);
    await Promise.all([batch.close(), worker.close()]);
  });

  it("takes back the waiting jobs of a batch that closes", async (test) => {
    const { url, leftovers } = await startRedis(test);
    const batch = await openBatch(url);
    const answer = batch.run(1, { key: "a", read: async () => Uint8Array.of(1) }).catch(echo);
    await until(async () => (await leftovers()).length === 2);
    await batch.close();
    expect(await answer).toBeInstanceOf(QueueError);
    expect(await leftovers()).toEqual([]);
  });

  it("drops the jobs of a batch that has expired, and tells its owner", async (test) => {
    const { url, client, leftovers } = await startRedis(test);
    const batch = await openBatch(url);
    const answer = batch.run(1).catch(echo);
    const [key] = await client.keys("*:files");
    expect(await client.ttl(key)).toBeGreaterThan(0);
    await client.del(key);
    const handled = [];
    const worker = await startWorker(url, async (data) => handled.push(data));
    expect((await answer).message).toMatch(/the batch was deleted/);
    expect([handled, await leftovers()]).toEqual([[], []]);
    await Promise.all([batch.close(), worker.close()]);
  });

  it("does not wait for a job that has left the queue", async (test) => {
    const { url, client } = await startRedis(test);
    const batch = await openBatch(url);
    const answer = batch.run(1).catch(echo);
    await until(async () => (await client.keys("*jobs*-1")).length === 1);
    await client.del(await client.keys("*jobs*-1"));
    expect((await answer).message).toMatch(/left the queue without an answer/);
    await batch.close();
  });

  it("ends a batch when Redis dies, while the worker waits for its return", async (test) => {
    const first = await startRedis(test);
    const troubles = [];
    let handling = false;
    const handle = async (data) => {
      handling = true;
      await until(() => troubles.length > 0);
      return data;
    };
    const worker = await startWorker(first.url, handle, { onError: (error) => troubles.push(error) });
    const batch = await openBatch(first.url);
    const answer = batch.run(1).catch(echo);
    await until(() => handling);
    await first.stop();
    expect(await answer).toBeInstanceOf(QueueError);
    await expect(batch.run(2)).rejects.toThrow(QueueError);
    await batch.close();
    await until(() => troubles.length > 0);

    const next = await openBatch((await startRedis(test, first.port)).url);
    expect(await next.run(3)).toBe(3);
    await Promise.all([next.close(), worker.close()]);
  });

  it("reports a wrong password or database, and a full Redis", async (test) => {
    const { url, port, client } = await startRedis(test);
    await expect(openBatch(urlOf(port, "other"))).rejects.toThrow(/cannot reach Redis at 127.0.0.1:\d+: WRONGPASS/);
    await expect(openBatch(urlOf(port, ""))).rejects.toThrow(/NOAUTH/);
    await expect(startWorker(`${url}/99`, echo)).rejects.toThrow(/out of range/);
    await client.config("SET", "maxmemory", "1");
    await expect(openBatch(url)).rejects.toThrow(/cannot write to .*maxmemory/);
  });
});

describe.concurrent("an error never shows the password", () => {
  async function messageFor(url) {
    const error = await openBatch(url).catch(echo);
    expect(error).toBeInstanceOf(QueueError);
    expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toMatch(/sesame/);
    return error.message;
  }

  it("of a closed port", async () => expect(await messageFor(urlOf(await freePort()))).toMatch(/ECONNREFUSED/));

  it.each([
    ["is silent", (socket) => socket.resume(), /no answer in 5 s/],
    ["repeats it", (socket) => socket.once("data", () => socket.write(`-ERR what is ${PASSWORD}\r\n`)), /is \*\*\*/],
  ])("of a server that %s", async (_, accept, message) => {
    const server = await listening(accept);
    expect(await messageFor(urlOf(server.port))).toMatch(message);
    await server.close();
  });

  it.each([
    "sesame@127.0.0.1",
    "http://:sesame@127.0.0.1",
    "redis://127.0.0.1:1/sesame@x",
    "redis://:sesame%@127.0.0.1",
  ])("of the URL %s", async (url) => expect(await messageFor(url)).toMatch(/must look like/));
});

it("stores no more than its capacity, and never removes a file in use", async () => {
  const shelf = new Map();
  let most = 0;
  const put = async (field, bytes) => {
    most = Math.max(most, shelf.set(field, bytes[0]).size);
  };
  const files = new StoredFiles({ put, remove: async (field) => shelf.delete(field) }, 3 * 2 ** 16);
  const wanted = Array.from({ length: 60 }, (_, job) => (job * job) % 13);
  const seen = (file) =>
    files.holding({ key: String(file), read: async () => Uint8Array.of(file) }, (field) =>
      pause().then(() => shelf.get(field)),
    );
  for (let round = 0; round < 2; round++) expect(await Promise.all(wanted.map(seen))).toEqual(wanted);
  expect(most).toBe(3);
});

it("gives a task that asks for it a turn alone", async () => {
  const turns = new Turns();
  let running = 0;
  const task = async () => {
    running++;
    await pause();
    return running--;
  };
  const alone = [false, false, true, true, false, false];
  expect(await Promise.all(alone.map((asks) => turns.take(asks, task)))).toEqual([2, 1, 1, 1, 2, 1]);
});
