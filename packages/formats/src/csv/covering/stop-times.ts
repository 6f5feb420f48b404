// A GTFS stop_times.txt as a table of intervals: each trip runs from its first time to its last.
import { counted } from "@minnorm/reduction/definition";
import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import { bodyOf, missingCell } from "../columns.js";
import type { Row } from "../table.js";
import { KINDS, parseTime } from "./times.js";

const HEADINGS: readonly string[] = ["tripid", "arrivaltime", "departuretime", "stopsequence"];

interface Stop {
  readonly text: string;
  readonly seconds: number;
}

function columnsOf({ cells }: Row): number[] {
  const keys = cells.map(headingKey);
  return HEADINGS.map((heading) => keys.indexOf(heading));
}

export function headsStopTimes(header: Row): boolean {
  return !columnsOf(header).includes(-1);
}

export function tripsOf(table: readonly Row[], notes: string[]): Row[] {
  const [header] = table;
  const [trip, arrival, departure] = columnsOf(header);
  const trips = new Map<string, { line: number; first?: Stop; last?: Stop }>();
  const window = header.cells.map(headingKey).indexOf("startpickupdropoffwindow");
  const onDemand = new Set<string>();
  for (const row of bodyOf(table)) {
    const id = row.cells[trip] || missingCell(header, row, trip);
    const span = trips.get(id) ?? { line: row.line };
    trips.set(id, span);
    if (row.cells[window]) onDemand.add(id);
    // Stops between timing points have no times.
    for (const text of [row.cells[arrival], row.cells[departure]].filter((cell) => cell !== "")) {
      const time = parseTime(text);
      if (time?.kind !== "clock") failAt(row.line, `${quote(text)} must be ${KINDS.clock}`);
      const stop = { text, seconds: time.seconds };
      if (!span.first || stop.seconds < span.first.seconds) span.first = stop;
      if (!span.last || stop.seconds > span.last.seconds) span.last = stop;
    }
  }
  const skipped = [...onDemand].filter((id) => !trips.get(id)?.first && trips.delete(id));
  if (skipped.length > 0)
    notes.push(`Skipped ${counted(skipped.length, "on-demand trip")}, with a window but no times.`);
  notes.push(`Read ${counted(trips.size, "trip")} from GTFS stop times, whatever their days of service.`);
  const rows = [...trips].map(([id, { line, first, last }]): Row => {
    if (!first || !last) failAt(line, `the trip ${quote(id)} has no times; give them at its first and last stop`);
    return { cells: [id, first.text, last.text], line };
  });
  return [{ cells: ["id", "start", "end"], line: header.line }, ...rows];
}
