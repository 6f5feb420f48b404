// Clock times and ISO 8601 dates, as seconds. No result depends on the time zone of the machine.

import { InputError } from "@minnorm/norms";
import type { Timeline } from "@minnorm/reduction/definition";
import { quote } from "../../messages.js";

export interface Time {
  /** Only times of one kind can be compared. A `local` time is a date, perhaps with a time of day, in no stated zone. */
  readonly kind: "clock" | "local" | "zoned";
  /** From midnight for a clock time, and otherwise from the start of 1970. */
  readonly seconds: number;
}

export const KINDS: Readonly<Record<Time["kind"], string>> = {
  clock: "a clock time such as 7:30 or 25:10:00",
  local: "a date such as 2025-03-31 or 2025-03-31 07:30",
  zoned: "a date and time with a zone, such as 2025-03-31T07:30+02:00",
};

const CLOCK = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:[.,]\d{1,9})?))?(?:\s?([ap])\.?m\.?)?$/i;
const DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T\s](.{4,30}?)\s?(Z|UTC|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

function clockSeconds(text: string): number | undefined {
  const [, hour, minute, second = "0", half] = CLOCK.exec(text) ?? [];
  if (hour === undefined || (half && Number(hour) > 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return 3600 * hours + 60 * Number(minute) + Number(second.replace(",", "."));
}

function offsetSeconds(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
}

export function parseTime(text: string): Time | undefined {
  const clock = clockSeconds(text);
  if (clock !== undefined) return { kind: "clock", seconds: clock };
  const [, year, month, day, time = "0:00", zone] = DATE.exec(text) ?? [];
  const seconds = clockSeconds(time);
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // Date takes 30 February for a day in March.
  if (seconds === undefined || date.getUTCMonth() !== Number(month) - 1) return undefined;
  return { kind: zone ? "zoned" : "local", seconds: date.getTime() / 1000 - offsetSeconds(zone ?? "") + seconds };
}

/** For a time that the file does not hold. */
function standardForm(kind: Time["kind"], seconds: number): string {
  const iso = new Date(1000 * seconds).toISOString().replace(".000", "");
  if (kind === "clock") return `${Math.floor(seconds / 3600)}${iso.slice(13, -1)}`;
  return kind === "zoned" ? iso : iso.slice(0, -1);
}

export function timelineOf(kind: Time["kind"], written: ReadonlyMap<number, string>): Timeline {
  return {
    parse(text) {
      const time = parseTime(text.trim());
      if (time?.kind === kind) return time.seconds;
      throw new InputError(`${quote(text)} is not like the times in the file; give ${KINDS[kind]}`);
    },
    format: (seconds) => written.get(seconds) ?? standardForm(kind, seconds),
  };
}
