import { InputError } from "@minnorm/norms";
import { chosen } from "../choices.js";
import { counted } from "../messages.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { DECIMAL_MARKS, type Notation } from "./costs.js";
import { declaredDelimiter, detectDelimiter, SPACES } from "./delimiter.js";
import { inferLayout, LAYOUTS, type Layout } from "./layout.js";
import { namedEnds, readList } from "./list.js";
import { withoutEmptyColumns, withoutTitle } from "./margins.js";
import { readMatrix } from "./matrix.js";
import { filledWidth, isBlank, parseTable, type Row } from "./table.js";

function layoutOf(rows: readonly Row[], options: ReadOptions): Layout {
  const given = chosen(options, "layout", LAYOUTS);
  if (given) return given;
  // Only an assignment can be a matrix.
  const graph = (options.problem ?? "assignment") !== "assignment" && filledWidth(rows[0]) === 3 && rows[0].cells[0];
  return graph || namedEnds(rows[0]) ? "list" : inferLayout(rows);
}

function read(text: string, options: ReadOptions): Contents {
  const delimiter = declaredDelimiter(text) ?? detectDelimiter(text) ?? SPACES;
  const notation: Notation = { delimiter, decimal: chosen(options, "decimal", DECIMAL_MARKS) };
  const notes: string[] = [];
  const table = parseTable(text, delimiter);
  const { rows, removed } = withoutEmptyColumns(withoutTitle(table, notes));
  if (rows.length === 0) throw new InputError("every cell of the table is empty");
  const layout = layoutOf(rows, options);
  if (layout === "list") return readList(rows, notation, options, notes);

  // Where it would have no name, an empty row or column may have been meant as one with every pair forbidden.
  const blank = layout === "matrix" || layout === "named-columns" ? table.filter(isBlank).length : 0;
  const empty = layout === "matrix" || layout === "named-rows" ? removed : 0;
  if (blank > 0) notes.push(`Skipped ${counted(blank, "empty row")}. To keep one, write x in its cells.`);
  if (empty > 0) notes.push(`Skipped ${counted(empty, "empty column")}. To keep one, write x in its cells.`);
  return readMatrix(rows, layout, notation, options, notes);
}

export const csv: Reader = {
  format: "csv",
  options: ["cost", "layout", "decimal"],
  recognises: (text) => detectDelimiter(text) !== undefined,
  read,
};
