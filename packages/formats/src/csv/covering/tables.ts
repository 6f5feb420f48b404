// The tables of sets, vertices, intervals and items: which a table is, if any, and what reads it.
import type { Held } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import { hasHeading } from "../columns.js";
import type { Notation } from "../costs.js";
import { namedEnds, namesEnds } from "../list.js";
import { filledWidth, type Row } from "../table.js";
import { PRICES } from "../vocabulary.js";
import { readEdges } from "./edges.js";
import { headsIntervals, readIntervals, showsIntervals } from "./intervals.js";
import { readItems, showsItems } from "./items.js";
import { headsSets, readSets } from "./sets.js";
import { headsStopTimes } from "./stop-times.js";

export type CoveringKind = "sets" | "vertices" | "intervals" | "items";
type TableReader = (table: readonly Row[], notation: Notation, options: ReadOptions, notes: string[]) => Held;

export const COVERING_TABLES: Readonly<Record<CoveringKind, TableReader>> = {
  sets: readSets,
  vertices: readEdges,
  intervals: readIntervals,
  items: readItems,
};

export function headsCovering(row: Row): boolean {
  return (
    headsSets(row) || headsStopTimes(row) || headsIntervals(row) || (filledWidth(row) > 2 && hasHeading(row, PRICES))
  );
}

/** The kind that the table leaves no doubt of. */
export function shownCovering(table: readonly Row[], options: ReadOptions): CoveringKind | undefined {
  if (headsStopTimes(table[0])) return "intervals";
  const ends = namedEnds(table[0], options);
  if (ends?.pairs) return undefined;
  if (showsIntervals(table, options)) return "intervals";
  if (ends) return undefined;
  if (headsSets(table[0])) return "sets";
  return showsItems(table, options) ? "items" : undefined;
}

/** What else a list could be that may be of edges. */
export function possibleCoverings(header: Row, options: ReadOptions): CoveringKind[] {
  if (namesEnds(options) || headsIntervals(header)) return ["vertices", "intervals"];
  return !namedEnds(header) && hasHeading(header, PRICES) ? ["vertices", "items"] : ["vertices"];
}
