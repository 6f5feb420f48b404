// A rota gives the day in one column and two clock times in others. Without the day, all days would be one.
import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import { withColumns } from "../margins.js";
import type { Role } from "../roles/roles.js";
import type { Row } from "../table.js";
import { parseTime } from "./times.js";

const DAY = 86_400;
const DAY_HEADING = /^(date|day|weekday|datum|tag|jour|fecha|d[ií]a|giorno)$/;
const WEEK_HEADING = /^(week|woche|kw|semaine|semana)$/;
const DATE_LIKE = /^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}$/;
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt"];

/** From Monday. One language must know them all. */
function weekdaysOf(cells: readonly string[]): number[] | undefined {
  for (const language of LANGUAGES) {
    const { format } = new Intl.DateTimeFormat(language, { weekday: "long", timeZone: "UTC" });
    const names = [1, 2, 3, 4, 5, 6, 7].map((day) => headingKey(format(Date.UTC(2024, 0, day))));
    const days = cells
      .map(headingKey)
      .map((key) => (key.length < 2 ? -1 : names.findIndex((name) => name.startsWith(key))));
    if (!days.includes(-1)) return days;
  }
  return undefined;
}

/** Dates with the year last are rewritten if dots, or a number above 12, show which part is the day. */
function isoDates(cells: readonly string[]): readonly string[] {
  const parts = cells.map((cell) => /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(cell) ?? []);
  if (parts.some(({ length }) => length === 0)) return cells;
  const isDayFirst = parts.some(([, first, mark]) => mark === "." || Number(first) > 12);
  if (isDayFirst === parts.some(([, , , second]) => Number(second) > 12)) return cells;
  return parts.map(([, first, , second, year]) =>
    isDayFirst ? `${year}-${second}-${first}` : `${year}-${first}-${second}`,
  );
}

/** A table with a date and a time for each end, with each date moved into its time. */
export function withDatesInTimes(table: readonly Row[]): readonly Row[] {
  const keys = table[0].cells.map(headingKey);
  const [startDate, startTime, endDate, endTime] = ["startdate", "starttime", "enddate", "endtime"].map((key) =>
    keys.indexOf(key),
  );
  if ([startDate, startTime, endDate, endTime].includes(-1)) return table;
  const body = table.slice(1);
  const dates = isoDates(body.flatMap(({ cells }) => [cells[startDate] ?? "", cells[endDate] ?? ""]));
  const dated = body.map((row, at) => ({
    ...row,
    cells: row.cells.map((cell, column) =>
      column === startTime || column === endTime ? `${dates[2 * at + +(column === endTime)]} ${cell}` : cell,
    ),
  }));
  return withColumns(
    [table[0], ...dated],
    [...keys.keys()].filter((column) => column !== startDate && column !== endDate),
    keys.length,
  );
}

export interface Days {
  readonly column: number;
  /** By row: the seconds to add to its clock times. */
  readonly offsets: readonly number[];
  readonly areDates: boolean;
}

/** Nothing if no column tells days apart. */
export function readDays(
  header: Row,
  rows: readonly Row[],
  others: readonly number[],
  roles: Role[],
): Days | undefined {
  const week = others.find((column) => WEEK_HEADING.test(headingKey(header.cells[column])));
  const weeks = week === undefined ? undefined : rows.map(({ cells }) => Number(/\d+$/.exec(cells[week])?.[0] ?? 0));
  for (const column of others) {
    const cells = rows.map((row) => row.cells[column]);
    const isHeaded = DAY_HEADING.test(headingKey(header.cells[column]));
    const weekdays = weekdaysOf(cells.slice(0, 1)) && weekdaysOf(cells);
    if (!(isHeaded || weekdays || DATE_LIKE.test(cells[0])) || (new Set(cells).size < 2 && !weeks)) continue;
    const dates = isoDates(cells).map(parseTime);
    const areDates = dates.every((date) => date?.kind === "local" && date.seconds % DAY === 0);
    const numbers = cells.every((cell) => /^\d{1,3}$/.test(cell)) ? cells.map(Number) : undefined;
    const days = (weekdays ?? numbers)?.map((day, at) => day + 7 * (weeks?.[at] ?? 0));
    const name = header.cells[column];
    if (!areDates && !days) {
      failAt(
        header.line,
        `the days under ${quote(name)} cannot be read; write them as 2025-03-31 or Monday, or give --ignore ${JSON.stringify(name)} to make them one`,
      );
    }
    roles.push({ of: "column", name, role: "date" });
    const first = days?.reduce((a, b) => Math.min(a, b)) ?? 0;
    return {
      column,
      areDates,
      offsets: days ? days.map((day) => DAY * (day - first)) : dates.map((date) => date?.seconds ?? 0),
    };
  }
  return undefined;
}
