import { readInstance, readPluginInstance } from "@minnorm/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";
import { partsOf, zip } from "./workbooks.js";

const changed = (name, from, to) => SAMPLES[name][0].replace(from, to);
const CLUSTERING = { problem: "clustering" };

describe("orlib-pmed", () => {
  it("takes the last listing of a pair, and forbids pairs that no path joins", async () => {
    const { instance, notes } = await read("pmed");
    expect(instance).toMatchObject({ k: 2, clients: [1, 2, 3, 4], sites: [1, 2, 3, 4] });
    expect(instance.distances[0]).toEqual([0, 5, 9, null]);
    expect(notes).toEqual(["1 edge repeats a pair; the last listing counts."]);
  });

  it("is known by its counts, and agrees with Floyd and Warshall", async () => {
    const node = fc.integer({ min: 1, max: 9 });
    const graphs = fc.array(fc.tuple(node, node, fc.nat(30)), { minLength: 11, maxLength: 25 });
    const agrees = async (edges) => {
      const table = Array.from({ length: 9 }, () => Array(9).fill(Infinity));
      for (const [u, v, length] of edges) table[u - 1][v - 1] = table[v - 1][u - 1] = length;
      for (const via of table.keys()) table[via][via] = 0;
      for (const via of table.keys())
        for (const row of table) for (const to of row.keys()) row[to] = Math.min(row[to], row[via] + table[via][to]);
      const { distances } = await instanceOf([[9, edges.length, 2], ...edges].map((row) => row.join(" ")).join("\n"));
      expect(distances).toEqual(JSON.parse(JSON.stringify(table)));
    };
    await fc.assert(fc.asyncProperty(graphs, agrees), { seed: 1 });
  });
});

it.each([
  ["EUC_2D", "tsplib-euc"],
  ["CEIL_2D", "tsplib-ceil"],
  ["ATT", "tsplib-att"],
  ["GEO", "tsplib-geo"],
])("reads TSPLIB's %s", async (type, metric) => {
  const { points, ...rest } = await instanceOf(changed("tsplib", "EUC_2D", type));
  expect(rest).toEqual({ ...CLUSTERING, metric, clients: [1, 2, 3] });
  expect(points.flat()).toEqual([0, -4, 150, 3, 7, 7]);
});

it("reads SteinLib and PACE 2018 alike", async () => {
  const { instance, lineOf } = await read("stp");
  expect(instance).toMatchObject({ problem: "steiner-tree", terminals: [1, 3], nodes: [1, 2, 3, 4] });
  expect(instance.edges[1]).toEqual({ from: 3, to: 2, cost: 1 });
  expect(lineOf(["terminals", 1])).toBe(15);
  const pace = changed("stp", /^.*?END\n\n/s, "").replace("EOF", "SECTION Tree Decomposition\ns td 1 1 4\nEND\nEOF");
  expect(await instanceOf(pace)).toEqual(instance);
  expect((await read("stp", { problem: "path" })).instance.directed).toBe(false);
});

describe("a table", () => {
  it("gives points by their headings", async () => {
    const plane = (await read("points")).instance;
    expect([plane.metric, plane.clients, plane.points[0]]).toEqual(["euclidean", ["North", "South"], [0.5, 9]]);
    const { instance, notes } = await read("places");
    expect([instance.metric, instance.clients[1], instance.points[1]]).toEqual([
      "geographic",
      "Lisboa",
      [38.722, -9.139],
    ]);
    expect(notes.join()).toMatch(/nothing is read from "people"/);
    const workbook = await zip(
      partsOf({
        Towns: [
          ["Latitude", "Longitude"],
          [48.137, 11.575],
        ],
      }),
    );
    expect(await instanceOf(workbook)).toMatchObject({ points: [[48.137, 11.575]], clients: [1] });
  });

  it("stays a set cover where its sets have places", async () => {
    expect((await instanceOf("station,lat,lon,covers,cost\nNorth,48,11,Docks,4\n")).problem).toBe("set-cover");
  });

  it("gives distances, a row a client", async () => {
    const { distances, clients, sites } = (await read("distances")).instance;
    expect([distances[0], clients, sites]).toEqual([
      [1, null, 3],
      ["Mill", "Farm"],
      ["A", "B", "C"],
    ]);
  });
});

it.each([
  [SAMPLES.pmed[0], {}, /--format orlib-pmed or csv$/, undefined],
  ["9000 1 1\n1 2 3\n", { format: "orlib-pmed" }, /the limit is/, 1],
  ["2 1 1\n1 2 -3\n", { format: "orlib-pmed" }, /from 0 to/, 2],
  [changed("tsplib", "EUC_2D", "EXPLICIT"), {}, /"EXPLICIT" is not read; use EUC_2D, CEIL_2D, ATT or GEO/, 5],
  [changed("tsplib", "3 7 7\n", ""), {}, /cut short/, 4],
  [changed("stp", "E 3 2 1", "A 3 2 1"), {}, /only undirected/, 10],
  [changed("stp", "T 3", "T 5"), {}, /from 1 to 4/, 15],
  [changed("stp", "EOF", "SECTION MaximumDegrees\nEND"), {}, /no part of a plain/, 17],
  [changed("stp", "END\nEOF\n", ""), {}, /no "END"/, 12],
  ["lat,lon\n120,30\n", {}, /"120" in column 1 is no latitude/, 2],
  ["name,east,north\nA,1,2\nB,3,4\nC,5,6\n", CLUSTERING, /coordinates, or the distances/, 1],
  ["from,to,cost\na,b,1\na,b,2\n", CLUSTERING, /two distances/, undefined],
  ['{"problem": "clustering", "k": 1}', {}, /either "distances" or "points"/, undefined],
])("refuses %j", expectRefusal);

it("leaves the fields of a plugin's instance unchecked, and other input unread", async () => {
  const text = '{"problem": "team", "version": 1,\n"size": 2}';
  const { instance, lineOf } = await readPluginInstance(text, ["team"]);
  expect([instance, lineOf(["size"])]).toEqual([{ problem: "team", size: 2 }, 2]);
  for (const name of ["json", "matrix"]) expect(await readPluginInstance(SAMPLES[name][0], ["team"])).toBeUndefined();
  await expect(readPluginInstance(text, ["team"], { problem: "path" })).rejects.toThrow(/cannot be read as/);
  await expect(readInstance(text)).rejects.toThrow(/needs its --plugin/);
});

describe("clients with people", () => {
  const read = (text, options) => readInstance(text, { problem: "clustering", ...options });

  it.each([
    ["points", "name,x,y,pop\nA,0,0,7\nB,3,4,0"],
    ["a matrix", "town,pop,S,T,U\nA,7,1,2,3\nB,0,4,5,6"],
    ["a list", "from,to,km,pop\nA,S,1,7\nB,S,2,0\nA,T,3,\nB,T,4,0"],
  ])("come from the named column of %s, which a note suggests", async (_, text) => {
    const options = text.startsWith("from") ? { cost: "km" } : {};
    expect((await read(text, { ...options, weightColumn: "pop" })).instance).toMatchObject({
      clients: ["A", "B"],
      weights: [7, 0],
    });
    const { instance, notes } = await read(text, options);
    expect([instance.weights, notes.at(-1)]).toEqual([undefined, expect.stringContaining('--weight-column "pop"')]);
  });

  it.each([
    ["name,x,y,pop\nA,0,0,7\nB,3,4,", {}, /line 3: the cell under "pop" is empty; write 0/],
    ["name,x,y,pop\nA,0,0,-7", {}, /line 2: "pop" is -7; give 0 or more/],
    ["from,to,km,pop\nA,S,1,7\nA,T,3,8", {}, /line 3: "A" has another "pop" than on line 2/],
    ["from,to,km,pop\nA,S,1,7", { problem: "path" }, /path has no clients to weigh/],
  ])("%j is refused", (text, options, message) =>
    expect(read(text, { weightColumn: "pop", ...options })).rejects.toThrow(message),
  );

  it.each([
    ["loc", "[-72.5, 42.25]", {}],
    ["geometry", "POINT (-72.5 42.25)", {}],
    ["Lat/Long", "42.25, -72.5", {}],
    ["Location", "(42.25, -72.5)", { layout: "lat-lon" }],
  ])("%s may hold both coordinates, as %s", async (heading, cell, options) => {
    const { instance } = await read(`name,${heading}\nA,"${cell}"`, options);
    expect(instance).toMatchObject({ points: [[42.25, -72.5]], metric: "geographic", clients: ["A"] });
  });

  it("a row of capacities limits the sites", async () => {
    const { instance } = await read("town,pop,S,T,U\nA,7,1,2,3\nB,2,4,5,6\nCapacity,,8,9.5,2", { weightColumn: "pop" });
    expect(instance).toMatchObject({ weights: [7, 2], capacities: [8, 9.5, 2], clients: ["A", "B"] });
  });

  it("two coordinates in no known order are not guessed", () =>
    expect(read('name,Location\nA,"(48.1, 11.6)"')).rejects.toThrow(/give --layout lat-lon or lon-lat/));

  it("the ordered-median and the capacitated files are read", async () => {
    expect((await readInstance(SAMPLES.domp[0])).instance).toMatchObject({
      k: 1,
      distances: [
        [1, 4],
        [5, 2],
      ],
    });
    const { instance } = await readInstance(SAMPLES.pmedcap[0]);
    expect(instance).toMatchObject({
      k: 1,
      capacities: 9,
      demands: [3, 4],
      distances: [
        [0, 2],
        [2, 0],
      ],
    });
  });
});
