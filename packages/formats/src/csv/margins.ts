// What a spreadsheet has around its table: titles above it, and empty rows and columns.

import { counted } from "@minnorm/reduction/definition";
import { headingKey } from "../headings.js";
import { quote } from "../messages.js";
import { numbered } from "../problems.js";
import type { ReadOptions } from "../reader.js";
import { isNumber, isText } from "./costs.js";
import { headsCovering } from "./covering/tables.js";
import { namedEnds } from "./list.js";
import { headsPoints } from "./points.js";
import { isBlank, type Row } from "./table.js";

const MAX_TITLE_ROWS = 20;

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** The first row that has every heading that the options name, or -1. */
function namedHeader(head: readonly Row[], { fromColumn, toColumn, nameColumn, cost }: ReadOptions): number {
  const wanted = [fromColumn, toColumn, nameColumn, cost].flatMap((name) => name ?? []).map(headingKey);
  if (wanted.length === 0) return -1;
  return head.findIndex((row) => {
    const keys = filled(row).map(headingKey);
    return keys.length > 1 && wanted.every((key) => keys.includes(key));
  });
}

function titleRows(rows: readonly Row[], options: ReadOptions): number {
  const head = rows.slice(0, MAX_TITLE_ROWS);
  const named = namedHeader(head, options);
  if (named >= 0 && head.slice(0, named).every((row) => filled(row).length < filled(head[named]).length)) return named;
  const header = head.findIndex(
    (row) => !filled(row).some(isNumber) && (namedEnds(row) || headsCovering(row) || headsPoints(row)),
  );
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
export function withoutTitle(table: readonly Row[], options: ReadOptions, notes: string[]): Row[] {
  const rows = table.filter((row) => !isBlank(row));
  const count = titleRows(rows, options);
  if (count > 0) notes.push(`Skipped ${counted(count, "line")} above the table, from ${quote(filled(rows[0])[0])}.`);
  return rows.slice(count);
}

export function withoutEmptyColumns(rows: readonly Row[]): { rows: readonly Row[]; removed: number } {
  const used: boolean[] = [];
  for (const { cells } of rows) for (let at = 0; at < cells.length; at++) used[at] ||= cells[at] !== "";
  const removed = used.filter((isUsed) => !isUsed).length;
  if (removed === 0) return { rows, removed };
  return {
    rows: withColumns(
      rows,
      [...used.keys()].filter((at) => used[at]),
    ),
    removed,
  };
}

/** Only these columns, in this order, and any from `restFrom` on. Each cell still knows its place in the file. */
export function withColumns(rows: readonly Row[], columns: readonly number[], restFrom: number = Infinity): Row[] {
  const kept = <Item>(items: readonly Item[]): Item[] => [
    ...columns.filter((at) => at < items.length).map((at) => items[at]),
    ...items.slice(restFrom),
  ];
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const places = kept(rows[0].columns ?? numbered(width));
  return rows.map(({ cells, line, stored }) => ({
    cells: kept(cells),
    line,
    columns: places,
    stored: stored && kept(stored),
  }));
}
