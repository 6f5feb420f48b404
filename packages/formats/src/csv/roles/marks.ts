// Costs that are not written as numbers: durations, ranks such as "2nd", and ticks. They are rewritten as numbers.
import { isNumber, isText } from "../costs.js";
import type { Row } from "../table.js";

/** As in 1:09.4, or in words: "1h 5m", "50 min". A bare "50 m" may be metres. */
const DURATION =
  /^(?:0 days )?(?:(\d{1,4}):)?(\d{1,4}):([0-5]\d(?:[.,]\d+)?)$|^(?=\d+ ?(?:h|min))(?:(\d{1,4}) ?h(?:rs?|ours?)? ?)?(?:(\d{1,4}) ?m(?:ins?|inutes?)?)?$/;
const ORDINAL = /^(\d{1,3})\s?(?:st|nd|rd|th|er|re|e|ème|[.º°ª])(?:\s+\p{L}+)?$/iu;
const TICK = /^(?:x|[✓✔☑✅]\ufe0f?|y|yes|true|ok|ja|oui|s[ií]|sim)$/i;
const CHECK = /[✓✔☑✅]/;
const NO_TICK = /^(?:|-|n|no|false|nein|non|não|[✗✘❌☐×])$/i;

/** In the rows below the first, the cells of these columns. */
function rewritten(
  table: readonly Row[],
  columns: readonly number[],
  numberFor: (cell: string) => string | undefined,
): Row[] {
  return table.map((row, at) => {
    const cells = [...row.cells];
    const stored = row.stored && [...row.stored];
    for (const column of at > 0 ? columns : []) {
      const number = column < cells.length ? numberFor(cells[column]) : undefined;
      if (number !== undefined) cells[column] = number;
      if (number && stored) stored[column] = true;
    }
    return { ...row, cells, ...(stored && { stored }) };
  });
}

/** Those after the first whose cells all fit, and of which some cell is marked. */
function columnsWhere([header, ...rows]: readonly Row[], mark: RegExp, fits: (cell: string) => boolean): number[] {
  return [...header.cells.keys()].filter(
    (column) =>
      column > 0 &&
      rows.some(({ cells }) => mark.test(cells[column] ?? "")) &&
      rows.every(({ cells }) => mark.test(cells[column] ?? "") || fits(cells[column] ?? "")),
  );
}

/** As seconds. `ends` are the columns of a list that hold names, which may be times of day. */
export function withDurations(table: readonly Row[], ends: readonly number[], notes: string[]): readonly Row[] {
  if (!table.slice(1, 50).some(({ cells }) => cells.slice(1, 50).some((cell) => DURATION.test(cell)))) return table;
  const columns = columnsWhere(table, DURATION, (cell) => !isText(cell)).filter((column) => !ends.includes(column));
  if (columns.length === 0 || (String(columns) === "1" && table[0].cells.length > 2 && ends.length === 0)) return table;
  notes.push("Durations are counted in seconds, as is a bare number among them. 1:30 is a minute and a half.");
  const isHeadless = DURATION.test(table[0].cells[columns[0]]) && table[0].cells.slice(1).some(isNumber);
  const seconds = rewritten(isHeadless ? [table[0], ...table] : table, columns, (cell) => {
    const match = DURATION.exec(cell);
    if (!match) return undefined;
    const [hours, minutes, rest] = [match[1] ?? match[4] ?? 0, match[2] ?? match[5] ?? 0, match[3] ?? "0"];
    const [whole, fraction = ""] = rest.split(/(?=[.,])/);
    return `${3600 * Number(hours) + 60 * Number(minutes) + Number(whole)}${fraction}`;
  });
  return seconds.slice(+isHeadless);
}

/** Nothing if the table has no ranks such as "1st". */
export function withOrdinals(table: readonly Row[]): Row[] | undefined {
  if (!table[1]?.cells.slice(0, 50).some((cell) => ORDINAL.test(cell) && isText(cell))) return undefined;
  const columns = columnsWhere(table, ORDINAL, (cell) => !isText(cell));
  if (columns.length < 2) return undefined;
  const [header, ...rows] = rewritten(table, columns, (cell) => ORDINAL.exec(cell)?.[1]);
  // A form heads each column "Question [Option]".
  const options = columns.map((column) => /\[([^[\]]+)\]$/.exec(header.cells[column])?.[1]);
  if (options.includes(undefined)) return [header, ...rows];
  return [{ ...header, cells: header.cells.map((cell, column) => options[columns.indexOf(column)] ?? cell) }, ...rows];
}

/** Where a table holds nothing but ticks and their absence, a tick allows the pair at a cost of 1. */
export function withTicks(table: readonly Row[], notes: string[]): readonly Row[] {
  const body = table.slice(1);
  if (!body.every(({ cells }) => cells.every((cell, column) => column === 0 || TICK.test(cell) || NO_TICK.test(cell))))
    return table;
  const holds = (mark: RegExp): boolean =>
    body.some(({ cells }) => cells.some((cell, column) => column > 0 && mark.test(cell)));
  // With no names at all, the first row and column are costs, and an x forbids its pair.
  const [{ cells: headings }] = table;
  const hasNames = [...headings, ...body.map(({ cells }) => cells[0])].some(isText);
  if (!holds(TICK) || !(hasNames || (headings[0] === "" && headings.length > 2))) return table;
  // Beside a check mark or a "yes", an x is a cross.
  const isCross = holds(CHECK) || holds(/^(?:y|yes|ja|oui)$/i);
  notes.push("A tick allows its pair, at a cost of 1.");
  const columns = [...table[0].cells.keys()].slice(1);
  return rewritten(table, columns, (cell) => (TICK.test(cell) && !(isCross && /^x$/i.test(cell)) ? "1" : ""));
}
