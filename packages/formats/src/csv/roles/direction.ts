// A column of an edge list that says which way each edge leads: a cost for the way back, a one-way mark, or a type.
import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import { placeOf, type Row } from "../table.js";

const BACK = /^(?:reverse|rev|backward|back|return|r)(.+)$|^(.+?)(?:reverse|back)$/;
const ONE_WAY = /^(is)?(oneway|directed|einbahn|einbahnstraße|sensunique)$/;
const TWO_WAY = /^(is)?(twoway|bidirectional|undirected)$/;
const TYPES = /^(directed|undirected|mutual|one-?way|two-?way|both|forward|backward|)$/i;
const [YES, NO] = [/^(true|t|yes|y|1|ja|oui)$/i, /^(false|f|no|n|0|nein|non|)$/i];

export type Way = "forward" | "backward" | "both";

/** From a column of costs to that of the way back, as from "cost_s" to "reverse_cost_s". */
export function backColumns({ cells }: Row, others: readonly number[]): Map<number, number> {
  const keys = cells.map(headingKey);
  const backs = new Map<number, number>();
  for (const back of others) {
    const [, after, before] = BACK.exec(keys[back]) ?? [];
    const there = others.find((column) => keys[column] === (after ?? before));
    if (there !== undefined) backs.set(there, back);
  }
  return backs;
}

/** A one-way mark describes the street, whose two ways may be listed apart. A type describes the edge itself. */
export function marksStreets({ cells }: Row, column: number): boolean {
  return [ONE_WAY, TWO_WAY].some((words) => words.test(headingKey(cells[column])));
}

export function wayColumn(header: Row, rows: readonly Row[], others: readonly number[]): number | undefined {
  const holdsTypes = (column: number): boolean =>
    rows.every((row) => TYPES.test(row.cells[column] ?? "")) && rows.some((row) => row.cells[column]);
  return others.find((column) => marksStreets(header, column) || holdsTypes(column));
}

export function wayOf(header: Row, row: Row, column: number): Way {
  const cell = row.cells[column];
  const key = headingKey(header.cells[column]);
  if (marksStreets(header, column) && (YES.test(cell) || NO.test(cell)))
    return YES.test(cell) === ONE_WAY.test(key) ? "forward" : "both";
  // As OpenStreetMap writes it.
  if (key === "oneway" && cell === "-1") return "backward";
  if (TYPES.test(cell))
    return /^backward/i.test(cell) ? "backward" : /^(directed|one|forward|$)/i.test(cell) ? "forward" : "both";
  const fix = `write yes or no, or give --ignore ${JSON.stringify(header.cells[column])}`;
  return failAt(row.line, `${quote(cell)} in ${placeOf(row, column)} is no direction; ${fix}`);
}
