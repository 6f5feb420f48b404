import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const run = (args, input = "") => minnorm(args, { input, cwd: scratch(".") });
function write(name, text) {
  mkdirSync(dirname(scratch(name)), { recursive: true });
  writeFileSync(scratch(name), text);
}

const TEAM = '{"problem": "team",\n"wages": [4, 9, 2], "size": 2}';
write("team.json", TEAM);
write("team.mjs", /## Plugins.*?```js\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/command-line.md"), "utf8"))[1]);
write("node_modules/acme/package.json", '{"name": "acme", "type": "module", "exports": {"import": "./plugin.js"}}');
write(
  "node_modules/acme/plugin.js",
  `import { writeFileSync } from "node:fs";
  import { jslp } from "${pathToFileURL(join(ROOT, "packages/lp/dist/jslp/index.js"))}";
  const open = () => { writeFileSync("opened", ""); return jslp.open(); };
  export default { backends: [{ name: "acme", capabilities: jslp.capabilities, open }] };`,
);

describe.concurrent("a plugin", () => {
  it("has its problem solved, verified, compared and exported", async () => {
    const { stdout } = await run("--plugin ./team.mjs solve team.json --norm max --output pick.json");
    expect(stdout).toMatch(/team, among 3 elements.*#0 +4\n +#2 +2\n.*members: \[0,2\].*max = 4, optimal/s);
    expect((await run("verify team.json pick.json --plugin team.mjs")).stdout).toMatch(/Verified/);
    expect((await run("--plugin team.mjs compare team.json")).stdout).toMatch(/best for sum +\*6 /);
    expect((await run("--plugin team.mjs export team.json")).stdout).toMatch(/4 x0 \+ 9 x1 \+ 2 x2/);
  });

  it("is found by its package's name, and its backend runs on the solver's thread", async () => {
    const plugins = "--plugin acme --plugin team.mjs --plugin ./team.mjs";
    expect((await run(`${plugins} solve team.json --backend acme`)).stdout).toMatch(/sum = 6, optimal/);
    expect(existsSync(scratch("opened"))).toBe(true);
    expect((await run(`${plugins} list`)).stdout).toMatch(/team +from team.mjs.*Backends:.*acme/s);
  });

  it("works in the threads of a batch", async () => {
    write("jobs.jsonl", '{"id": "a", "file": "team.json", "backend": "acme"}\n');
    await run("--plugin acme --plugin team.mjs batch jobs.jsonl --output answers.jsonl");
    expect(readFileSync(scratch("answers.jsonl"), "utf8")).toMatch(/"status":"optimal".*"value":6/);
  });

  it("is not loaded by an instance", async () => {
    write("marker.mjs", 'import { writeFileSync } from "node:fs"; writeFileSync("loaded", "");');
    const { code, stderr } = await run("solve -", '{"problem": "./marker.mjs", "plugin": "./marker.mjs"}');
    expect([code, existsSync(scratch("loaded"))]).toEqual([2, false]);
    expect(stderr).toMatch(/needs its --plugin/);
  });

  const OWN_ERROR = 'Object.assign(new Error("too many"), { name: "InputError", path: ["size"] })';
  it.each([
    ["absent", undefined, /--plugin absent.mjs: not found/],
    ["broken", "{", /--plugin broken.mjs: cannot be loaded/],
    ["typo", "{ problem: {} }", /"problem" is not a field of a plugin/],
    ["clash", "{ problems: { path() {} } }", /the problem path is already built in/],
    ["adapter", '{ backends: [{ name: "a", open() {} }] }', /needs capabilities.precision/],
    ["hollow", "{ problems: { team: () => ({}) } }", /its problem team needs a list of costs/],
    ["strict", `{ problems: { team() { throw ${OWN_ERROR}; } } }`, /team.json: line 2: too many/],
  ])("is reported: %s", async (name, source, message) => {
    if (source) write(`${name}.mjs`, `export default ${source}`);
    const outcome = await run(`--plugin ${name}.mjs solve team.json`);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});
