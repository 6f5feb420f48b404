// What a spreadsheet has around its table: titles above it, and empty rows and columns.
import { counted, quote } from "../messages.js";
import { isNumber, isText } from "./costs.js";
import { headsCovering } from "./covering/tables.js";
import { namedEnds } from "./list.js";
import { isBlank, type Row } from "./table.js";

const MAX_TITLE_ROWS = 20;

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

function titleRows(rows: readonly Row[]): number {
  const head = rows.slice(0, MAX_TITLE_ROWS);
  const header = head.findIndex((row) => !filled(row).some(isNumber) && (namedEnds(row) || headsCovering(row)));
  if (header >= 0 && head.slice(0, header).every((row) => filled(row).length < 3)) return header;

  const isTitle = (row: Row): boolean =>
    (filled(row).length === 1 && isText(filled(row)[0]) && row.cells[0] !== "") || /^#(?:\s|$)/.test(row.cells[0]);
  const count = head.findIndex((row) => !isTitle(row));
  if (count <= 0) return 0;
  // Above rows of a name and costs, a full-width row with only a name is a row whose pairs are all forbidden.
  const [name, ...rest] = rows[count].cells;
  const isData = isText(name) && !rest.some(isText) && rows[count - 1].cells.length > rest.length;
  return isData && rows[count].line === rows[count - 1].line + 1 ? count - 1 : count;
}

/** The rows from the header, or from the first costs if there is none. */
export function withoutTitle(table: readonly Row[], notes: string[]): Row[] {
  const rows = table.filter((row) => !isBlank(row));
  const count = titleRows(rows);
  if (count > 0) notes.push(`Skipped ${counted(count, "line")} above the table, from ${quote(filled(rows[0])[0])}.`);
  return rows.slice(count);
}

export function withoutEmptyColumns(rows: readonly Row[]): { rows: readonly Row[]; removed: number } {
  const used: boolean[] = [];
  for (const { cells } of rows) for (let at = 0; at < cells.length; at++) used[at] ||= cells[at] !== "";
  const removed = used.filter((isUsed) => !isUsed).length;
  if (removed === 0) return { rows, removed };
  return { rows: rows.map(({ cells, line }) => ({ cells: cells.filter((_, at) => used[at]), line })), removed };
}
