// One cell of a sheet as the text that a table holds: numbers in full, and dates and times in ISO form.
import { type CellObject, SSF } from "@e965/xlsx";
import { failAt } from "../messages.js";

export interface Cell {
  readonly text: string;
  readonly isNumber: boolean;
}

const DAY = 86_400_000;
const ERRORS: ReadonlyMap<unknown, string> = new Map([
  [0x00, "#NULL!"],
  [0x07, "#DIV/0!"],
  [0x0f, "#VALUE!"],
  [0x17, "#REF!"],
  [0x1d, "#NAME?"],
  [0x24, "#NUM!"],
  [0x2a, "#N/A"],
]);
const GETTING_DATA = 0x2b;
/** The longest that Excel allows. */
const MAX_FORMAT = 255;

/** A workbook counts days from `epoch`. Nothing where the count is no time that Excel could show. */
function timeText(days: number, format: string, epoch: number): string | undefined {
  if (days < 0 || days > 2_958_465) return undefined;
  const elapsed = Math.round(days * DAY);
  const iso = new Date(epoch + elapsed).toISOString().replace(/(?:\.000)?Z$/, "");
  const clock = iso.slice(13).replace(/^(:\d\d):00$/, "$1");
  const dated = /[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "")) || days > 366;
  if (!dated) return `${Math.floor(elapsed / 3_600_000)}${clock}`;
  return elapsed % DAY === 0 ? iso.slice(0, 10) : `${iso.slice(0, 10)} ${iso.slice(11, 13)}${clock}`;
}

export function readCell({ t, v, z }: CellObject, address: string, row: number, epoch: number): Cell {
  if (t === "e" && v === GETTING_DATA) {
    failAt(row, `cell ${address} holds a formula with no saved value; open the workbook in a spreadsheet, and save it`);
  }
  if (t === "e" || (t === "n" && !Number.isFinite(v))) {
    failAt(row, `cell ${address} holds ${ERRORS.get(v) ?? "an error"}; correct it, or empty it`);
  }
  if (typeof v !== "number") {
    return { text: t === "b" ? String(v).toUpperCase() : String(v ?? "").trim(), isNumber: false };
  }
  const format = String(z ?? "").slice(0, MAX_FORMAT);
  const time = SSF.is_date(format) ? timeText(v, format, epoch) : undefined;
  if (time) return { text: time, isNumber: false };
  // The format 000 is how a spreadsheet keeps the name 007.
  const digits = /^0+$/.test(format) && Number.isSafeInteger(v) && v >= 0 ? format.length : 0;
  return { text: String(v).padStart(digits, "0"), isNumber: true };
}
