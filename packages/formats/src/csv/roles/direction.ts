// A column of an edge list that says which way each edge leads: a cost for the way back, a one-way mark, or a type.
import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import { placeOf, type Row } from "../table.js";

const BACK_COST = /^(reverse|rev|back|backward|return)(cost|weight|length|time)$|^(cost|weight)(reverse|back)$/;
const ONE_WAY = /^(is)?(oneway|directed)$/;
const TWO_WAY = /^(is)?(twoway|bidirectional|undirected)$/;
const TYPES = /^(directed|undirected|mutual|one-?way|two-?way|both|)$/i;
const [YES, NO] = [/^(true|t|yes|y|1)$/i, /^(false|f|no|n|0|)$/i];

export type Way = "forward" | "backward" | "both";

export function backCostColumn({ cells }: Row, others: readonly number[]): number | undefined {
  return others.find((column) => BACK_COST.test(headingKey(cells[column])));
}

export function wayColumn({ cells }: Row, rows: readonly Row[], others: readonly number[]): number | undefined {
  const holdsTypes = (column: number): boolean =>
    rows.every((row) => TYPES.test(row.cells[column] ?? "")) && rows.some((row) => row.cells[column]);
  return others.find(
    (column) => [ONE_WAY, TWO_WAY].some((words) => words.test(headingKey(cells[column]))) || holdsTypes(column),
  );
}

export function wayOf(header: Row, row: Row, column: number): Way {
  const cell = row.cells[column];
  const key = headingKey(header.cells[column]);
  const isMark = ONE_WAY.test(key) || TWO_WAY.test(key);
  if (isMark && (YES.test(cell) || NO.test(cell))) return YES.test(cell) === ONE_WAY.test(key) ? "forward" : "both";
  // As OpenStreetMap writes it.
  if (key === "oneway" && cell === "-1") return "backward";
  if (TYPES.test(cell)) return /^(directed|one|$)/i.test(cell) ? "forward" : "both";
  const fix = `write yes or no, or give --ignore ${JSON.stringify(header.cells[column])}`;
  return failAt(row.line, `${quote(cell)} in ${placeOf(row, column)} is no direction; ${fix}`);
}
