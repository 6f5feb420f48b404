import { gzipSync } from "node:zlib";
import { LIMITS, readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const SAVED = {
  gzip: (text) => gzipSync(text),
  "a byte-order mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last newline": (text) => text.trimEnd(),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "unmarked UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

describe.each(Object.keys(SAMPLES))("%s", (name) => {
  it.each(Object.keys(SAVED))("reads the same with %s", async (way) => {
    const [text, options] = SAMPLES[name];
    expect(await instanceOf(SAVED[way](text), options)).toEqual((await read(name)).instance);
  });
});

it("falls back on Windows-1252, and says so", async () => {
  const { instance, notes } = await readInstance(Buffer.from(",Caf\xe9,\x80\na,1,2", "latin1"));
  expect(instance.columns).toEqual(["Café", "€"]);
  expect(notes.join()).toMatch(/Windows-1252/);
});

it.each([
  ["nothing", " \n", /empty/, undefined],
  ["a workbook", Buffer.from("PK\x03\x04"), /workbook is damaged/, undefined],
  ["a zero byte", "1,2\n3,\0", /zero byte/, 2],
  [
    "a stray byte in UTF-8",
    Buffer.concat([Buffer.from(",é\n"), Buffer.from("\xff,1", "latin1")]),
    /not valid UTF-8/,
    2,
  ],
  ["half a gzip file", gzipSync(SAMPLES.tntp[0]).subarray(0, 60), /cut short/, undefined],
])("refuses %s", (_, input, message, line) => expectRefusal(input, {}, message, line));

it("stops inflating at the size limit", async () => {
  const mebibyte = gzipSync(Buffer.alloc(2 ** 20, "1"));
  await expectRefusal(
    Buffer.concat(Array((40 * LIMITS.bytes) / 2 ** 20).fill(mebibyte)),
    {},
    /limit of 256 MiB/,
    undefined,
  );
});
