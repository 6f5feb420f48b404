// What a problem gets from its definition alone, whether it is built in or a plugin's.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CATALOGUE } from "@minnorm/catalogue";
import { readInstance } from "@minnorm/formats";
import { solve } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { describe, expect, it } from "vitest";
import { minnorm, ROOT, scratchFiles } from "./binary.js";

const scratch = scratchFiles();
const urlOf = (file) => pathToFileURL(join(ROOT, file));
const pluginWith = (setting) => `
  import { parseNumber, schema } from "${urlOf("packages/reduction/dist/definition/index.js")}";
  import { team } from "${urlOf("apps/cli/test/released/plugin.mjs")}";
  export default { definitions: [{
    name: "team",
    description: "some of the people",
    forms: [{ wages: schema.list(schema.number), size: schema.settable(schema.whole) }],
    settings: [{ name: "${setting}", field: "size", label: "Size", help: "how many", argument: "n", parse: parseNumber }],
    from: { items: ({ items }) => ({ wages: items.map(({ cost }) => cost) }) },
    generator: { unit: "people", generate: (size) => ({ size: 2, wages: [...Array(size).keys()] }) },
    load: async () => team,
  }] };`;
for (const setting of ["teamSize", "norm", "partial"]) writeFileSync(scratch(`${setting}.mjs`), pluginWith(setting));
const run = (args, input = "", setting = "teamSize") =>
  minnorm(["--plugin", scratch(`${setting}.mjs`), ...args.split(" ")], { input });

describe.concurrent("a plugin's definition", () => {
  it("gives it tables and a flag", async () => {
    const { stdout } = await run("solve examples/suppliers.csv --problem team --team-size 2");
    expect(stdout).toMatch(/team, among 6 elements.*sum = 50, optimal/s);
  });

  it("gives it generate, a JSON Schema, and fields in a batch", async () => {
    const instance = JSON.parse((await run("generate team --size 5")).stdout);
    await run(`batch - --threads 1 --output ${scratch("out.jsonl")}`, JSON.stringify({ id: 1, instance, teamSize: 4 }));
    expect(JSON.parse(readFileSync(scratch("out.jsonl"), "utf8"))).toMatchObject({ problem: "team", value: 6 });
    expect((await run("schema instance")).stdout).toMatch(/"wages"/);
  });

  it.each([
    ["teamSize", '{"problem": "team",\n"wages": ["4"]}', /line 2: "wages\[0\]" must be a finite number/],
    ["teamSize", '{"problem": "team", "wages": [4]}', /a team needs a size; give --team-size/],
    ["norm", "", /a plugin has a setting --norm, which is a flag of minnorm's own/],
    ["partial", "", /--partial is a switch for only one of assignment and team/],
  ])("with the setting %s, refuses %j", async (setting, input, message) => {
    expect(await run("solve -", input, setting)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

it.each(CATALOGUE.filter(({ generator }) => generator))(
  "$name reads, solves and words what it generates",
  async (definition) => {
    const generated = { problem: definition.name, ...definition.generator.generate(7, seededRandom(1)) };
    const { instance } = await readInstance(JSON.stringify(generated));
    const problem = await (await definition.load())(instance);
    const { status, selected } = await solve(problem, "top:2");
    const { elementCount, element, headings } = definition.present(instance);
    expect([status, elementCount]).toEqual(["optimal", problem.costs.length]);
    for (const chosen of selected) {
      const { names, costPath } = element(chosen);
      expect(names).toHaveLength(headings.length);
      if (costPath) expect(costPath.reduce((part, key) => part[key], instance)).toBe(problem.costs[chosen]);
    }
  },
);

describe("a pairing from a table", () => {
  const pairsIn = async (text) => {
    const { instance } = await readInstance(text, { problem: "pairing" });
    const create = await CATALOGUE.find(({ name }) => name === "pairing").load();
    return (await solve(create(instance), "max")).solution.pairs.map(({ from, to }) => `${from}${to}`);
  };

  it.each([
    [",a,b,c,d\na,-,1,4,5\nb,1,-,6,3\nc,4,6,-,9\nd,5,3,9,-", ["ac", "bd"]],
    [",d,c,b,a\na,5,4,1,0\nb,3,6,0,1\nc,9,0,6,4\nd,0,9,3,5", ["ac", "bd"]],
    [",a,b,c,d\na,,1,4,5\nb,,,6,3\nc,,,,9\nd,,,,", ["ac", "bd"]],
    [",a,b,c,d\na,0,,,\nb,1,0,,\nc,4,6,0,\nd,5,3,9,0", ["ac", "bd"]],
    ["0,1,4,5\n1,0,6,3\n4,6,0,9\n5,3,9,0", ["13", "24"]],
    ["from,to,cost\na,b,1\nb,a,1\nc,d,9\na,c,4\nb,d,3", ["ac", "bd"]],
    ['{"costs": [[0, 2], [2, 0]]}', ["01"]],
  ])("%j gives %j", async (text, pairs) => {
    expect(await pairsIn(text)).toEqual(pairs);
  });

  it.each([
    [",x,y\na,0,1\nb,1,0", /the row "a" has no column of its name/],
    ["from,to,cost\na,b,1\nb,a,7", /b with a is listed at 1 and at 7/],
    ['{"edges": [{"from": 1, "to": 2, "cost": 1}, {"from": 2, "to": 1, "cost": 7}]}', /listed at 1 and at 7/],
    ["name,x,y\na,0,0\nb,1,1\nc,2,5\nd,3,3", /4 rows and 2 columns states no pairing/],
  ])("%j is refused", async (text, message) => {
    await expect(pairsIn(text)).rejects.toThrow(message);
  });

  it.each([
    [",a,b,c\na,-,1,4\nb,,-,6\nc,,,-", [expect.stringMatching(/filled in from the other/)]],
    ["worker,task,cost\n1,1,1\n1,2,5", [expect.stringMatching(/"1" under "worker" and under "task" is one node/)]],
  ])("%j has the notes %j", async (text, notes) => {
    expect((await readInstance(text, { problem: "pairing" })).notes).toEqual(notes);
  });

  it("is solved on the command line", async () => {
    const { stdout } = await minnorm("solve examples/clubs.csv --problem pairing --norm max");
    expect(stdout).toMatch(/a pairing of 6 nodes.*Harbour +Quay +21.*max = 24, optimal/s);
  });
});
