import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { LIMITS, readCells } from "@minnorm/formats";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { minnorm, resultOf, scratchFiles } from "./binary.js";

const scratch = scratchFiles();

const ROWS = [
  ["from", "to", "cost"],
  ["Café", "007", 1200.5],
  ["007", "Zoo", 2.25],
  ["Café", "Zoo", 1500],
];
const SOLVE = "solve - --problem path --from Café --to Zoo";

/** A workbook with the rows on its second sheet, "Roads". */
function workbook(rows) {
  const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
  const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  const cell = (value, at) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(value, "ABC"[c] + (r + 1))).join("")}</row>`;
  const sheet = (lines) => `<worksheet xmlns="${MAIN}"><sheetData>${lines.map(row).join("")}</sheetData></worksheet>`;
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  const links = (...all) => `<Relationships xmlns="${PACKAGE}/relationships">${all.join("")}</Relationships>`;
  const part = (name, type) => `<Override PartName="/xl/${name}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">${part("workbook", "sheet.main")}${part("worksheets/sheet1", "worksheet")}${part("worksheets/sheet2", "worksheet")}</Types>`,
    "_rels/.rels": links(link("rId1", "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets><sheet name="Notes" sheetId="1" r:id="rId1"/><sheet name="Roads" sheetId="2" r:id="rId2"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links(...[1, 2].map((n) => link(`rId${n}`, "worksheet", `worksheets/sheet${n}.xml`))),
    "xl/worksheets/sheet1.xml": sheet([["Draft"]]),
    "xl/worksheets/sheet2.xml": sheet(rows),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

describe.concurrent("a file as people save it", async () => {
  const clean = await resultOf(SOLVE, ROWS.join("\n"));
  const european =
    "Roads in 2025;;\r\n;;\r\nSource;Target;Distance\r\nCafé;007;1.200,5\r\n007; Zoo ;2,25\r\nCafé;Zoo;1.500\r\n";
  const renamed = [["b", "a", "km"], ...ROWS.slice(1)].map((row) => row.join("|")).join("\n");

  it.each([
    ["a workbook", " --sheet Roads", workbook(ROWS)],
    ["UTF-16 with tabs", "", Buffer.from(`\ufeff${ROWS.map((row) => row.join("\t")).join("\r\n")}`, "utf16le")],
    ["Windows-1252 with a title and decimal commas", "", Buffer.from(european, "latin1")],
    [
      "settled by flags",
      " --from-column b --to-column a --cost km --delimiter pipe --encoding utf-16be",
      Buffer.from(renamed, "utf16le").swap16(),
    ],
  ])("gives the clean file's result: %s", async (_, flags, input) => {
    const { value, solution } = await resultOf(SOLVE + flags, input);
    expect([value, solution]).toEqual([1202.75, clean.solution]);
  });

  it("has its names in the column given", async () => {
    const { solution } = await resultOf(
      "solve - --problem interval-cover --name-column who",
      "who,start,end,cost\nAda,0,5,1\n",
    );
    expect(solution.intervals[0].id).toBe("Ada");
  });
});

describe.concurrent("a limit", () => {
  const mebibyte = gzipSync(Buffer.alloc(2 ** 20, "1"));

  it.each([
    ["nodes", "", "p sp 4000000000 1\na 1 2 3\n", /line 1: the limit is/],
    ["bytes", "", Buffer.concat(Array(LIMITS.bytes / 2 ** 20 + 1).fill(mebibyte)), /limit|larger|more than/],
    ["nesting", ` --norm ${"(".repeat(99)}sum${")".repeat(99)}`, "1", /nest more than/],
  ])("on %s refuses the input", async (_, flags, input, message) => {
    expect(await minnorm(`solve -${flags}`, { input })).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent("a pick for other tools", () => {
  it("is written as GeoJSON where there are coordinates, longitude first", async () => {
    await minnorm(`solve - --k 1 --output ${scratch("sites.geojson")}`, {
      input: "name,lat,lon\nA,50,8\nB,51,9\nC,52,9",
    });
    const { features } = JSON.parse(readFileSync(scratch("sites.geojson"), "utf8"));
    expect(features[0]).toMatchObject({
      geometry: {
        type: "LineString",
        coordinates: [
          [8, 50],
          [9, 51],
        ],
      },
      properties: { client: "A", site: "B" },
    });
    expect((await minnorm(`solve examples/commutes.csv --output ${scratch("none.geojson")}`)).code).toBe(2);
  });

  it("is written as a workbook", async () => {
    await minnorm(`solve examples/commutes.csv --output ${scratch("pick.xlsx")}`);
    const rows = await readCells(readFileSync(scratch("pick.xlsx")));
    expect([rows.length, rows[1].cells]).toEqual([9, ["Welder", "Depot", "74", expect.any(String)]]);
  });
});
