// A table with one element a row, whose columns are found by their headings.
import { headingKey, namedColumn } from "../headings.js";
import { failAt, listOf, quote } from "../messages.js";
import type { ReadOptions } from "../reader.js";
import { isText } from "./costs.js";
import { checkWidth, filledWidth, isBlank, placeOf, type Row } from "./table.js";
import { TOTALS } from "./vocabulary.js";

/** The column under the first vocabulary that heads any. */
export function headedColumn({ cells, line }: Row, ...vocabularies: ReadonlySet<string>[]): number | undefined {
  const keys = cells.map(headingKey);
  for (const vocabulary of vocabularies) {
    const columns = [...keys.keys()].filter((column) => vocabulary.has(keys[column]));
    if (columns.length === 1) return columns[0];
    if (columns.length > 1)
      failAt(line, `the headings ${headingsOf({ cells, line }, columns, "and")} mean the same; rename all but one`);
  }
  return undefined;
}

export function hasHeading({ cells }: Row, ...vocabularies: ReadonlySet<string>[]): boolean {
  return cells.map(headingKey).some((key) => vocabularies.some((vocabulary) => vocabulary.has(key)));
}

export function headingsOf({ cells }: Row, columns: readonly number[], conjunction: "or" | "and" = "or"): string {
  return listOf(
    columns.map((column) => quote(cells[column])),
    conjunction,
  );
}

/** The columns that have a heading, but for those `taken`. */
export function otherColumns({ cells }: Row, taken: readonly (number | undefined)[]): number[] {
  return [...cells.keys()].filter((column) => cells[column] !== "" && !taken.includes(column));
}

/** The column that `--cost` names, or else the one under a usual heading. */
export function costColumn(header: Row, { cost }: ReadOptions, ...usual: ReadonlySet<string>[]): number | undefined {
  return cost === undefined ? headedColumn(header, ...usual) : namedColumn(header.cells, cost, header.line);
}

/** Where no heading says so, the names are in the first column that is not `taken`: the leftmost, or one of text. */
export function likelyNames(header: Row, first: Row, taken: readonly (number | undefined)[]): number | undefined {
  return otherColumns(header, taken).find((column) => column === 0 || isText(first.cells[column]));
}

export function bodyOf([header, ...rest]: readonly Row[]): Row[] {
  const rows = rest.filter((row) => !isBlank(row));
  if (rows.length === 0) failAt(header.line, "there is a header, but no rows below it");
  const width = filledWidth(header);
  for (const row of rows) checkWidth(row, width, header);
  const { cells, line } = rows[rows.length - 1];
  if (TOTALS.has(headingKey(cells[0])))
    failAt(line, `${quote(cells[0])} looks like totals; delete the line, or rename it`);
  return rows;
}

export function missingCell(header: Row, row: Row, column: number, fix: string = "fill it in"): never {
  const cell = row.stored ? placeOf(row, column) : "the cell";
  return failAt(row.line, `${cell} under ${quote(header.cells[column])} is empty; ${fix}`);
}

/** To spread into an element, which has no `id` where its cell is empty. */
export function idIn({ cells }: Row, column: number | undefined): { id?: string } {
  return column !== undefined && cells[column] ? { id: cells[column] } : {};
}
