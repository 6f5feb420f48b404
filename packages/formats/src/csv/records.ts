// RFC 4180 records in one pass, however long a line is. People type `a, "b, c"`, so spaces may surround the quotes.

export interface CsvRecord {
  /** Not trimmed. */
  readonly cells: readonly string[];
  readonly line: number;
  /** A cell opens with a quote that does not close at its end, and was taken as it stands. */
  readonly broken: boolean;
}

export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The first quote from `start` on that is not doubled, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

export function* recordsOf(text: string, delimiter: string): Generator<CsvRecord, undefined> {
  const endOfCell = (start: number): number => {
    let at = start;
    while (at < text.length && text[at] !== delimiter && text[at] !== "\n") at++;
    return at;
  };
  for (let at = 0, line = 1; at < text.length; line++) {
    const record = { cells: [] as string[], line, broken: false };
    do {
      let open = at;
      while (text[open] === " ") open++;
      const close = text[open] === '"' ? closingQuote(text, open + 1) : -1;
      let end = endOfCell(close < 0 ? at : close);
      if (close >= 0 && text.slice(close + 1, end).trim() === "") {
        const cell = text.slice(open + 1, close);
        record.cells.push(cell.replaceAll('""', '"'));
        line += occurrences(cell, "\n");
      } else {
        record.broken ||= text[open] === '"';
        if (close >= 0) end = endOfCell(at);
        record.cells.push(text.slice(at, end));
      }
      at = end + 1;
    } while (text[at - 1] === delimiter);
    yield record;
  }
}
