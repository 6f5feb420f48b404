import { InputError, instanceJsonSchema, readResult, resultJsonSchema } from "@minnorm/formats";
import { expect, it } from "vitest";
import * as z from "zod";
import { instanceOf, read, SAMPLES } from "./samples.js";

const RESULT = {
  version: 1,
  problem: "plugin",
  norm: "max",
  status: "optimal",
  selected: [0, 2],
  value: 4,
  solution: [1],
  later: {},
};

it("keeps the fields of a result that it does not know", async () => {
  expect(await readResult(Buffer.from(`\ufeff${JSON.stringify(RESULT)}`, "utf16le"))).toEqual(RESULT);
  expect(z.fromJSONSchema(resultJsonSchema()).safeParse(RESULT).success).toBe(true);
});

it.each([
  [{ selected: [0, 1.5] }, /line 8: "selected\[1\]" must be an element's number/],
  [{ selected: [-1] }, /must be an element's number/],
  [{ status: "good" }, /must be optimal, feasible/],
  [{ status: undefined }, /not a saved result/],
  [{ norm: undefined }, /"norm" is missing/],
  [{ value: null }, /must be a number where the status is optimal/],
  [{ version: 2 }, /upgrade minnorm/],
])("refuses a result with %j", async (change, message) => {
  await expect(readResult(JSON.stringify({ ...RESULT, ...change }, null, 1))).rejects.toThrow(message);
});

it("refuses a result that is cut short anywhere", async () => {
  const text = JSON.stringify(RESULT);
  for (let end = 0; end < text.length; end++)
    await expect(readResult(text.slice(0, end))).rejects.toBeInstanceOf(InputError);
});

it("has a schema that agrees with the reader", async () => {
  const schema = z.fromJSONSchema(instanceJsonSchema());
  for (const name of Object.keys(SAMPLES)) {
    const { instance } = await read(name);
    const saved = { $schema: "instance.schema.json", ...instance };
    expect(schema.safeParse(saved).success).toBe(true);
    expect(await instanceOf(JSON.stringify(saved))).toEqual(instance);
  }
  for (const bad of [
    { costs: [[1]], edges: [] },
    { problem: "assignment" },
    { costs: [["1"]] },
    { sets: [], extra: 1 },
  ]) {
    expect(schema.safeParse(bad).success).toBe(false);
    await expect(instanceOf(JSON.stringify(bad))).rejects.toBeInstanceOf(InputError);
  }
});
