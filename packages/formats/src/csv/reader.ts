import { InputError } from "@minnorm/norms";
import { counted, withArticle } from "@minnorm/reduction/definition";
import { chosen } from "../choices.js";
import { failAt } from "../messages.js";
import { askedProblem, chooseProblem, contentsOf, type Held, type SourceKind, takes } from "../problems.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { DECIMAL_MARKS, type Notation } from "./costs.js";
import { COVERING_TABLES, type CoveringKind, possibleCoverings, shownCovering } from "./covering/tables.js";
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

function coveringOf(rows: readonly Row[], options: ReadOptions): CoveringKind | undefined {
  const layout = chosen(options, "layout", LAYOUTS);
  if (layout && layout !== "list") return undefined;
  if (!options.problem) return shownCovering(rows, options);
  return (Object.keys(COVERING_TABLES) as CoveringKind[]).find((kind) => takes(askedProblem(options), kind));
}

/** The headings x and y may also name the columns of an assignment. */
function holdsPoints(rows: readonly Row[], options: ReadOptions): boolean {
  const [header] = rows;
  if ((options.layout ?? "list") !== "list") return false;
  if (options.problem) return takes(askedProblem(options), "points") && headsPoints(header);
  return headsPlaces(header) && !namedEnds(header, options) && !shownCovering(rows, options);
}

export const TABLE_OPTIONS: Reader["options"] = ["cost", "layout", "decimal", "fromColumn", "toColumn", "nameColumn"];

/** What CSV and workbooks share. */
export function readTable(table: readonly Row[], delimiter: string, options: ReadOptions, notes: string[]): Contents {
  const notation: Notation = { delimiter, decimal: chosen(options, "decimal", DECIMAL_MARKS) };
  const { rows, removed } = withoutEmptyColumns(withoutTitle(table, options, notes));
  if (rows.length === 0) throw new InputError("every cell of the table is empty");
  const as = (kind: SourceKind, held: Held): Contents =>
    contentsOf(chooseProblem(options, "this table", [kind], kind), held);
  if (holdsPoints(rows, options)) return as("points", readPoints(rows, notation, options, notes));
  const covering = coveringOf(rows, options);
  if ((covering === "sets" || covering === "items") && namesEnds(options)) {
    failAt(rows[0].line, `a table of ${covering} has no ends; leave out --from-column and --to-column`);
  }
  if (covering) return as(covering, COVERING_TABLES[covering](rows, notation, options, notes));
  const layout = layoutOf(rows, options);
  const asked = askedProblem(options);
  if (layout === "list" && takes(asked, "points") && !takes(asked, "network", "pairs")) {
    const headings = 'headed "x" and "y" or "latitude" and "longitude"';
    failAt(
      rows[0].line,
      `${withArticle(`${options.problem}`)} needs points, ${headings}, or a matrix of distances, but this is a list`,
    );
  }
  if (layout === "list") {
    // The coverings are here for the message alone: one that is asked for has been read by now.
    const kinds = ["network", "pairs", ...possibleCoverings(rows[0], options)] as const;
    const problem = chooseProblem(
      options,
      "this list",
      kinds,
      namedEnds(rows[0], options)?.pairs ? "pairs" : undefined,
    );
    return contentsOf(problem, readList(rows, takes(problem, "pairs"), notation, options, notes));
  }

  // Where it would have no name, an empty row or column may have been meant as one with every pair forbidden.
  const blank = layout === "matrix" || layout === "named-columns" ? table.filter(isBlank).length : 0;
  const empty = layout === "matrix" || layout === "named-rows" ? removed : 0;
  if (blank > 0) notes.push(`Skipped ${counted(blank, "empty row")}. To keep one, write x in its cells.`);
  if (empty > 0) notes.push(`Skipped ${counted(empty, "empty column")}. To keep one, write x in its cells.`);
  return readMatrix(rows, layout, notation, options, notes);
}

export function parseDelimited(text: string, options: ReadOptions): { rows: Row[]; delimiter: string } {
  const delimiter = givenDelimiter(options) ?? declaredDelimiter(text) ?? detectDelimiter(text) ?? SPACES;
  return { rows: parseTable(text, delimiter), delimiter };
}

export const csv: Reader = {
  format: "csv",
  options: [...TABLE_OPTIONS, "delimiter"],
  recognises: (text) => detectDelimiter(text) !== undefined,
  read(text, options) {
    const { rows, delimiter } = parseDelimited(text, options);
    return readTable(rows, delimiter, options, []);
  },
};
