// Costs as spreadsheets write them. One decimal mark holds for a whole file, and any cell can give it away.
import { counted } from "@minnorm/reduction/definition";
import { DECIMAL } from "../lines.js";
import { failAt, quote } from "../messages.js";
import { placeOf, type Row } from "./table.js";

export type DecimalMark = "point" | "comma";
export const DECIMAL_MARKS: readonly DecimalMark[] = ["point", "comma"];

export interface Notation {
  readonly delimiter: string;
  readonly decimal: DecimalMark | undefined;
  /** A further value that forbids its pair. */
  readonly missing?: string;
}

const FORBIDDEN = /^(?:|[-–—x×∞]|\+?inf(?:inity)?|#?n\/?a|nan|null|none|nt)$/i;
/** A currency or a percent sign, before or after the digits. */
const SIGN = /^([+-]?)(\p{Sc})\s?(?=[\d.,+-])|(?<=\d)\s?(\p{Sc}|%)$/u;
const GROUPED: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^[+-]?[1-9]\d{0,2}(?:[,'’\s]\d{3}){1,100}(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}(?:[.'’\s]\d{3}){1,100}(?:,\d*)?$/,
};

/** NaN if the cell is no number with this mark. */
function numberIn(cell: string, mark: DecimalMark): number {
  if (DECIMAL.test(cell) && (mark === "point" || !cell.includes("."))) return Number(cell);
  const signed = cell.replace(/^−/, "-").replace(SIGN, "$1");
  const grouped = GROUPED[mark].test(signed);
  if (mark === "comma" && !grouped && signed.includes(".")) return Number.NaN;
  const digits = grouped ? signed.replace(mark === "point" ? /[,'’\s]/g : /[.'’\s]/g, "") : signed;
  const plain = mark === "comma" ? digits.replace(",", ".") : digits;
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

/** For weighing evidence only, as it does not settle the decimal mark. NaN if the cell is no number. */
export function amountIn(cell: string): number {
  const amount = numberIn(cell, "point");
  return Number.isNaN(amount) ? numberIn(cell, "comma") : amount;
}

const NO_SIGN: readonly string[] = [];
const isDigit = (character: string): boolean => character >= "0" && character <= "9";

/** Signs are dropped, so they must be the same throughout. Only a zero may lack one. */
function checkSigns(rows: readonly Row[], columns: readonly number[]): void {
  let first: { readonly cell: string; readonly sign: string | undefined } | undefined;
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column];
      const [, , before, after] = (!(isDigit(cell[0]) && isDigit(cell[cell.length - 1])) && SIGN.exec(cell)) || NO_SIGN;
      const sign = before ?? after;
      if (first && sign === first.sign) continue;
      if (!isNumber(cell) || (!sign && amountIn(cell) === 0)) continue;
      if (first)
        failAt(
          row.line,
          `${quote(cell)} in ${placeOf(row, column)} is not in the unit of ${quote(first.cell)}; use one unit`,
        );
      first = { cell, sign };
    }
  }
}

export function isNumber(cell: string): boolean {
  return DECIMAL_MARKS.some((mark) => !Number.isNaN(numberIn(cell, mark)));
}

/** Neither a number nor a mark that forbids a pair. */
export function isText(cell: string): boolean {
  return !FORBIDDEN.test(cell) && !isNumber(cell);
}

export function forbiddenNotes(count: number): string[] {
  return count > 0 ? [`${counted(count, "pair is", "pairs are")} forbidden (an empty cell, -, x, NA or inf).`] : [];
}

function inferMark(rows: readonly Row[], columns: readonly number[], delimiter: string, notes: string[]): DecimalMark {
  let doubtful: { cell: string; line: number } | undefined;
  for (const { cells, line, stored } of rows) {
    for (const column of columns) {
      const cell = cells[column];
      if (stored?.[column] || (!cell.includes(".") && !cell.includes(","))) continue;
      const fitting = DECIMAL_MARKS.filter((mark) => !Number.isNaN(numberIn(cell, mark)));
      if (fitting.length === 1) return fitting[0];
      // Where commas part the cells, 1.234 means what it says.
      if (fitting.length === 2 && (delimiter !== "," || cell.includes(","))) doubtful ??= { cell, line };
    }
  }
  if (!doubtful) return "point";
  const { cell, line } = doubtful;
  const [point, comma] = DECIMAL_MARKS.map((mark) => numberIn(cell, mark));
  if (delimiter === ";" || cell.includes(",")) {
    failAt(
      line,
      `${quote(cell)} can be read two ways; give --decimal point for ${point}, or --decimal comma for ${comma}`,
    );
  }
  notes.push(`Read ${quote(cell)} on line ${line} with a decimal point. If it means ${comma}, give --decimal comma.`);
  return "point";
}

/** What a cell may hold in place of a number, and what to say of one that holds neither. */
interface Blanks {
  readonly pattern: RegExp;
  complaint(cell: string): string;
}

function readCells(
  rows: readonly Row[],
  columns: readonly number[],
  { delimiter, decimal }: Notation,
  notes: string[],
  blanks: Blanks,
): (number | null)[][] {
  const mark = decimal ?? inferMark(rows, columns, delimiter, notes);
  return rows.map((row) =>
    columns.map((column) => {
      const { cells, line, stored } = row;
      const cell = cells[column];
      const value = numberIn(cell, stored?.[column] ? "point" : mark);
      if (Number.isFinite(value)) return value;
      if (blanks.pattern.test(cell)) return null;
      const place = `${quote(cell)} in ${placeOf(row, column)}`;
      if (!Number.isNaN(value)) failAt(line, `${place} is too large to compute with`);
      if (isNumber(cell))
        failAt(line, `${place} does not fit the decimal ${mark} that this file is read with; use one mark`);
      return failAt(line, `${place} ${blanks.complaint(cell)}`);
    }),
  );
}

/** The costs in the columns from `first` up to `end`, a list a row, with null for a forbidden pair. */
export function readCosts(
  rows: readonly Row[],
  [first, end]: readonly [first: number, end: number],
  notation: Notation,
  notes: string[],
): (number | null)[][] {
  const columns = Array.from({ length: end - first }, (_, offset) => first + offset);
  const complaint = (cell: string): string =>
    `is not a cost; write a number with no unit${/\d/.test(cell) ? "" : `, or give --missing ${quote(cell)} if it forbids the pair`}`;
  const { missing } = notation;
  const isMissing = (cell: string): boolean => cell === missing || amountIn(cell) === amountIn(missing ?? "");
  const blanked = (row: Row): Row => ({ ...row, cells: row.cells.map((cell) => (isMissing(cell) ? "" : cell)) });
  const given = missing === undefined ? rows : rows.map(blanked);
  checkSigns(given, columns);
  return readCells(given, columns, notation, notes, { pattern: FORBIDDEN, complaint });
}

/** The numbers in `columns`, a list a row, with null for an empty cell. */
export function readNumbers(
  rows: readonly Row[],
  columns: readonly number[],
  notation: Notation,
  notes: string[],
): (number | null)[][] {
  for (const column of columns) checkSigns(rows, [column]);
  return readCells(rows, columns, notation, notes, {
    pattern: /^$/,
    complaint: () => "is not a number; write one, with no unit",
  });
}
