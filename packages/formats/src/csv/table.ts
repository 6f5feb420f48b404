// Delimited text to rows of trimmed cells that know their line.
import Papa from "papaparse";
import { checkSize } from "../limits.js";
import { linesOf } from "../lines.js";
import { counted, failAt } from "../messages.js";
import { declaredDelimiter, SPACES } from "./delimiter.js";

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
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
  const fix =
    found < width ? "add the missing cells, or delete the line" : "put quotes round a cell that holds the delimiter";
  failAt(row.line, `found ${counted(found, "cell")}, but line ${model.line} has ${width}; ${fix}`);
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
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

  const quoted = whole.includes('"');
  // People type `a, "b, c"`, but a quote counts only at the very start of a cell.
  const padded = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,1000}") *`, "gm");
  const text = quoted ? whole.replace(padded, "$1$2") : whole;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const rows: Row[] = [];
  let line = 1;
  for (const [index, raw] of data.entries()) {
    if (index === errors[0]?.row)
      failAt(line, 'a quote is not closed at the end of its cell; inside quotes, write "" for "');
    const cells = raw.map((cell) => cell.trim());
    const skipped = (index === 0 && declaredDelimiter(whole)) || (cells.length === 1 && cells[0] === "");
    if (!skipped) rows.push({ cells, line });
    line++;
    if (quoted) for (const cell of raw) line += occurrences(cell, "\n");
  }
  return rows;
}
