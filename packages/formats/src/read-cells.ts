import { InputError } from "@minnorm/norms";
import type { TableRow } from "@minnorm/reduction/definition";
import { withoutEmptyColumns } from "./csv/margins.js";
import { parseDelimited } from "./csv/reader.js";
import { isBlank } from "./csv/table.js";
import { decode, isZip, unpack } from "./decode.js";
import type { ReadOptions } from "./reader.js";

/** The filled rows of a CSV file or of a workbook's sheet, as text: for a setting's `parseTable`, or to show. */
export async function readCells(
  input: Uint8Array | string,
  { encoding, delimiter, sheet }: Pick<ReadOptions, "encoding" | "delimiter" | "sheet"> = {},
): Promise<TableRow[]> {
  const unpacked = await unpack(input);
  const table = isZip(unpacked)
    ? await (await import("./xlsx/reader.js")).readSheet(unpacked, sheet)
    : parseDelimited(decode(unpacked, encoding).text, { delimiter }).rows;
  const { rows } = withoutEmptyColumns(table.filter((row) => !isBlank(row)));
  if (rows.length === 0) throw new InputError("every cell of the table is empty");
  return rows.map(({ cells, line }) => ({ cells, line }));
}
