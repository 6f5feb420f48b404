// RFC 4180 records, by Papa Parse, with the line that each starts on.
import Papa from "papaparse";

export interface CsvRecord {
  /** Not trimmed. */
  readonly cells: readonly string[];
  readonly line: number;
  /** The first record with a cell that opens with a quote and does not close at its end. */
  readonly broken: boolean;
}

export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** People type `a, "b, c"`, but to the parser a quote counts only at the very start of a cell. */
function withoutPadding(text: string, delimiter: string): string {
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,1000}") *`, "gm"), "$1$2");
}

/** All the records, or the first `limit`. */
export function* recordsOf(whole: string, delimiter: string, limit?: number): Generator<CsvRecord, undefined> {
  const quoted = whole.includes('"');
  const text = quoted ? withoutPadding(whole, delimiter) : whole;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: limit });
  let line = 1;
  for (const [index, cells] of data.entries()) {
    yield { cells, line: line++, broken: index === errors[0]?.row };
    if (quoted) for (const cell of cells) line += occurrences(cell, "\n");
  }
}
