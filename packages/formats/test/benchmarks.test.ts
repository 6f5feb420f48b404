import { readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const edge = (from, to, cost) => ({ from, to, cost });
const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`;

describe("DIMACS", () => {
  it("reads sp as a path, with untouched nodes", async () => {
    const { instance, lineOf, format } = await read("sp");
    expect(format).toBe("dimacs");
    expect(instance).toEqual({ problem: "path", edges: [edge(1, 2, 7), edge(2, 3, 0)], nodes: [1, 2, 3, 4] });
    expect(lineOf(["edges", 1, "cost"])).toBe(5);
  });

  it("reads max as a cut between its ends", async () => {
    const { instance, lineOf } = await read("max");
    expect(instance).toMatchObject({ problem: "cut", source: 3, target: 2 });
    expect(lineOf(["target"])).toBe(3);
  });

  it("leaves the ends out of a spanning tree", async () => {
    const { instance } = await read("max", { problem: "spanning-tree" });
    expect(Object.keys(instance)).toEqual(["problem", "edges", "nodes"]);
  });

  it("splits the nodes of asn into rows and columns", async () => {
    expect((await read("asn")).instance).toMatchObject({ problem: "assignment", rows: [2, 1], columns: [3, 4, 5] });
  });
});

describe("TNTP", () => {
  it("takes zones from the first thru node, and free-flow time as the cost", async () => {
    const { instance, lineOf } = await read("tntp");
    const edges = [edge(1, 3, 1.5), edge(3, 2, 0)];
    expect(instance).toEqual({ problem: "path", edges, nodes: [1, 2, 3, 4], zones: [1, 2] });
    expect(lineOf(["edges", 1])).toBe(10);
  });

  it.each([
    ["length", [5, 6]],
    ["Lanes", [2, 4]],
    ["Free Flow Time", [1.5, 0]],
  ])("finds the column %s", async (cost, costs) => {
    expect((await read("tntp", { cost })).instance.edges.map((link) => link.cost)).toEqual(costs);
  });
});

it("reads an OR-Library matrix across line breaks", async () => {
  const { instance, lineOf } = await read("orlib");
  expect(instance).toEqual({
    problem: "assignment",
    costs: [
      [1, 2],
      [3, 4],
    ],
    rows: [1, 2],
    columns: [1, 2],
  });
  expect([lineOf(["costs", 1, 0]), lineOf(["costs", 1, 1])]).toEqual([2, 3]);
});

describe("Matrix Market", () => {
  it("mirrors a symmetric matrix, keeps explicit zeros and reports magnitudes", async () => {
    const { instance, notes, lineOf } = await read("coordinate");
    expect(instance).toMatchObject({ edges: [edge(1, 1, 0), edge(3, 1, 0.5), edge(1, 3, 0.5)], rows: [1, 2, 3] });
    expect(notes).toEqual(["Took the magnitude of 1 negative or complex value."]);
    expect(lineOf(["edges", 2])).toBe(5);
  });

  it("reads a symmetric matrix as an undirected graph", async () => {
    const { instance } = await read("coordinate", { problem: "path" });
    expect(instance).toMatchObject({ edges: [edge(1, 1, 0), edge(3, 1, 0.5)], directed: false });
  });

  it.each([
    [market("coordinate pattern general", "1 2 1\n1 2\n"), [edge(1, 2, 1)]],
    [market("coordinate complex hermitian", "2 2 1\n2 1 3 -4\n"), [edge(2, 1, 5), edge(1, 2, 5)]],
  ])("reads %j", async (text, edges) => {
    expect((await instanceOf(text)).edges).toEqual(edges);
  });

  it.each([
    [SAMPLES.array[0], "1,3,0;2,4,6"],
    [market("array integer symmetric", "2 2\n1\n2\n3\n"), "1,2;2,3"],
    [market("array real skew-symmetric", "3 3\n1\n-2\n3\n"), "0,1,2;1,0,3;2,3,0"],
  ])("reads %j column by column", async (text, rows) => {
    expect((await instanceOf(text)).costs.join(";")).toBe(rows);
  });

  it("locates a cell of an array", async () => {
    expect((await readInstance(SAMPLES.array[0])).lineOf(["costs", 0, 1])).toBe(5);
  });
});

it.each([
  ["p sp 2 2\na 1 2 3\n", {}, /declares 2 arcs, but the file has 1/, 1],
  ["p sp 2 1\na 1 3 3\n", {}, /from 1 to 2/, 2],
  ["p sp 2 1\na 1 2 0x10\n", {}, /must be a number/, 2],
  ["p sp 2 1\na 1 2 1e999\n", {}, /too large/, 2],
  ["p max 2 0\nn 1 s\nn 2 s\n", {}, /line 2 already gives the source/, 3],
  ["p asn 2 1\nn 1\na 2 1 3\n", {}, /2 → 1/, 3],
  ["p cnf 2 1\n1 2 0\n", {}, /sp, max, asn, edge, edges, col or td/, 1],
  [SAMPLES.sp[0], { problem: "assignment" }, /--problem path, cut, spanning-tree, .*steiner-tree/, undefined],
  [SAMPLES.sp[0], { cost: "length" }, /--cost applies to json, graphml, tntp, csv and xlsx/, undefined],
  [SAMPLES.tntp[0], { cost: "toll" }, /--cost takes .*"lanes"/, 8],
  [SAMPLES.tntp[0].replace("\t6\t", "\t"), {}, /5 fields, but line 9 has 6/, 10],
  ["2\n1 2 3\n", {}, /As orlib-assign, line 1: the header declares 4 costs/, undefined],
  [market("coordinate real symmetric", "2 2 2\n2 1 1\n1 2 1\n"), {}, /line 3 already gives/, 4],
  [market("coordinate real symmetric", "2 3 0\n"), {}, /must be square/, 2],
  ["20 100\n1 2 3 4 5\n6 7\n", {}, /fit no format.*orlib-scp, line 3: the file ends/, undefined],
  ["Dear reader", {}, /--format csv, dimacs, etc, graphml, json, lp, mps, mtx, orlib-assign, /, undefined],
  ["p sp 9000000000 1\n", {}, /limit is 5,000,000 nodes/, 1],
  [SAMPLES.tntp[0].replace("\t4\n", "\t9000000000\n"), {}, /limit/, 2],
  ["3000000000\n1 2\n", { format: "orlib-assign" }, /limit/, 1],
  [market("array real general", "1000000 1000000\n"), {}, /limit/, 2],
  [market("coordinate real general", "9000000000 1 1\n"), {}, /limit/, 2],
])("refuses %j with %j", expectRefusal);
