import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { until } from "../../../packages/queue/test/redis.js";
import { JobReader } from "../src/batch/jobs.js";
import { linesOf } from "../src/batch/lines.js";
import { JobFields } from "../src/batch/options.js";
import { ResultFile } from "../src/batch/results.js";
import { BUILT_IN } from "../src/registry.js";
import { answersIn, COMMUTES, linesIn, named, start, verdictsIn, writeJobs } from "./batches.js";
import { minnorm, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();

async function jobsOf(bytes, defaults = {}) {
  const reader = new JobReader("/jobs", defaults, new JobFields(BUILT_IN));
  const jobs = [];
  // One byte at a time, so that every line and character is split between chunks.
  for await (const line of linesOf([...Buffer.from(bytes)].map((byte) => Buffer.of(byte)))) {
    jobs.push(reader.read(line));
  }
  return jobs.filter(Boolean);
}

describe("a job file", () => {
  it.each([
    ["{", null, /not valid JSON/],
    ["[1]", null, /a job is an object/],
    [Buffer.of(0xff), null, /not UTF-8/],
    ...['{"file":"a"}', '{"id":""}', '{"id":1.5}', '{"id":9007199254740993}'].map((line) => [line, null, /an "id"/]),
    ['{"id":1}', 1, /either a "file" or an "instance"/],
    ['{"id":1,"file":"a","instance":{}}', 1, /not both/],
    ['{"id":1,"file":3}', 1, /must be a path/],
    ['{"id":1,"file":"a","time-limit":1}', 1, /Did you mean timeLimit/],
    ['{"id":1,"file":"a","timeLimit":-1}', 1, /"timeLimit" is invalid/],
    ['{"id":1,"file":"a","maximize":"no"}', 1, /true or false/],
    ['{"id":1,"file":"a","norm":["max"]}', 1, /a string or a number/],
    ['{"id":1,"instance":{"costs":[[1e999]]}}', 1, /beyond/],
    ...["plugin", "output", "__proto__"].map((field) => [`{"id":1,"file":"a","${field}":"x"}`, 1, /has no field/]),
  ])("refuses %s", async (line, id, message) => {
    const error = { code: "bad-input", message: expect.stringMatching(message) };
    expect(await jobsOf(line)).toEqual([{ id, line: 1, error }]);
  });

  it("may have a byte-order mark, blank lines and CRLF, but no id twice", async () => {
    const lines = ['\ufeff{"id":"é","file":"a"}', "", '{"id":1,"file":"a"}', '{"id":"1","file":"a"}'];
    expect(await jobsOf(lines.join("\r\n"))).toMatchObject([
      { id: "é", line: 1 },
      { id: 1, line: 3 },
      { id: null, line: 4, error: { message: expect.stringContaining("taken by line 3") } },
    ]);
  });

  it("overrides and unsets the defaults", async () => {
    const defaults = { norm: "max", from: "a", undirected: true, cost: "km" };
    const lines = '{"id":1,"file":"a","instance":2,"from":7,"norm":null,"undirected":false}\n{"id":2,"instance":{}}';
    expect((await jobsOf(lines, defaults)).map(({ task }) => task.options)).toEqual([
      { from: "7", cost: "km", instance: "2" },
      { norm: "max", from: "a", undirected: true },
    ]);
  });
});

describe("a result file", () => {
  const jobs = [1, "ü\u2028", null].map((id, index) => ({ id, line: index + 1 }));
  async function complete(file) {
    const results = await ResultFile.open(file, true);
    for (const job of jobs) {
      if (!results.recall(job)) results.append(job, job.id ? { status: "optimal" } : { error: { message: "bad" } });
    }
    results.close();
    return readFileSync(file);
  }

  it("is completed alike wherever it was cut", async () => {
    const file = scratch("cut.jsonl");
    const whole = await complete(file);
    expect(linesIn(file)).toHaveLength(3);
    for (let size = 0; size <= whole.length; size++) {
      for (const zeros of [0, 40]) {
        writeFileSync(file, Buffer.concat([whole.subarray(0, size), Buffer.alloc(zeros)]));
        expect(String(await complete(file)), `${size} bytes`).toBe(String(whole));
      }
    }
  });

  it.each(["my notes", '{"id":1,"file":"a"}', '{"id":1,"sta\n{"id":2'])(
    "is left alone if it holds %j",
    async (text) => {
      const file = scratch("foreign.jsonl");
      writeFileSync(file, text);
      await expect(complete(file)).rejects.toThrow(/line 1 is not an answer/);
      expect(readFileSync(file, "utf8")).toBe(text);
    },
  );

  it("is not written by two runs at once", async () => {
    const results = await ResultFile.open(scratch("shared.jsonl"), false);
    appendFileSync(scratch("shared.jsonl"), '{"id":1,"status":"optimal"}\n');
    expect(() => results.append(jobs[0], { status: "optimal" })).toThrow(/another process/);
    results.close();
  });
});

describe.concurrent("minnorm batch", () => {
  it("answers as solve does, and a job that is bad, crashes or hangs spoils no other", async (test) => {
    copyFileSync(COMMUTES, scratch("beside.csv"));
    const output = scratch("mixed-out.jsonl");
    const jobs = writeJobs(scratch("mixed.jsonl"), [
      { ...named("HANG"), timeLimit: 0.1 },
      { id: "default", file: "beside.csv" },
      named("CRASH"),
      { id: "milp", file: "beside.csv", norm: "sum", method: "milp", timeLimit: "inf" },
      { id: "misread", file: "beside.csv", format: "tntp" },
      "not JSON",
      { id: "absent", file: "absent.csv" },
      { id: "infeasible", instance: { problem: "assignment", costs: [[null]] } },
      named("inline"),
    ]);
    const run = await start(test, ["batch", jobs, "--output", output, "--norm", "top:3", "--threads", "2"]).ended;
    expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("9 jobs answered, 5 errors.") });
    expect(verdictsIn(output)).toEqual({
      ...{ HANG: "timeout", CRASH: "crash", misread: "bad-input", "line 6": "bad-input", absent: "bad-input" },
      ...{ default: 92, milp: 160, infeasible: null, inline: 3 },
    });
    const { stats: _, ...solved } = await resultOf("solve examples/commutes.csv --norm top:3");
    expect(answersIn(output).find(({ id }) => id === "default")).toMatchObject(solved);
  });

  it("streams its jobs, reads a file once, and resumes after Ctrl-C", async (test) => {
    const [file, output] = [scratch("once.csv"), scratch("streamed.jsonl")];
    const jobs = ["sum", "max", "top:3"].map((norm) => `${JSON.stringify({ id: norm, file, norm })}\n`);
    const args = ["batch", "-", "--output", output, "--threads", "1"];
    copyFileSync(COMMUTES, file);
    const { child, ended } = start(test, args);
    for (const count of [1, 2]) {
      child.stdin.write(jobs[count - 1]);
      await until(() => linesIn(output).length === count);
      writeFileSync(file, "");
    }
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ code: 3, stderr: expect.stringContaining("--resume") });

    copyFileSync(COMMUTES, file);
    appendFileSync(output, '{"id":"top:3","vers');
    const before = readFileSync(output, "utf8");
    expect(await minnorm(args)).toMatchObject({ code: 2, stderr: expect.stringContaining("it exists") });
    expect(readFileSync(output, "utf8")).toBe(before);
    const resumed = await minnorm([...args, "--resume"], { input: jobs.join("") });
    expect(resumed).toMatchObject({ code: 0, stderr: expect.stringContaining("2 from an earlier run") });
    expect(answersIn(output).map(({ value }) => value)).toEqual([38, 160, 92]);
  });

  it("says how to install the queue, and writes nothing", async () => {
    const hook = `export const resolve = (name, context, next) => next(name.replace("@minnorm/queue", "absent"), context);`;
    const preload = `import { register } from "node:module"; register(${JSON.stringify(`data:text/javascript,${hook}`)});`;
    const output = scratch("never.jsonl");
    const run = await minnorm(["batch", "-", "--output", output, "--redis", "unused"], { preload });
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining("npm install @minnorm/queue") });
    expect(existsSync(output)).toBe(false);
  });
});
