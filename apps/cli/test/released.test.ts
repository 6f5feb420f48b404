// The files in released/ were written by, or for, the release e08f3c7. Never change one to make a test pass.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readInstance, readPluginInstance, readResult } from "@minnorm/formats";
import { checkProblem } from "@minnorm/reduction/conformance";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, scratchFiles } from "./binary.js";
import { team } from "./released/plugin.mjs";

const FOLDER = join(ROOT, "apps/cli/test/released");
const scratch = scratchFiles();
const textOf = (file) => readFileSync(join(FOLDER, file), "utf8");
const linesOf = (text) => text.trimEnd().split("\n");
const run = (args, input = "") => minnorm(["--plugin", "./plugin.mjs", ...args], { cwd: FOLDER, input });
const withoutStats = ({ stats: _, ...result }) => result;
const FILES = readdirSync(join(FOLDER, "instances"));

describe.concurrent("what was released", () => {
  it.each(FILES)("the instance and the result %s open whole, and verify", async (file) => {
    const text = textOf(`instances/${file}`);
    const { version: _, ...fields } = JSON.parse(text);
    expect(((await readPluginInstance(text, ["team"])) ?? (await readInstance(text))).instance).toEqual(fields);
    expect(await readResult(textOf(`results/${file}`))).toEqual(JSON.parse(textOf(`results/${file}`)));
    expect(await run(["verify", `instances/${file}`, `results/${file}`])).toMatchObject({ code: 0, stderr: "" });
  });

  it("each instance still gives its result", async () => {
    const jobs = FILES.map((file) => JSON.stringify({ id: file, file: `instances/${file}`, norm: "top:2" }));
    await run(["batch", "-", "--output", scratch("again.jsonl"), "--threads", "1"], jobs.join("\n"));
    const results = linesOf(readFileSync(scratch("again.jsonl"), "utf8")).map((line) => JSON.parse(line));
    expect(results).toMatchObject(FILES.map((file) => withoutStats(JSON.parse(textOf(`results/${file}`)))));
  });

  it("the batch gives its results again, and resumes from them", async () => {
    const stored = linesOf(textOf("results.jsonl"));
    // Notes are prose, and may be reworded.
    const expected = stored
      .map((line) => withoutStats(JSON.parse(line)))
      .map((result) => (result.notes ? { ...result, notes: result.notes.map(() => expect.any(String)) } : result));
    writeFileSync(scratch("resumed.jsonl"), `${stored.slice(0, 9).join("\n")}\n`);
    for (const [output, ...flags] of [["fresh.jsonl"], ["resumed.jsonl", "--resume"]]) {
      await run(["batch", "jobs.jsonl", "--output", scratch(output), "--threads", "1", ...flags]);
      const results = linesOf(readFileSync(scratch(output), "utf8")).map((line) => JSON.parse(line));
      expect(results.toSorted((a, b) => order(a) - order(b))).toMatchObject(expected);
    }
    function order({ id }) {
      return expected.findIndex((result) => result.id === id);
    }
  });

  it.each(Object.entries(JSON.parse(textOf("flags.json"))))("%s keeps its flags", async (command, flags) => {
    const { stdout } = await minnorm(["help", command]);
    const present = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+(?: <)?)/gm)].map(([, flag]) => flag);
    expect(present).toEqual(expect.arrayContaining(flags));
  });

  it("a plugin keeps a name that a built-in problem now has too", async () => {
    const source = `import { team } from "${new URL("released/plugin.mjs", import.meta.url)}";
      export default { problems: { pairing: (instance) => ({ ...team(instance), name: "pairing" }) } };`;
    writeFileSync(scratch("pairing.mjs"), source);
    const input = '{"problem": "pairing", "wages": [4, 9, 2], "size": 2}';
    const { stdout } = await minnorm(["--plugin", scratch("pairing.mjs"), "solve", "-"], { input });
    expect(stdout).toContain("sum = 6, optimal");
  });

  it("a third party's oracle conforms", async () => {
    await expect(checkProblem(team({ wages: [4, 9, 2, 7, 5, 5], size: 3 }))).resolves.toBeUndefined();
  });
});
