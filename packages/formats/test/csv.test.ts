import { readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read } from "./samples.js";

const PATH = { problem: "path" };

describe("a matrix", () => {
  it("keeps names, counts forbidden pairs and locates cells", async () => {
    const { instance, notes, lineOf } = await read("matrix");
    expect(instance).toMatchObject({ rows: ["Baker", "Driver", "Porter"], columns: ["Café", "Mill, upper"] });
    expect(instance.costs[1]).toEqual([null, 18]);
    expect(notes).toEqual([expect.stringMatching(/^1 pair is forbidden/)]);
    expect(lineOf(["costs", 2, 1])).toBe(4);
  });

  it.each([
    ["1,2\n3,4", {}, "1,2 | 1,2 | 1,2;3,4"],
    ["1 2\n3  4\n", {}, "1,2 | 1,2 | 1,2;3,4"],
    ["1,2,3\n4,5,6\n7,8,9", {}, "1,2,3 | 1,2,3 | 1,2,3;4,5,6;7,8,9"],
    ["A,B\n1,2\n3,4", {}, "1,2 | A,B | 1,2;3,4"],
    ["a,1,2\nb,3,4", {}, "a,b | 1,2 | 1,2;3,4"],
    [",x,y\nx,1,-\ny,INF,4", {}, "x,y | x,y | 1,;,4"],
    [",u,v\na,1,2\nb,3,4", {}, "a,b | u,v | 1,2;3,4"],
    [",0,1\n0,5,6\n1,7,8", {}, "0,1 | 0,1 | 5,6;7,8"],
    ["id,A,B\n007,1,2\n7,3,4", {}, "007,7 | A,B | 1,2;3,4"],
    [",__proto__\nconstructor,1", {}, "constructor | __proto__ | 1"],
    ["a,,\nb,1,2", {}, "a,b | 1,2 | ,;1,2"],
    ["Rota,,,\n,,,\n,,A,B\n,a,1,2\n,,,\n,b,3,4\n", {}, "a,b | A,B | 1,2;3,4"],
    [",5,3\n4,,2\n1,2,", { layout: "matrix" }, "1,2,3 | 1,2,3 | ,5,3;4,,2;1,2,"],
    [",5,3\n4,,2\n1,2,", { layout: "named-matrix" }, "4,1 | 5,3 | ,2;2,"],
    ["1.234;2\n3;4", { decimal: "comma" }, "1,2 | 1,2 | 1234,2;3,4"],
    ["1.234;2,5\n3;4", {}, "1,2 | 1,2 | 1234,2.5;3,4"],
    ['"1,234",2.5\n3,4', {}, "1,2 | 1,2 | 1234,2.5;3,4"],
  ])("reads %j with %j", async (text, options, expected) => {
    const { rows, columns, costs } = await instanceOf(text, options);
    expect(`${rows} | ${columns} | ${costs.join(";")}`).toBe(expected);
  });

  it("says when it skips a column that could have been all forbidden", async () => {
    expect((await readInstance("1,,2\n3,,4")).notes.join()).toMatch(/Skipped 1 empty column/);
  });
});

describe("a list", () => {
  it.each([
    "from,to,cost\n007,b,1.5",
    "007,b,1.5",
    "Weight (km);TARGET;Source\n1,5;b;007",
    "sep=|\nfrom|to|cost\n007|b|1.5",
    'from, to, cost\n "007" , b , 1.5 ,,\n\n',
    "from,\tto,\tcost\n007,\tb,\t1.5",
    "Roads\nExported,today\n\nfrom\tto\tcost\n007\tb\t1.5",
    ",from,to,lanes,cost\n0,007,b,2,1.5",
    "here,there,effort\n007,b,1.5",
  ])("reads %j", async (text) => {
    expect(await instanceOf(text, PATH)).toEqual({ problem: "path", edges: [{ from: "007", to: "b", cost: 1.5 }] });
  });

  it("takes ids and the chosen cost, and names the columns left unused", async () => {
    const { instance, notes } = await readInstance("id,from,to,time,toll\nA1,a,b,3,4", { ...PATH, cost: "Toll" });
    expect(instance.edges).toEqual([{ from: "a", to: "b", cost: 4, id: "A1" }]);
    expect(notes.join()).toMatch(/not from "time"/);
  });

  it("is an assignment under worker and task, where a forbidden pair still declares its names", async () => {
    const { instance, notes } = await readInstance("worker,task,cost\na,p,1\nb,q,x");
    const edges = [{ from: "a", to: "p", cost: 1 }];
    expect(instance).toEqual({ problem: "assignment", edges, rows: ["a", "b"], columns: ["p", "q"] });
    expect(notes.join()).toMatch(/1 pair is forbidden/);
  });

  it("counts the lines inside quoted cells", async () => {
    const { lineOf } = await readInstance('from,to,cost\n"a\nb",c,1\n\nc,d,2', PATH);
    expect(lineOf(["edges", 1, "cost"])).toBe(5);
  });

  it("points out names that look alike", async () => {
    const { notes } = await readInstance("from,to,cost\na,Mill,1\nmill,b,2", PATH);
    expect(notes).toEqual([expect.stringMatching(/"mill" and "Mill" look alike/)]);
  });
});

it.each([
  [
    "from,to,cost\na,b,1",
    {},
    /--problem path, cut, spanning-tree, assignment, .*steiner-tree, vertex-cover/,
    undefined,
  ],
  ["from,to,time,length\na,b,1,2", PATH, /--cost "time" or "length"/, 1],
  ["from,to,cost\na,b,1,5", PATH, /4 cells, but line 1 has 3/, 2],
  ["from,to,cost\na,b,", PATH, /needs a finite cost/, 2],
  ["from,to,cost\na,,1", PATH, /name in column 2 is missing/, 2],
  ['from,to,cost\na,b,1\n"c,d,2\n', PATH, /quote is not closed/, 3],
  ["from,to,cost\n", PATH, /no rows/, 1],
  ["1,2\n3,4", PATH, /from,to,cost/, 1],
  ["1,2\n3,4", { cost: "time" }, /this is a cost matrix/, 1],
  ["1,2\n3,4", { layout: "wide" }, /--layout takes list/, undefined],
  ["1,2\n3\n5,6", {}, /1 cell, but line 1 has 2/, 2],
  ["1,2o\n3,4", {}, /"2o" in column 2 is not a cost/, 1],
  [",A,B\na,1,2\na,3,4", {}, /two rows are called "a"/, 3],
  [",A,B\na,1,2\nTotal,1,5", {}, /"Total" may not hold costs/, 3],
  ["1.234;2\n3;4", {}, /--decimal point for 1.234, or --decimal comma for 1234/, 1],
  ["1,5;2\n3;4.5", {}, /does not fit the decimal comma/, 2],
  [",5,3\n4,,2\n1,2,", {}, /--layout named-matrix .* or matrix/, 1],
  ["nurse,A,B\n101,1,2\n205,3,4", {}, /--layout named-matrix .* or named-columns/, 1],
  ["driver,3,7\ncook,5,6", {}, /--layout named-matrix .* or named-rows/, 1],
  ["1,1,5\n1,2,6\n2,1,7\n2,2,8", {}, /--layout list .* or matrix/, 1],
])("refuses %j with %j", expectRefusal);
