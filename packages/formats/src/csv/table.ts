// Delimited text to rows of trimmed cells that know their line.
import { counted } from "@minnorm/reduction/definition";
import { checkSize } from "../limits.js";
import { linesOf } from "../lines.js";
import { failAt } from "../messages.js";
import { declaredDelimiter, SPACES } from "./delimiter.js";
import { occurrences, recordsOf } from "./records.js";

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Where each cell stands in the file, if not at its index: a column's number, or its letters in a sheet. */
  readonly columns?: readonly (number | string)[];
  /** True where a workbook stores a number, so that no decimal mark is in doubt. */
  readonly stored?: readonly boolean[];
}

/** "column 3", or in a sheet "cell C7". */
export function placeOf({ columns, line }: Row, column: number): string {
  const label = columns?.[column] ?? column + 1;
  return typeof label === "string" ? `cell ${label}${line}` : `column ${label}`;
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell === "");
}

/** The number of cells up to the last that is filled. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** A row may run on in empty cells, but may not stop short: its cells could have slipped into the wrong columns. */
export function checkWidth(row: Row, width: number, model: Row): void {
  const found = row.cells.length < width ? row.cells.length : Math.max(width, filledWidth(row));
  if (found === width) return;
  if (found > width && row.stored) {
    failAt(row.line, `${placeOf(row, found - 1)} is outside the table; empty it, or give its column a heading`);
  }
  const fix =
    found < width
      ? "add the missing cells, or delete the line"
      : "put quotes round a cell that holds the delimiter, or give --delimiter";
  failAt(row.line, `found ${counted(found, "cell")}, but line ${model.line} has ${width}; ${fix}`);
}

function splitOnSpaces(whole: string): Row[] {
  const rows: Row[] = [];
  let cells = 0;
  for (const { text, line } of linesOf(whole, /^#/)) {
    const row: string[] = [];
    for (const [cell] of text.matchAll(/\S+/g)) {
      checkSize(++cells, "cells", line);
      row.push(cell);
    }
    checkSize(rows.push({ cells: row, line }), "edges", line);
  }
  return rows;
}

/** Empty lines are left out; rows of empty cells are not. */
export function parseTable(whole: string, delimiter: string): Row[] {
  if (delimiter === SPACES) return splitOnSpaces(whole);
  const breaks = occurrences(whole, "\n");
  checkSize(breaks - 1, "edges", breaks);
  checkSize(breaks + occurrences(whole, delimiter), "cells", 1);

  const rows: Row[] = [];
  for (const { cells: raw, line, broken } of recordsOf(whole, delimiter)) {
    if (broken) failAt(line, 'a quote is not closed at the end of its cell; inside quotes, write "" for "');
    const cells = raw.map((cell) => cell.trim());
    const skipped = (line === 1 && declaredDelimiter(whole)) || (cells.length === 1 && cells[0] === "");
    if (!skipped) rows.push({ cells, line });
  }
  return rows;
}
