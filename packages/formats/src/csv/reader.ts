import { InputError } from "@minnorm/norms";
import { chooseProblem, chosen } from "../choices.js";
import { COVERING_PROBLEMS, type CoveringProblem, EDGE_PROBLEMS, type EdgeProblem } from "../instance.js";
import { counted, failAt } from "../messages.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { DECIMAL_MARKS, type Notation } from "./costs.js";
import { COVERING_TABLES, possibleCoverings, shownCovering } from "./covering/tables.js";
import { declaredDelimiter, detectDelimiter, givenDelimiter, SPACES } from "./delimiter.js";
import { inferLayout, LAYOUTS, type Layout } from "./layout.js";
import { namedEnds, namesEnds, readList } from "./list.js";
import { withoutEmptyColumns, withoutTitle } from "./margins.js";
import { readMatrix, takesMatrix } from "./matrix.js";
import { headsPlaces, headsPoints, readPoints } from "./points.js";
import { filledWidth, isBlank, parseTable, type Row } from "./table.js";

function layoutOf(rows: readonly Row[], options: ReadOptions): Layout {
  const given = chosen(options, "layout", LAYOUTS);
  const listed = namesEnds(options) || options.nameColumn !== undefined;
  if (listed && given && given !== "list") {
    throw new InputError("a matrix has no columns to name; leave out --layout, or the flags that name columns", {
      path: ["layout"],
    });
  }
  if (given || listed) return given ?? "list";
  const graph = !takesMatrix(options) && filledWidth(rows[0]) === 3 && rows[0].cells[0];
  return graph || namedEnds(rows[0]) ? "list" : inferLayout(rows);
}

function coveringOf(rows: readonly Row[], options: ReadOptions): CoveringProblem | undefined {
  const layout = chosen(options, "layout", LAYOUTS);
  if (layout && layout !== "list") return undefined;
  return options.problem ? COVERING_PROBLEMS.find((name) => name === options.problem) : shownCovering(rows, options);
}

function edgeProblemOf(header: Row, options: ReadOptions): EdgeProblem {
  const candidates = [...EDGE_PROBLEMS, ...possibleCoverings(header, options)];
  // The coverings are here for the message alone: one that is asked for has been read by now.
  return chooseProblem(
    options,
    "this list",
    candidates,
    namedEnds(header, options)?.pairs ? "assignment" : undefined,
  ) as EdgeProblem;
}

/** The headings x and y may also name the columns of an assignment. */
function holdsPoints(rows: readonly Row[], options: ReadOptions): boolean {
  const [header] = rows;
  if ((options.layout ?? "list") !== "list") return false;
  if (options.problem) return options.problem === "clustering" && headsPoints(header);
  return headsPlaces(header) && !namedEnds(header, options) && !shownCovering(rows, options);
}

export const TABLE_OPTIONS: Reader["options"] = ["cost", "layout", "decimal", "fromColumn", "toColumn", "nameColumn"];

/** What CSV and workbooks share. */
export function readTable(table: readonly Row[], delimiter: string, options: ReadOptions, notes: string[]): Contents {
  const notation: Notation = { delimiter, decimal: chosen(options, "decimal", DECIMAL_MARKS) };
  const { rows, removed } = withoutEmptyColumns(withoutTitle(table, options, notes));
  if (rows.length === 0) throw new InputError("every cell of the table is empty");
  if (holdsPoints(rows, options)) return readPoints(rows, notation, options, notes);
  const covering = coveringOf(rows, options);
  if ((covering === "set-cover" || covering === "knapsack-cover") && namesEnds(options)) {
    failAt(rows[0].line, `a ${covering} has no ends; leave out --from-column and --to-column`);
  }
  if (covering) return COVERING_TABLES[covering](rows, notation, options, notes);
  const layout = layoutOf(rows, options);
  if (layout === "list" && options.problem === "clustering") {
    const headings = 'headed "x" and "y" or "latitude" and "longitude"';
    failAt(rows[0].line, `a clustering needs points, ${headings}, or a matrix of distances, but this is a list`);
  }
  if (layout === "list") return readList(rows, edgeProblemOf(rows[0], options), notation, options, notes);

  // Where it would have no name, an empty row or column may have been meant as one with every pair forbidden.
  const blank = layout === "matrix" || layout === "named-columns" ? table.filter(isBlank).length : 0;
  const empty = layout === "matrix" || layout === "named-rows" ? removed : 0;
  if (blank > 0) notes.push(`Skipped ${counted(blank, "empty row")}. To keep one, write x in its cells.`);
  if (empty > 0) notes.push(`Skipped ${counted(empty, "empty column")}. To keep one, write x in its cells.`);
  return readMatrix(rows, layout, notation, options, notes);
}

export const csv: Reader = {
  format: "csv",
  options: [...TABLE_OPTIONS, "delimiter"],
  recognises: (text) => detectDelimiter(text) !== undefined,
  read(text, options) {
    const delimiter = givenDelimiter(options) ?? declaredDelimiter(text) ?? detectDelimiter(text) ?? SPACES;
    return readTable(parseTable(text, delimiter), delimiter, options, []);
  },
};
