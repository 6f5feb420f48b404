// Interval cover: one interval a row, between numbers, clock times or dates.

import { counted, type Sources, type Timeline } from "@minnorm/reduction/definition";
import { exactSum } from "../../exact-sum.js";
import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import type { Held } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import {
  bodyOf,
  costColumn,
  hasHeading,
  headedColumn,
  headingsOf,
  idIn,
  likelyNames,
  missingCell,
  otherColumns,
} from "../columns.js";
import { isNumber, type Notation, readNumbers } from "../costs.js";
import { givenNames, namedEnds, namesEnds } from "../list.js";
import { type Role, roleNotes, rolesOf } from "../roles/roles.js";
import { placeOf, type Row } from "../table.js";
import { END_TIMES, ENDS, IDS, NAMES, PRICES, START_TIMES, STARTS, WEIGHTS } from "../vocabulary.js";
import { type Days, readDays, withDatesInTimes } from "./days.js";
import { headsStopTimes, tripsOf } from "./stop-times.js";
import { KINDS, parseTime, timelineOf } from "./times.js";

const DAY = 86_400;

type Ends = readonly [start: number, end: number];

interface Axis {
  /** One a row. */
  readonly spans: readonly Ends[];
  /** The unit of a default cost, in words and in the unit of the spans. */
  readonly measure: string;
  readonly unit: number;
  readonly timeline?: Timeline;
}

/** Wider than what can be read, so that a date such as 01/02/2025 gets the error that explains it. */
const TIME_LIKE = /^(?:\d{1,4}:\d\d|(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?:$|[T\s]))/i;

export function headsIntervals(header: Row): boolean {
  return hasHeading(header, START_TIMES, STARTS) && hasHeading(header, END_TIMES, ENDS);
}

/** "start" and "end" head the edges of a graph too, unless times stand below them. */
export function showsIntervals([header, first]: readonly Row[], options: ReadOptions): boolean {
  const given = namesEnds(options) && namedEnds(header, options);
  if (given) return TIME_LIKE.test(first?.cells[given.from] ?? "");
  if (hasHeading(header, START_TIMES) && hasHeading(header, END_TIMES)) return true;
  const timed = (cell: string, column: number): boolean =>
    STARTS.has(headingKey(cell)) && TIME_LIKE.test(first?.cells[column] ?? "");
  return headsIntervals(header) && header.cells.some(timed);
}

function readTimes(header: Row, rows: readonly Row[], columns: Ends, days: Days | undefined, notes: string[]): Axis {
  const { kind } =
    parseTime(rows[0].cells[columns[0]]) ??
    failAt(rows[0].line, `${quote(rows[0].cells[columns[0]])} is not a number, ${KINDS.clock}, or ${KINDS.local}`);
  const written = new Map<number, string>();
  const secondsIn = (row: Row, column: number): number => {
    const cell = row.cells[column] || missingCell(header, row, column);
    const time = parseTime(cell);
    if (time?.kind !== kind) {
      const place = row.stored ? ` in ${placeOf(row, column)}` : "";
      failAt(row.line, `${quote(cell)}${place} must be like the first start, ${KINDS[kind]}`);
    }
    return time.seconds;
  };
  let overnight = 0;
  const spans = rows.map((row, index): Ends => {
    const [start, end] = columns.map((column) => secondsIn(row, column));
    const isOvernight = kind === "clock" && end < start && start < DAY;
    overnight += +isOvernight;
    const offset = days?.offsets[index] ?? 0;
    const span = [start + offset, end + offset + (isOvernight ? DAY : 0)] as const;
    for (const [at, column] of columns.entries()) {
      const label = [days && row.cells[days.column], row.cells[column], at === 1 && isOvernight && "(next day)"]
        .filter(Boolean)
        .join(" ");
      if (!written.has(span[at])) written.set(span[at], label);
    }
    return span;
  });
  if (overnight > 0)
    notes.push(`${counted(overnight, "interval ends", "intervals end")} at an earlier hour, and so on the next day.`);
  const timeline = timelineOf(days?.areDates ? "local" : kind, written);
  if (kind !== "local" || spans.some((span) => span.some((seconds) => seconds % DAY !== 0))) {
    return { spans, timeline, measure: "duration in minutes", unit: 60 };
  }
  notes.push("A date is the start of its day: an interval that ends on the 5th joins one from the 5th, not the 6th.");
  return { spans, timeline, measure: "duration in days", unit: DAY };
}

export function readIntervals(whole: readonly Row[], notation: Notation, options: ReadOptions, notes: string[]): Held {
  const source = withDatesInTimes(whole);
  const given = namesEnds(options) ? namedEnds(source[0], options) : undefined;
  const table = !given && headsStopTimes(source[0]) ? tripsOf(source, notes) : source;
  const [header] = table;
  const start = given?.from ?? headedColumn(header, START_TIMES, STARTS);
  const end = given?.to ?? headedColumn(header, END_TIMES, ENDS);
  if (start === undefined || end === undefined) {
    failAt(
      header.line,
      'a table of intervals needs a header such as "start,end" or "name,start,end,cost", or --from-column and --to-column',
    );
  }
  const rows = bodyOf(table);
  const cost = costColumn(header, options, PRICES, WEIGHTS);
  const named = givenNames(header, options) ?? headedColumn(header, IDS, NAMES);
  const isClock = parseTime(rows[0].cells[start])?.kind === "clock";
  const roles: Role[] = [];
  const days = isClock ? readDays(header, rows, otherColumns(header, [start, end, cost, named]), roles) : undefined;
  notes.push(...roleNotes(roles));
  const name = named ?? likelyNames(header, rows[0], [start, end, cost, days?.column]);
  if (named === undefined && name !== undefined && name > 0) {
    notes.push(`Names come from the column ${quote(header.cells[name])}; --name-column can pick another.`);
  }

  const numeric = isNumber(rows[0].cells[start]);
  const columns = [...(numeric ? [start, end] : []), ...(cost === undefined ? [] : [cost])];
  const numbers = readNumbers(rows, columns, notation, notes).map((values, index) =>
    values.map((value, at) => value ?? missingCell(header, rows[index], columns[at])),
  );
  const { spans, measure, unit, timeline }: Axis = numeric
    ? { spans: numbers.map(([from, to]) => [from, to]), measure: "length", unit: 1 }
    : readTimes(header, rows, [start, end], days, notes);

  const target: [number, number] = [Infinity, -Infinity];
  const intervals = spans.map(([from, to], index): Sources["intervals"]["intervals"][number] => {
    const { cells, line } = rows[index];
    if (to < from) {
      const fix =
        parseTime(cells[end])?.kind === "clock"
          ? "past midnight, count on: 1:30 is 25:30"
          : `swap them${numeric ? ", or write times of day with a colon" : ""}`;
      failAt(line, `the end ${quote(cells[end])} is before the start ${quote(cells[start])}; ${fix}`);
    }
    target[0] = Math.min(target[0], from);
    target[1] = Math.max(target[1], to);
    const value = cost === undefined ? exactSum([to, -from]) / unit : numbers[index][columns.length - 1];
    if (!Number.isFinite(value)) failAt(line, "this interval is too long to compute with");
    return { ...idIn(rows[index], name), start: from, end: to, cost: value };
  });

  const rivals = otherColumns(header, [start, end, name, cost, days?.column]).filter((column) =>
    isNumber(rows[0].cells[column]),
  );
  const choice =
    rivals.length > 0 ? `; --cost can pick ${rivals.length > 3 ? "a column" : headingsOf(header, rivals)} instead` : "";
  if (cost === undefined) notes.push(`An interval's cost is its ${measure}${choice}.`);
  else if (choice && options.cost === undefined)
    notes.push(`Costs come from the column ${quote(header.cells[cost])}${choice}.`);
  const lines = rows.map(({ line }) => line);
  return {
    roles: rolesOf(header.cells, { from: [start], to: [end], costs: [cost], names: [name], date: [days?.column] }),
    source: { kind: "intervals", intervals, target },
    notes,
    lineOf: ([field, index]) => (field === "intervals" ? lines[Number(index)] : undefined),
    ...(timeline && { timeline }),
  };
}
