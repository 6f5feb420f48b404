import Papa from "papaparse";

/** A spreadsheet would run a cell that begins like this. */
const FORMULA = /^[=+\-@\t\r\n]/;

/** CSV text in which users' names stay text. */
export function writeCsv(rows: readonly (readonly (string | number | null)[])[]): string {
  return `${Papa.unparse(rows as unknown[][], { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
