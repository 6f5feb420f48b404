import { readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const links = ({ edges }) => edges.map(({ from, to }) => `${from}-${to}`);
const costs = (elements) => elements.map(({ cost }) => cost);

describe("a stream of numbers", () => {
  it.each([
    ["orlib", "orlib-assign"],
    ["scp", "orlib-scp"],
    ["rail", "orlib-rail"],
    ["mknap", "orlib-mknap"],
    ["wvc", "wvc-matrix"],
  ])("is known for %s wherever its lines break", async (name, format) => {
    const [text, options] = SAMPLES[name];
    const { instance } = await read(name, { format });
    for (const space of [" ", "\t", "\r\n"]) {
      expect(await readInstance(text.replace(/\s+/g, space), options)).toMatchObject({ format, instance });
    }
  });

  it("lists the formats where several fit, unless the problem settles it", async () => {
    await expectRefusal("1 1\n1 1 1\n", {}, /--format orlib-scp or orlib-rail$/, undefined);
    const table = "2 2\n1 1\n1 1\n1 2\n";
    await expectRefusal(table, {}, /--format orlib-scp, orlib-rail or csv$/, undefined);
    expect((await readInstance(table, { problem: "assignment" })).format).toBe("csv");
  });
});

it("turns the rows of scp into what each column covers", async () => {
  const { instance, lineOf } = await read("scp");
  const sets = [
    { id: 1, cost: 5, covers: [1] },
    { id: 2, cost: 6, covers: [2] },
    { id: 3, cost: 7, covers: [1, 2] },
  ];
  expect(instance).toEqual({ problem: "set-cover", sets, universe: [1, 2] });
  expect(lineOf(["sets", 2, "cost"])).toBe(3);
});

it("keeps a row of rail that no column covers", async () => {
  const { sets, universe } = await instanceOf(SAMPLES.rail[0].replace("3 2", "4 2"));
  expect(sets).toEqual([
    { id: 1, cost: 1, covers: [3, 1] },
    { id: 2, cost: 2, covers: [2] },
  ]);
  expect(universe).toEqual([1, 2, 3, 4]);
});

describe("mknap", () => {
  it("is the cover of what is left out, in exact decimals", async () => {
    const { instance, notes, lineOf } = await read("mknap");
    expect(instance).toMatchObject({ problem: "knapsack-cover", demand: [0.1, 2], dimensions: [1, 2] });
    expect(instance.items[2]).toEqual({ id: 3, cost: 5.1, weights: [0.4, 4] });
    expect(notes.join()).toMatch(/profit is 8.4 less their sum.*7.3 makes that sum 1.1\.$/);
    expect([lineOf(["items", 0, "cost"]), lineOf(["items", 2, "weights", 1])]).toEqual([8, 10]);
  });

  it("demands nothing where all items fit, and needs no flag for a lone problem", async () => {
    const { instance, notes } = await readInstance("1\n1 1 0\n9\n4\n5\n");
    expect(instance.demand).toEqual([0]);
    expect(notes.join()).not.toMatch(/optimum/);
  });
});

describe("a vertex cover", () => {
  it.each([
    ["wvc", [8, 5, 9], ["1-2", "1-3"], /^$/],
    ["edge", [4, 1, 2.5], ["1-2", "3-2"], /1 vertex has no weight/],
    ["td", [1, 1, 1, 1], ["1-2", "2-3", "1-2"], /every vertex costs 1/],
  ])("is read from %s", async (name, weights, edges, note) => {
    const { instance, notes } = await read(name);
    expect([instance.problem, costs(instance.vertices), links(instance)]).toEqual(["vertex-cover", weights, edges]);
    expect(notes.join()).toMatch(note);
  });

  it("locates a weight", async () => {
    expect((await read("edge")).lineOf(["vertices", 2, "cost"])).toBe(4);
  });
});

it.each(["jsonSets", "jsonVertices", "jsonIntervals", "jsonItems"])("knows %s by its fields", async (name) => {
  const { problem, ...fields } = (await read(name)).instance;
  expect(fields).toEqual(JSON.parse(SAMPLES[name][0]));
  expect(await instanceOf(JSON.stringify({ problem, ...fields }))).toEqual({ problem, ...fields });
});

it.each([
  [SAMPLES.mknap[0], {}, /2 problems; give --instance with a number from 0 to 1/, undefined],
  [SAMPLES.mknap[0], { instance: 2 }, /from 0 to 1/, undefined],
  [SAMPLES.scp[0], { instance: 0 }, /--instance applies to orlib-mknap/, undefined],
  [SAMPLES.scp[0], { problem: "path" }, /give --problem set-cover/, undefined],
  [SAMPLES.scp[0].replace("2 3\n", "2 2\n"), { format: "orlib-scp" }, /a column must be from 1 to 2/, 4],
  [`${SAMPLES.rail[0]}\n9 9`, { format: "orlib-rail" }, /2 words after the last column/, 5],
  [SAMPLES.rail[0].replace("2 1 2", "2 1 two"), {}, /As orlib-rail, line 3: a row must be a whole number/, undefined],
  ["9000000000 1\n1 1 1\n", { format: "orlib-rail" }, /limit/, 1],
  ["2\n1 1\n0 1\n0 0\n", { format: "wvc-matrix" }, /\(2, 1\) and \(1, 2\) must be equal/, 4],
  ["2\n1 1\n0 2\n2 0\n", { format: "wvc-matrix" }, /0 or 1/, 3],
  ["p edge 2 0\nn 1 3\nv 1 4\n", {}, /line 2 already gives the weight/, 3],
  ["p edge 2 1\ne 1 2 7\n", {}, /expected "e FROM TO"/, 2],
  ["p td 2 2\n1 2\n", {}, /declares 2 edges, but the file has 1/, 1],
  ['{"intervals": [],\n"target": [1]}', {}, /"target" must be two numbers/, 2],
  ['{"sets": [\n{"covers": "a", "cost": 1}]}', {}, /"sets\[0\].covers" must be a list/, 2],
  [SAMPLES.jsonSets[0], { problem: "path" }, /give --problem set-cover/, undefined],
  [SAMPLES.json[0], { problem: "vertex-cover" }, /give --problem path, cut/, undefined],
])("refuses %j with %j", expectRefusal);
