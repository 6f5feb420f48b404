import { copyFileSync, writeFileSync } from "node:fs";
import { openBatch } from "@minnorm/queue";
import { describe, expect, it } from "vitest";
import { freePort, skipRedis, startRedis, until, urlOf } from "../../../packages/queue/test/redis.js";
import { answersIn, COMMUTES, linesIn, named, start, verdictsIn, writeJobs } from "./batches.js";
import { minnorm, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const workerOn = (url, threads) => ["worker", "--redis", url, "--threads", String(threads), "--lock-time", "2"];

describe.skipIf(skipRedis).concurrent("a batch over Redis", () => {
  it("equals the local run, though a worker and the submitter are killed", async (test) => {
    const { url, client, leftovers } = await startRedis(test);
    copyFileSync(COMMUTES, scratch("costs.csv"));
    const tops = (from) =>
      [...Array(20).keys()].map((i) => ({ id: from + i, file: "costs.csv", norm: `top:${i + 1}` }));
    const [bad, absent] = ["not JSON", { id: "absent", file: "absent.csv" }];
    const list = [...tops(0), bad, named("UNLUCKY"), absent, named("CRASH"), named("SLOW"), ...tops(20)];
    const jobs = writeJobs(scratch("jobs.jsonl"), list);
    const [local, remote] = [scratch("local.jsonl"), scratch("remote.jsonl")];
    const flags = ["--output", remote, "--redis", url, "--max-pending", "4"];

    // The first submitter sees only the start of the jobs, so it is sure to be killed before the end.
    const first = start(test, ["batch", "-", ...flags], { cwd: scratch("") });
    first.child.stdin.write(`${linesIn(jobs).slice(0, 30).join("\n")}\n`);
    await until(async () => (await client.llen("minnorm:jobs-v1:wait")) > 0);
    expect(await client.llen("minnorm:jobs-v1:wait")).toBeLessThanOrEqual(4);
    expect((await start(test, workerOn(url, 1), { env: { UNLUCKY: "1" } }).ended).signal).toBe("SIGKILL");
    expect(verdictsIn(remote)).not.toHaveProperty("UNLUCKY");
    const worker = start(test, workerOn(url, 1));
    await until(() => linesIn(remote).some((line) => line.includes("UNLUCKY")));
    first.child.kill("SIGKILL");
    await first.ended;
    const resumed = await start(test, ["batch", jobs, ...flags, "--resume"]).ended;
    expect(resumed).toMatchObject({ code: 1, stderr: expect.stringContaining("45 jobs answered, 3 errors;") });

    await start(test, ["batch", jobs, "--output", local, "--threads", "1"]).ended;
    expect(answersIn(remote)).toHaveLength(list.length);
    expect(answersIn(remote)).toEqual(answersIn(local));
    worker.child.kill("SIGTERM");
    expect((await worker.ended).code).toBe(0);
    // All that is left is the killed submitter's, and expires.
    for (const key of await leftovers()) expect(await client.ttl(key), key).toBeGreaterThan(0);
  });

  it("gives up on a job that kills its workers, but not on its neighbour", async (test) => {
    const { url, leftovers } = await startRedis(test);
    const output = scratch("poison-out.jsonl");
    const jobs = writeJobs(scratch("poison.jsonl"), ["SLOW", "POISON", "last"].map(named));
    const { ended } = start(test, ["batch", jobs, "--output", output, "--redis", url]);
    let deaths = 0;
    while (deaths < 4 && (await Promise.race([ended, start(test, workerOn(url, 2)).ended])).signal) deaths++;
    expect([deaths, verdictsIn(output)]).toEqual([3, { SLOW: 3, POISON: "crash", last: 3 }]);
    await until(async () => (await leftovers()).length === 0);
  });

  it("has a worker outlast a hang, and neither read a path nor load code", async (test) => {
    const { url } = await startRedis(test);
    start(test, ["worker", "--redis", url, "--threads", "1"]);
    const batch = await openBatch(url);
    const errorOf = async (data) => (await batch.run(data)).error;
    const inline = (id, options = {}) => ({ name: "x", options, text: JSON.stringify(named(id).instance) });
    const plugin = scratch("plugin.mjs");
    writeFileSync(plugin, "process.exit(9);");

    expect((await errorOf(inline("HANG", { timeLimit: "0.1" }))).code).toBe("timeout");
    expect((await errorOf({ name: COMMUTES, file: COMMUTES, options: {} })).message).toMatch(/the input is empty/);
    expect((await errorOf(inline("a", { file: COMMUTES }))).message).toMatch(/no field "file"/);
    expect((await errorOf(inline("a", { plugin }))).message).toMatch(/no field "plugin"/);
    expect((await errorOf(inline("a", { backend: plugin }))).message).toMatch(/"backend" is invalid/);
    expect((await errorOf(null)).message).toMatch(/not a job/);
    expect(await batch.run(inline("a"))).toMatchObject({ value: 3 });
    await batch.close();
  });

  it("has a worker end at once if its user lacks a command", async (test) => {
    const { url, client } = await startRedis(test);
    await client.acl("SETUSER", "default", "-info");
    const { code, stderr } = await start(test, workerOn(url, 1)).ended;
    expect(code).toBe(2);
    expect(stderr).toMatch(/--redis: a worker cannot use Redis at .*NOPERM.*'info'/);
    expect(stderr).not.toMatch(/Taking jobs/);
  });
});

it.each([["worker"], ["batch", "-", "--output", scratch("none.jsonl")]])(
  "%s says that Redis is away",
  async (...args) => {
    const port = await freePort();
    expect(await minnorm([...args, "--redis", urlOf(port)])).toEqual({
      code: 2,
      stdout: "",
      stderr: `minnorm: --redis: cannot reach Redis at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}\n`,
    });
  },
);
