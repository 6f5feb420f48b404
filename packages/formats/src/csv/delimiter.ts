import { chosen } from "../choices.js";
import type { ReadOptions } from "../reader.js";
import { recordsOf } from "./records.js";

/** Stands for any run of white space. */
export const SPACES = " ";

/** The comma is last, so that it loses a tie: in "1,5;2,5" it is a decimal mark. */
const DELIMITERS: readonly string[] = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 50;
const SAMPLE_LENGTH: number = 2 ** 18;

/** How many of the rows share the commonest width above 1. */
function agreement(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

const NAMED: Readonly<Record<string, string>> = { comma: ",", semicolon: ";", tab: "\t", pipe: "|", space: SPACES };

/** The delimiter that `--delimiter` gives, by name or as itself. */
export function givenDelimiter(options: ReadOptions): string | undefined {
  const { delimiter } = options;
  if (delimiter === undefined || Object.values(NAMED).includes(delimiter)) return delimiter;
  return delimiter === "\\t" ? "\t" : NAMED[chosen(options, "delimiter", Object.keys(NAMED)) ?? ""];
}

/** The delimiter that Excel's first line `sep=;` declares. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([,;|\t])"?\n/i.exec(text)?.[1];
}

/** The delimiter that splits the first rows most evenly, or nothing if the text is no table. */
export function detectDelimiter(text: string): string | undefined {
  const start = Math.max(0, text.search(/\S/));
  const sample = text.slice(text.lastIndexOf("\n", start) + 1, start + SAMPLE_LENGTH);
  let best: string | undefined;
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    const records = Array.from(recordsOf(sample, delimiter, SAMPLE_ROWS), ({ cells }) => cells);
    const data = records.filter((cells) => cells.length > 1);
    // Tabs that only pad the cells of another delimiter leave that one at the cells' edges.
    const padding = delimiter === "\t" && data.some((row) => /[,;]$/.test(row[0]) || row.at(-1) === "");
    const score = agreement(data) - (padding ? 0.5 : 0);
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  if (best) return best;
  const lines = sample.split("\n").filter((line) => /^\s*[^\s#]/.test(line));
  const rows = lines.map((line) => line.trim().split(/\s+/));
  // Many formats are numbers between spaces, so only an even table counts. The sample may cut its last row short.
  const cut = Number(text.length > start + SAMPLE_LENGTH);
  return agreement(rows) >= Math.max(2, rows.length - cut) && rows[0].length === rows[1].length ? SPACES : undefined;
}
