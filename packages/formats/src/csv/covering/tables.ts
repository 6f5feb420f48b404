// Which covering problem a table states, if any, and what reads it.
import type { CoveringProblem } from "../../instance.js";
import type { Contents, ReadOptions } from "../../reader.js";
import type { Notation } from "../costs.js";
import { namedEnds, namesEnds } from "../list.js";
import { filledWidth, type Row } from "../table.js";
import { PRICES } from "../vocabulary.js";
import { hasHeading } from "./columns.js";
import { readEdges } from "./edges.js";
import { headsIntervals, readIntervals, showsIntervals } from "./intervals.js";
import { readItems, showsItems } from "./items.js";
import { headsSets, readSets } from "./sets.js";
import { headsStopTimes } from "./stop-times.js";

type TableReader = (table: readonly Row[], notation: Notation, options: ReadOptions, notes: string[]) => Contents;

export const COVERING_TABLES: Readonly<Record<CoveringProblem, TableReader>> = {
  "set-cover": readSets,
  "vertex-cover": readEdges,
  "interval-cover": readIntervals,
  "knapsack-cover": readItems,
};

export function headsCovering(row: Row): boolean {
  return (
    headsSets(row) || headsStopTimes(row) || headsIntervals(row) || (filledWidth(row) > 2 && hasHeading(row, PRICES))
  );
}

/** The problem that the table leaves no doubt of. */
export function shownCovering(table: readonly Row[], options: ReadOptions): CoveringProblem | undefined {
  if (headsStopTimes(table[0])) return "interval-cover";
  const ends = namedEnds(table[0], options);
  if (ends?.pairs) return undefined;
  if (showsIntervals(table, options)) return "interval-cover";
  if (ends) return undefined;
  if (headsSets(table[0])) return "set-cover";
  return showsItems(table, options) ? "knapsack-cover" : undefined;
}

/** The problems that a list which may be of edges could state too. */
export function possibleCoverings(header: Row, options: ReadOptions): CoveringProblem[] {
  if (namesEnds(options) || headsIntervals(header)) return ["vertex-cover", "interval-cover"];
  return !namedEnds(header) && hasHeading(header, PRICES) ? ["vertex-cover", "knapsack-cover"] : ["vertex-cover"];
}
