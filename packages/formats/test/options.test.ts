import { readInstance } from "@minnorm/formats";
import { expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

it("takes named columns below a title", async () => {
  expect((await read("namedColumns")).instance.edges).toEqual([{ from: "b", to: "a", cost: 1.5, id: "r1" }]);
});

it.each([
  [
    "cost,job,nurse\n3,Ward,Ann\n",
    { fromColumn: "nurse" },
    { problem: "assignment", rows: ["Ann"], columns: ["Ward"] },
  ],
  [
    "code,off,on,bus\nx,9:00,7:30,B1\n",
    { fromColumn: "on", toColumn: "off", nameColumn: "bus" },
    { intervals: [{ id: "B1", start: 27000, end: 32400, cost: 90 }] },
  ],
  ["p,q,r\n1,a,b\n", { problem: "vertex-cover", fromColumn: "q", toColumn: "r" }, { edges: [{ from: "a", to: "b" }] }],
  ["id,covers,code\n1,a,S\n", { nameColumn: "code", cost: "id" }, { sets: [{ id: "S", cost: 1 }] }],
  [
    "cost,iron,code\n2,3,007\n",
    { problem: "knapsack-cover", nameColumn: "code" },
    { items: [{ id: "007", weights: [3] }] },
  ],
  [
    "1,5;2,5\n3,5;4,5\n",
    { delimiter: "semicolon" },
    {
      costs: [
        [1.5, 2.5],
        [3.5, 4.5],
      ],
    },
  ],
  ["worker,a;b;c\nx;y;z,1\n", { delimiter: "," }, { rows: ["x;y;z"], columns: ["a;b;c"] }],
  ['worker, "a, ""b""\nc" ,d\nAnn,1,2\n', {}, { columns: ['a, "b"\nc', "d"] }],
])("reads %j with %j", async (text, options, instance) =>
  expect(await instanceOf(text, options)).toMatchObject(instance),
);

it.each([
  ["a,b,c\nx,y,1\n", { fromColumn: "z" }, /no column is called "z"; --from-column takes "a", "b" or "c"/, 1],
  ["a,b,c\nx,y,1\n", { fromColumn: "a" }, /give --to-column too/, 1],
  ["a,b,c\nx,y,1\n", { fromColumn: "a", toColumn: "A" }, /cannot be both ends/, 1],
  ["source,origin,to,cost\na,b,c,1\n", {}, /pick one with --from-column/, 1],
  [",from,,to,cost\n,a,,b,soon\n", { problem: "path" }, /"soon" in column 5/, 2],
  [SAMPLES.sp[0], { nameColumn: "a" }, /--name-column applies to json, graphml, csv and xlsx/, undefined],
  ["1,2\n", { delimiter: "^" }, /--delimiter takes comma/, undefined],
  [Buffer.from("1,2\n"), { encoding: "klingon" }, /there is no encoding "klingon"/, undefined],
  [Buffer.from("a,b\n\xff,1\n", "latin1"), { encoding: "utf-8" }, /not valid utf-8/, 2],
  ["\x1a", {}, /the input is empty/, undefined],
])("refuses %j with %j", (input, options, message, line) => expectRefusal(input, options, message, line));

it("decodes the stated code page, unless there is a byte-order mark", async () => {
  for (const bytes of [Buffer.from("worker,a\n\xa3\xf3d\x9f,1\n", "latin1"), Buffer.from("\ufeffworker,a\nŁódź,1\n")]) {
    expect(await readInstance(bytes, { encoding: "windows-1250" })).toMatchObject({
      instance: { rows: ["Łódź"] },
      notes: [],
    });
  }
});

it("reads crew tasks and GTFS trips as intervals", async () => {
  expect(await read("csp")).toMatchObject({
    format: "orlib-csp",
    instance: { target: [0, 1500], intervals: [{ id: 1, cost: 60 }, { cost: 1450 }, { cost: 20 }] },
  });
  expect((await read("stopTimes")).instance.intervals).toEqual([
    { id: "007", start: 27180, end: 90600, cost: 1057 },
    { id: "8", start: 32400, end: 36000, cost: 60 },
  ]);
});

it("says so when it takes names from a later column", async () => {
  expect((await readInstance("start,end,remark\n7:00,8:00,checked\n")).notes[0]).toMatch(/^Names come from .*"remark"/);
});
