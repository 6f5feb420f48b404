import { InputError } from "@minnorm/norms";
import { chooseProblem, chosen } from "../choices.js";
import { COVERING_PROBLEMS, type CoveringProblem, EDGE_PROBLEMS, type EdgeProblem } from "../instance.js";
import { counted } from "../messages.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { DECIMAL_MARKS, type Notation } from "./costs.js";
import { COVERING_TABLES, possibleCoverings, shownCovering } from "./covering/tables.js";
import { declaredDelimiter, detectDelimiter, SPACES } from "./delimiter.js";
import { inferLayout, LAYOUTS, type Layout } from "./layout.js";
import { namedEnds, readList } from "./list.js";
import { withoutEmptyColumns, withoutTitle } from "./margins.js";
import { readMatrix } from "./matrix.js";
import { filledWidth, isBlank, parseTable, type Row } from "./table.js";

function layoutOf(rows: readonly Row[], options: ReadOptions): Layout {
  const given = chosen(options, "layout", LAYOUTS);
  if (given) return given;
  // Only an assignment can be a matrix.
  const graph = (options.problem ?? "assignment") !== "assignment" && filledWidth(rows[0]) === 3 && rows[0].cells[0];
  return graph || namedEnds(rows[0]) ? "list" : inferLayout(rows);
}

function coveringOf(rows: readonly Row[], options: ReadOptions): CoveringProblem | undefined {
  const layout = chosen(options, "layout", LAYOUTS);
  if (layout && layout !== "list") return undefined;
  return options.problem ? COVERING_PROBLEMS.find((name) => name === options.problem) : shownCovering(rows, options);
}

function edgeProblemOf(header: Row, options: ReadOptions): EdgeProblem {
  const candidates = [...EDGE_PROBLEMS, ...possibleCoverings(header)];
  // The coverings are here for the message alone: one that is asked for has been read by now.
  return chooseProblem(
    options,
    "this list",
    candidates,
    namedEnds(header)?.pairs ? "assignment" : undefined,
  ) as EdgeProblem;
}

function read(text: string, options: ReadOptions): Contents {
  const delimiter = declaredDelimiter(text) ?? detectDelimiter(text) ?? SPACES;
  const notation: Notation = { delimiter, decimal: chosen(options, "decimal", DECIMAL_MARKS) };
  const notes: string[] = [];
  const table = parseTable(text, delimiter);
  const { rows, removed } = withoutEmptyColumns(withoutTitle(table, notes));
  if (rows.length === 0) throw new InputError("every cell of the table is empty");
  const covering = coveringOf(rows, options);
  if (covering) return COVERING_TABLES[covering](rows, notation, options, notes);
  const layout = layoutOf(rows, options);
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
  options: ["cost", "layout", "decimal"],
  recognises: (text) => detectDelimiter(text) !== undefined,
  read,
};
