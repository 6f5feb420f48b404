import { readInstance, writeWorkbook } from "@minnorm/formats";
import { expect, it } from "vitest";
import { instanceOf, read, SAMPLES } from "./samples.js";
import { partsOf, zip } from "./workbooks.js";

const edge = (from, to, cost) => ({ from, to, cost });

it("GraphML has keys with defaults, and a direction for each edge", async () => {
  const { instance, lineOf } = await read("graphml");
  expect(instance.edges).toEqual([edge("a", "b & c", 2.5), edge("a", "d", 7), edge("d", "a", 7)]);
  expect(lineOf(["edges", 2])).toBe(7);
});

it("GraphML resolves no entity of its own", async () => {
  const declared = '<!DOCTYPE graphml [<!ENTITY x SYSTEM "absent.txt">]>\n<graphml>';
  const text = SAMPLES.graphml[0].replace("<graphml>", declared).replace("2.5", "&x;");
  await expect(instanceOf(text, { problem: "path" })).rejects.toThrow(/line 7: not valid XML/);
});

it("a node-link graph has its cost chosen by name, and keeps its coordinates", async () => {
  const { instance, coordinates } = await read("nodeLink");
  expect([instance.edges, coordinates.get("2")]).toEqual([[edge(1, 2, 3)], [9, 51]]);
  expect((await read("nodeLink", { cost: "lanes" })).instance.edges[0].cost).toBe(2);
  await expect(instanceOf(SAMPLES.nodeLink[0].replace("lanes", "time"), { problem: "path" })).rejects.toThrow(
    /--cost "dist" or "time"/,
  );
});

it("GeoJSON has the longitude first, and must hold points in degrees", async () => {
  expect((await read("geoJson")).instance).toMatchObject({ points: [[50, 8]], metric: "geographic", clients: ["A"] });
  await expect(instanceOf(SAMPLES.geoJson[0].replace("Point", "Polygon"))).rejects.toThrow(
    /line 2: feature 1 is a "Polygon"/,
  );
  await expect(instanceOf(SAMPLES.geoJson[0].replace("50", "5e6"))).rejects.toThrow(/WGS 84/);
});

it("a routing table gives durations, or distances on request", async () => {
  expect((await read("osrm")).instance.costs).toEqual([
    [1, null],
    [3, 4],
  ]);
  expect((await read("osrm", { cost: "distances" })).instance.costs[1]).toEqual([30, 40]);
});

it("TNTP may number its nodes with gaps", async () => {
  const { nodes, zones } = await instanceOf(SAMPLES.tntp[0].replaceAll("\t3\t", "\t900\t"));
  expect([nodes, zones]).toEqual([
    [1, 2, 900],
    [1, 2],
  ]);
});

it("a workbook may have backslashes in its paths", async () => {
  const parts = Object.entries(
    partsOf({
      Costs: [
        ["who", "a"],
        ["Ann", 3],
      ],
    }),
  );
  const bytes = await zip(Object.fromEntries(parts.map(([path, text]) => [path.replaceAll("/", "\\"), text])));
  expect((await readInstance(bytes)).instance.costs).toEqual([[3]]);
});

it("a workbook that is written keeps a formula as text", async () => {
  const { instance } = await readInstance(
    await writeWorkbook([
      ["who", "a"],
      ["=1+1", 3],
    ]),
  );
  expect(instance).toMatchObject({ rows: ["=1+1"], costs: [[3]] });
});
