// What SheetJS may safely be given. It checks neither sizes nor checksums, so the archive is inflated here, within the
// limits, and packed again without compression.

import { InputError } from "@minnorm/norms";
import { counted } from "@minnorm/reduction/definition";
import { type FileEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js";
import { checkBytes, LIMITS } from "../limits.js";

const MAX_PARTS = 10_000;
/** Pictures, comments, pivot tables and the like hold no cells, and are never inflated. */
const NEEDED =
  /^(?:\[content_types\]\.xml|_rels\/\.rels|xl\/_rels\/[^/]+\.rels|xl\/(?:worksheets\/|chartsheets\/|persons\/)?[^/]+\.xml)$/i;
const FILLED = /<(?:\w+:)?(?:v|is)[\s>]/g;
const FORMULA_ONLY =
  /<((?:\w+:)?c)(\s[^<>]*)>\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*(<(?:\w+:)?v(?: ?\/>|><\/(?:\w+:)?v>)\s*)?<\/\1>/g;

export function damaged(): InputError {
  return new InputError("the workbook is damaged or cut short; save it again, as .xlsx or as CSV");
}

/**
 * A formula that was never calculated would pass for an empty cell, and so becomes an error.
 * Links are renamed away, since SheetJS would make a cell for each place in their ranges.
 */
function prepared(sheet: string): string {
  return sheet
    .replace(FORMULA_ONLY, (cell, tag: string, attributes: string, value?: string) => {
      if (value && /\st=["']str["']/.test(attributes)) return cell;
      return `<${tag}${attributes.replace(/\st=["']\w*["']/, "")} t="e"><v>#GETTING_DATA</v></${tag}>`;
    })
    .replace(/<(?:\w+:)?hyperlink\b/g, "<unused");
}

/** Sheets that share one part would have it parsed, and held, once for each. */
function checkSheetLinks(xml: string): void {
  const links = new Set<string>();
  for (const [link] of xml.matchAll(/:id="[^"<]*"|\w{0,20}\/sheet\d+\.xml"/g)) {
    if (links.has(link)) throw damaged();
    links.add(link);
  }
}

/** Some writers on Windows part the folders with backslashes. */
function pathOf({ filename }: FileEntry): string {
  return filename.replaceAll("\\", "/");
}

/** Stops as soon as a part outgrows the size that it declares. */
async function inflate(entry: FileEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(entry.uncompressedSize);
  let size = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk) {
      bytes.set(chunk, size);
      size += chunk.length;
    },
  });
  await entry.getData(sink, { checkSignature: true, useWebWorkers: false });
  if (size < bytes.length) throw damaged();
  return bytes;
}

async function neededParts(archive: Uint8Array): Promise<FileEntry[]> {
  const parts: FileEntry[] = [];
  let count = 0;
  let size = 0;
  // A copy, because the reader takes a Node Buffer's `slice` for one that owns its memory.
  for await (const entry of new ZipReader(new Uint8ArrayReader(new Uint8Array(archive))).getEntriesGenerator()) {
    if (++count > MAX_PARTS) throw new InputError(`the limit is ${counted(MAX_PARTS, "file")} in a workbook's archive`);
    if (entry.directory || !NEEDED.test(pathOf(entry))) continue;
    size += entry.uncompressedSize;
    checkBytes(size);
    parts.push(entry);
  }
  if (parts.some((part) => /^xl\/workbook\d*\.xml$/i.test(pathOf(part)))) return parts;
  throw new InputError("this zip archive is no .xlsx workbook; unpack it, or save the sheet as .xlsx or as CSV");
}

export async function checkedArchive(archive: Uint8Array): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { level: 0, dataDescriptor: false, useWebWorkers: false });
  let cells = 0;
  for (const part of await neededParts(archive)) {
    let bytes = await inflate(part);
    if (/^xl\/(?:_rels\/)?workbook/i.test(pathOf(part))) checkSheetLinks(new TextDecoder().decode(bytes));
    if (/^xl\/worksheets\//i.test(pathOf(part))) {
      const sheet = prepared(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
      if (!/<\/(?:\w+:)?worksheet>$/.test(sheet.trimEnd().slice(-100))) throw damaged();
      for (const _ of sheet.matchAll(FILLED)) {
        if (++cells <= LIMITS.workbookCells) continue;
        throw new InputError(
          `the limit is ${counted(LIMITS.workbookCells, "cell")} in a workbook; save the sheet as CSV`,
        );
      }
      bytes = new TextEncoder().encode(sheet);
    }
    await writer.add(pathOf(part), new Uint8ArrayReader(bytes));
  }
  return writer.close();
}
