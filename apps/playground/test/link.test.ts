import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";

import { expect, test } from "vitest";
import { toFragment } from "../src/link.ts";
import { VIEWS } from "../src/problems/index.ts";
import { readLink } from "../src/worker/reading.ts";
import { FIXED_LINK, linkTo } from "./links.ts";
import RELEASED_LINKS from "./released-links.json";

const instance = { problem: "assignment", costs: [[1]] };
const choices = { norm: "top:2", method: "milp", backend: "glpk", timeLimit: 3 };

test("a stored link of version 1 keeps its meaning", async () => {
  const { scene, choices } = await readLink(FIXED_LINK);
  expect(choices).toEqual({ norm: "max", method: "auto", backend: "jslp", timeLimit: 5 });
  expect(JSON.stringify(scene.instance)).toBe(
    '{"problem":"assignment","rows":["a","b"],"columns":["x","y"],"costs":[[1,6],[6,9]]}',
  );
  expect([scene.title, scene.unit, scene.places.join(" ")]).toEqual(["Two jobs", "min", "a,0,0 b,0,6 x,1,1 y,6,0"]);
});

test.each(Object.entries(RELEASED_LINKS))("the released link of a %s opens whole", async (problem, link) => {
  const file = new URL(`../../cli/test/released/instances/${problem}.json`, import.meta.url);
  const { version: _, ...stored } = JSON.parse(readFileSync(file, "utf8"));
  expect(await readLink(link)).toEqual({
    scene: { title: problem, instance: stored, unit: "km" },
    choices: { norm: "top:2", method: "auto", backend: "highs", timeLimit: 5 },
  });
});

test("a link needs only an instance", async () => {
  expect(await readLink(linkTo({ instance }))).toEqual({
    scene: { title: "Shared instance", instance },
    choices: { norm: "sum", method: "auto", backend: "highs", timeLimit: 10 },
  });
});

test.for(VIEWS)("the example $example.title survives a link", async ({ example }) => {
  const { story: _story, noun: _noun, norm: _norm, ...scene } = example;
  expect(await readLink(await toFragment({ scene, choices }))).toEqual({ scene, choices });
});

test.each([
  ["a later version", "#v2=AAAA", /version/],
  ["no base64", "#v1=%%%", /damaged/],
  ["a cut", FIXED_LINK.slice(0, -4), /damaged/],
  ["too many characters", `#v1=${"A".repeat(100_000)}`, /more than a link may/],
  ["too much once inflated", linkTo({ instance, title: " ".repeat(3e6) }), /more than a link may/],
  ["no object", linkTo(null), /content is wrong/],
  ["an unknown backend", linkTo({ instance, backend: "constructor" }), /backend is wrong/],
  ["an endless run", linkTo({ instance, timeLimit: 1e9 }), /timeLimit is wrong/],
  ["a bad place", linkTo({ instance, places: [["a", "1", 2]] }), /places\.0\.1 is wrong/],
  ["a bad norm", linkTo({ instance, norm: "median" }), /median/],
  ["an unknown field in its instance", linkTo({ instance: { ...instance, extra: 1 } }), /extra/],
])("a link with %s is refused", async (_, fragment, message) => {
  await expect(readLink(fragment)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("no link is made that could not be opened", async () => {
  for (const name of [randomBytes(100_000).toString("hex"), "a".repeat(3e6)]) {
    const scene = { title: "Large", instance: { ...instance, rows: [name] } };
    await expect(toFragment({ scene, choices })).rejects.toThrow(/too large for a link/);
  }
});
