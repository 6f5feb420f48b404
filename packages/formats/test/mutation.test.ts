import { gzipSync } from "node:zlib";
import { FORMATS, InputError, readInstance } from "@minnorm/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../reduction/test/brute-force.js";
import { SAMPLES } from "./samples.js";
import { partsOf, zip } from "./workbooks.js";

const PIECES = [
  "",
  ...'\n,;\t "-.x09e~%<[]{}:\0é',
  "\n\n",
  "1e999",
  "99999999999",
  "null",
  "__proto__",
  "from",
  "demand",
];

const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(6), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 5 });

const edit = (text, [place, length, piece]) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + piece + text.slice(at + length);
};

async function expectInstanceOrInputError(input, options) {
  const reading = await readInstance(input, options).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\n|undefined|NaN/);
  });
  if (!reading) return;
  JSON.stringify(reading.instance, (_, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`the instance holds ${value}`);
    return value;
  });
  for (const field of ["edges", "sets", "intervals", "items", "points", "variables", "constraints"]) {
    const count = reading.instance[field]?.length;
    if (count) expect(reading.lineOf([field, count - 1, "cost"])).toBeGreaterThan(0);
  }
}

describe.each(Object.entries(SAMPLES))("%s gives an instance or an InputError", (_, [text, options]) => {
  it("when mutated", async () => {
    const forced = fc.oneof(
      { arbitrary: fc.constant({}), weight: 4 },
      fc.record({ format: fc.constantFrom(...FORMATS) }),
      fc.record({ layout: fc.constantFrom("list", "matrix", "named-matrix", "named-rows", "named-columns") }),
      fc.record({ problem: fc.constantFrom("set-cover", "vertex-cover", "interval-cover", "knapsack-cover") }),
      fc.record({ problem: fc.constantFrom("clustering", "steiner-tree") }),
    );
    await fc.assert(
      fc.asyncProperty(edits, forced, (changes, extra) =>
        expectInstanceOrInputError(changes.reduce(edit, text), { ...options, ...extra }),
      ),
      runs(90),
    );
  });

  it("when cut short at any byte", async () => {
    for (const bytes of [Buffer.from(text), gzipSync(text)]) {
      for (let end = 0; end < bytes.length; end++) await expectInstanceOrInputError(bytes.subarray(0, end), options);
    }
  });
});

describe("a workbook", () => {
  const parts = partsOf(
    {
      Costs: [
        ["worker", "Oven", "Till"],
        ["Baker", 3, 4.5],
        ["Driver", { v: 2, f: "1+1" }, null],
      ],
    },
    { merges: ["B3:C3"] },
  );

  it("gives an instance or an InputError when its XML is mutated", async () => {
    const changes = fc.array(fc.tuple(fc.nat(900), fc.nat(6), fc.constantFrom(...PIECES, "XFD", "</c>")), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), changes, async (name, list) =>
        expectInstanceOrInputError(await zip({ ...parts, [name]: list.reduce(edit, parts[name]) }), {}),
      ),
      runs(30),
    );
  });

  it("is refused or read the same when a byte changes, and refused when cut short", async () => {
    const bytes = await zip(parts);
    const { instance } = await readInstance(bytes);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 4, max: bytes.length - 1 }), fc.nat(255), async (at, byte) => {
        const outcome = await readInstance(bytes.with(at, byte)).catch((error) => error);
        if (!(outcome instanceof InputError)) expect(outcome.instance).toEqual(instance);
        await expect(readInstance(bytes.subarray(0, at))).rejects.toBeInstanceOf(InputError);
      }),
      runs(30),
    );
  });
});
