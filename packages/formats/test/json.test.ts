import { readInstance } from "@minnorm/formats";
import { expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const [PATH] = SAMPLES.json;

it("reads an instance as it is, and locates its fields", async () => {
  const { instance, lineOf } = await read("json");
  expect(instance).toEqual(JSON.parse(PATH));
  expect([["target"], ["edges", 1, "cost"], ["zones"]].map(lineOf)).toEqual([4, 7, undefined]);
});

it("knows a matrix for an assignment", async () => {
  expect(await instanceOf('{"version": 1, "costs": [[1, null]]}')).toEqual({
    problem: "assignment",
    costs: [[1, null]],
  });
});

it("says which fields another problem leaves unused", async () => {
  const { instance, notes } = await readInstance(PATH, { problem: "spanning-tree" });
  expect(Object.keys(instance)).toEqual(["problem", "edges"]);
  expect(notes.join()).toMatch(/"source" or "target"/);
});

it("reports only the first of very many faults", async () => {
  const edges = Array(100_000).fill({ from: 1, to: 2, weight: 3 });
  await expectRefusal(JSON.stringify({ problem: "cut", edges }), {}, /"edges\[0\].weight" is not a field/, 1);
});

it.each([
  ['{"costs": [[1]],\n"maximise": true}', {}, /"maximise" is not a field; use .*maximize/, 2],
  ['{"costs": [[1]], "__proto__": {}}', {}, /"__proto__" is not a field/, 1],
  ['{"version": 2, "novel": 1}', {}, /version 2.*upgrade/, 1],
  ['{"costs": [[1],\n["2"]]}', {}, /"costs\[1\]\[0\]" must be a finite number, but is the text "2"/, 2],
  ['{"costs": [[1e999]]}', {}, /finite number/, 1],
  ['{"costs": [[1]],\n"costs": [[2]]}', {}, /appears twice/, 2],
  ['{"costs": [[1]],\n}', {}, /comma is left over/, 2],
  ['{"costs": [[1]], "rows": [9007199254740993]}', {}, /put it in quotes/, 1],
  ['{"costs": [[1]], "edges": []}', {}, /not both/, 1],
  ['{"problem": "tour"}', {}, /must be path, cut, .* or model, not "tour"/, 1],
  ['{"edges": []}', {}, /--problem/, undefined],
  ["[[1, 2]]", {}, /is an object/, undefined],
  [PATH.replace(', "cost": 2.5', ""), {}, /"edges\[0\].cost" is missing/, 6],
])("refuses %j with %j", expectRefusal);

it("refuses deep nesting before it can overflow the stack", () => expectRefusal("[".repeat(100_000), {}, /nest/, 1));
