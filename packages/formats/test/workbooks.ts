// Workbooks written from the file format itself, so that the library is not tested against its own output alone.
import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";

const OFFICE = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const LINKS = `${OFFICE}/officeDocument/2006/relationships`;
export const STYLE = { date: 1, clock: 2, elapsed: 3, dateTime: 4, padded: 5 };

const relations = (links) =>
  `<Relationships xmlns="${OFFICE}/package/2006/relationships">${links.map(([type, target], at) => `<Relationship Id="r${at}" Type="${LINKS}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

function cellXml(cell, address) {
  if (cell === null) return "";
  if (typeof cell === "string")
    return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${cell}</t></is></c>`;
  const { v, f, t, s } = typeof cell === "number" ? { v: cell } : cell;
  return `<c r="${address}"${s ? ` s="${s}"` : ""}${t ? ` t="${t}"` : ""}>${f ? `<f>${f}</f>` : ""}${v === undefined ? "" : `<v>${v}</v>`}</c>`;
}

export function partsOf(sheets, { merges = [], hidden = [], date1904 = false, tail = "" } = {}) {
  const names = Object.keys(sheets);
  const paths = names.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const types = [["workbook.xml", "sheet.main"], ["styles.xml", "styles"], ...paths.map((path) => [path, "worksheet"])];
  const rowXml = (row, at) =>
    `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, `${"ABCDEFG"[column]}${at + 1}`)).join("")}</row>`;
  const merged =
    merges.length > 0 ? `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>` : "";
  return {
    "[Content_Types].xml": `<Types xmlns="${OFFICE}/package/2006/content-types">${types.map(([path, type]) => `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`).join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": relations([...paths.map((path) => ["worksheet", path]), ["styles", "styles.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><workbookPr date1904="${Number(date1904)}"/><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"${hidden.includes(name) ? ' state="hidden"' : ""}/>`).join("")}</sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs>${[0, 14, 20, 46, 22, 164].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${paths[at]}`,
        `<worksheet ${MAIN}><sheetData>${sheets[name].map(rowXml).join("")}</sheetData>${merged}${tail}</worksheet>`,
      ]),
    ),
  };
}

export async function zip(parts) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, lastModDate: new Date(2025, 0, 1) });
  for (const [name, text] of Object.entries(parts)) await writer.add(name, new TextReader(text));
  return writer.close();
}

export const workbook = (rows, settings = {}) => zip(partsOf({ Costs: rows }, settings));
