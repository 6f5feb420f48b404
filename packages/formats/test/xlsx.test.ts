import { gzipSync } from "node:zlib";
import { utils, write } from "@e965/xlsx";
import { LIMITS, readInstance } from "@minnorm/formats";
import { expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";
import { partsOf, STYLE, workbook, zip } from "./workbooks.js";

const matrix = (cell) => [
  ["worker", "Oven", "Till"],
  ["Baker", 1.234, cell],
  ["Driver", 3, 4],
];

it.each(["edges", "pairs", "sets", "members", "spans", "shifts", "items", "links"])(
  "reads %s as it reads the CSV file",
  async (name) => {
    const [text, options] = SAMPLES[name];
    const rows = text
      .trim()
      .split("\n")
      .map((line) => line.split(",").map((cell) => (cell && String(Number(cell)) === cell ? Number(cell) : cell)));
    const book = utils.book_new(utils.aoa_to_sheet([["Plan"], [], ...rows.map((row) => [null, ...row])]));
    const bytes = write(book, { type: "buffer", bookSST: true, compression: true });
    expect(await instanceOf(bytes, options)).toEqual((await read(name)).instance);
  },
);

it("keeps names, takes saved formula values and counts empty cells as forbidden", async () => {
  const rows = [
    ["worker", "__proto__", " R&amp;D é "],
    [{ v: 7, s: STYLE.padded }, { v: 5, f: "2+3" }, null],
    ["008", { t: "str", v: "", f: '""' }, 1e-7],
  ];
  const reading = await readInstance(gzipSync(await workbook(rows)));
  expect(reading).toMatchObject({
    format: "xlsx",
    sheet: "Costs",
    notes: [expect.stringMatching(/^2 pairs are forbidden/)],
  });
  expect(reading.instance).toMatchObject({
    rows: ["007", "008"],
    columns: ["__proto__", "R&D é"],
    costs: [
      [5, null],
      [null, 1e-7],
    ],
  });
  expect(reading.lineOf(["costs", 1, 1])).toBe(3);
});

it("does not let stored numbers settle the decimal mark of text", async () => {
  const bytes = await workbook(matrix("1,234"));
  await expectRefusal(bytes, {}, /^sheet "Costs", row 2: "1,234" can be read two ways/, 2);
  expect((await instanceOf(bytes, { decimal: "comma" })).costs[0]).toEqual([1.234, 1.234]);
});

it.each([
  [{ t: "e", v: "#DIV/0!", f: "1/0" }, /cell C2 holds #DIV\/0!/],
  [{ t: "e", v: "#SPILL!" }, /cell C2 holds an error/],
  [{ f: "1+1" }, /cell C2 holds a formula with no saved value/],
  [{ f: "1+1", v: "" }, /cell C2 holds a formula with no saved value/],
  [{ t: "b", v: 1 }, /"TRUE" in cell C2 is not a cost/],
  [{ v: 45747, s: STYLE.date }, /"2025-03-31" in cell C2 is not a cost/],
  ["line 2", /^sheet "Costs", row 2: "line 2" in cell C2 is not a cost/],
])("refuses the cost %j", async (cell, message) => expectRefusal(await workbook(matrix(cell)), {}, message, 2));

it.each([
  [{ v: 0.3125, s: STYLE.clock }, { v: 1.0486111111111112, s: STYLE.elapsed }, false, "7:30,25:10"],
  [{ v: 45747, s: STYLE.date }, { v: 45748.3125, s: STYLE.dateTime }, false, "2025-03-31,2025-04-01 07:30"],
  [{ v: 44285, s: STYLE.date }, { v: 44287, s: STYLE.date }, true, "2025-03-31,2025-04-02"],
])("reads the times %j to %j", async (start, end, date1904, text) => {
  const bytes = await workbook(
    [
      ["start", "end"],
      [start, end],
    ],
    { date1904 },
  );
  expect(await instanceOf(bytes)).toEqual(await instanceOf(`start,end\n${text}\n`));
});

it("spreads merged cells, but not a title", async () => {
  const rows = [["Rota"], ["worker", "task", "cost"], ["Baker", "Oven", 3], [null, "Till", null]];
  const { instance, notes } = await readInstance(await workbook(rows, { merges: ["A1:C1", "A3:A4", "C3:C4"] }));
  expect(instance.edges).toEqual([
    { from: "Baker", to: "Oven", cost: 3 },
    { from: "Baker", to: "Till", cost: 3 },
  ]);
  expect(notes).toEqual([
    "Merged cells give their value to 2 other cells.",
    'Skipped 1 row above the table, from "Rota".',
  ]);
});

it("asks which sheet to read, unless only one is filled and shown", async () => {
  const sheets = { Blank: [], May: matrix(5), June: matrix(6) };
  const bytes = await zip(partsOf(sheets));
  await expectRefusal(bytes, {}, /give --sheet "May" or "June"$/, undefined);
  for (const sheet of ["June", "june", 3, "3"]) expect((await instanceOf(bytes, { sheet })).costs[0][1]).toBe(6);
  for (const sheet of ["July", 0, 4, 1.5]) await expectRefusal(bytes, { sheet }, /there is no sheet/, undefined);
  expect((await readInstance(await zip(partsOf(sheets, { hidden: ["May"] })))).notes).toEqual([
    'Read the sheet "June".',
  ]);
});

it("refuses a part that declares too much, or holds more than it declares", async () => {
  for (const [size, message] of [
    [LIMITS.bytes + 1, /limit of 256 MiB/],
    [10, /damaged/],
  ]) {
    const bytes = Buffer.from(await workbook(matrix(2)));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expectRefusal(bytes, {}, message, undefined);
  }
});

it("allocates nothing for the ranges that a sheet claims", async () => {
  const tail = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  expect((await instanceOf(await workbook(matrix(2), { tail }))).costs).toEqual([
    [1.234, 2],
    [3, 4],
  ]);
  await expectRefusal(await workbook(matrix(2), { merges: ["C3:XFD1048576"] }), {}, /the limit is/, 3);
});

it("tells other archives and options apart", async () => {
  await expectRefusal(await zip({ "costs.csv": "1,2" }), {}, /no .xlsx workbook; unpack it/, undefined);
  await expectRefusal("1,2\n3,4\n", { sheet: 1 }, /--sheet applies to xlsx/, undefined);
  await expectRefusal("1,2\n3,4\n", { format: "xlsx" }, /this is text/, undefined);
});

it("refuses sheets that share their cells", async () => {
  const parts = partsOf({ May: matrix(5), June: matrix(6) });
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('"r1"', '"r0"');
  await expectRefusal(await zip(parts), { sheet: "June" }, /damaged/, undefined);
});
