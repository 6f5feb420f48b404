import { InputError } from "@minnorm/norms";
import { counted } from "@minnorm/reduction/definition";
import { chosen } from "../choices.js";
import { failAt } from "../messages.js";
import {
  askedProblem,
  chooseProblem,
  contentsOf,
  type Held,
  impliedProblem,
  type SourceKind,
  takes,
} from "../problems.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { DECIMAL_MARKS, type Notation } from "./costs.js";
import { headsSets } from "./covering/sets.js";
import { COVERING_TABLES, type CoveringKind, shownCovering } from "./covering/tables.js";
import { declaredDelimiter, detectDelimiter, givenDelimiter, SPACES } from "./delimiter.js";
import { LAYOUTS, type Layout } from "./layout.js";
import { namedEnds, namesEnds } from "./list.js";
import { withoutEmptyColumns, withoutTitle } from "./margins.js";
import { readPairTable, type TableContext } from "./pair-tables.js";
import { headsPlaces, headsPoints, readPoints } from "./points.js";
import { chosenTable, withoutUnits } from "./roles/blocks.js";
import { isListedIn, withoutIgnored } from "./roles/named.js";
import { withPositionsSplit } from "./roles/positions.js";
import { type Role, roleNotes } from "./roles/roles.js";
import { weightHints, withoutWeights } from "./roles/weights.js";
import { isBlank, parseTable, type Row } from "./table.js";

function coveringOf(rows: readonly Row[], options: ReadOptions): CoveringKind | undefined {
  const layout = chosen(options, "layout", LAYOUTS);
  if (layout && !["list", "set-rows", "set-columns"].includes(layout)) return undefined;
  if (!options.problem || (headsSets(rows[0]) && takes(askedProblem(options), "points")))
    return shownCovering(rows, options);
  return (Object.keys(COVERING_TABLES) as CoveringKind[]).find((kind) => takes(askedProblem(options), kind));
}

/** The headings x and y may also name the columns of an assignment. */
function holdsPoints(rows: readonly Row[], options: ReadOptions): boolean {
  const [header] = rows;
  if ((options.layout ?? "list") !== "list") return false;
  if (options.problem) return takes(askedProblem(options), "points") && headsPoints(header);
  return headsPlaces(header) && !namedEnds(header, options) && !shownCovering(rows, options);
}

export const TABLE_OPTIONS: Reader["options"] = [
  ...(["cost", "layout", "decimal", "fromColumn", "toColumn", "nameColumn"] as const),
  ...(["table", "ignore", "keep", "capacity", "missing", "metric", "weightColumn"] as const),
];

function readRows(rows: readonly Row[], context: TableContext): Contents {
  const { notation, options, notes, weights } = context;
  const as = (kind: SourceKind, held: Held): Contents =>
    contentsOf(chooseProblem(options, "this table", [kind], kind), held);
  if (holdsPoints(rows, options)) return as("points", readPoints(rows, notation, options, notes, weights));
  if (options.metric !== undefined) failAt(rows[0].line, "this table holds no points; leave out --metric");
  const covering = coveringOf(rows, options);
  if ((covering === "sets" || covering === "items") && namesEnds(options)) {
    failAt(rows[0].line, `a table of ${covering} has no ends; leave out --from-column and --to-column`);
  }
  return covering
    ? as(covering, COVERING_TABLES[covering](rows, notation, options, notes))
    : readPairTable(rows, context);
}

/** What CSV and workbooks share. */
export function readTable(table: readonly Row[], delimiter: string, given: ReadOptions, notes: string[]): Contents {
  // Only points have clients to weigh.
  const implied = given.weightColumn === undefined ? undefined : impliedProblem(given, "points");
  const options = { ...given, problem: given.problem ?? implied?.name };
  const notation: Notation = {
    delimiter,
    decimal: chosen(options, "decimal", DECIMAL_MARKS),
    missing: options.missing,
  };
  const filled = withoutTitle(table, options, notes);
  if (filled.length === 0) throw new InputError("every cell of the table is empty");
  const { rows, removed } = withoutEmptyColumns(chosenTable(filled, options));
  const roles: Role[] = [];
  // Where it would have no name, an empty row or column may have been meant as one with every pair forbidden.
  const skipped = (layout: Layout): string[] =>
    Object.entries({
      "empty row": layout === "matrix" || layout === "named-columns" ? table.filter(isBlank).length : 0,
      "empty column": layout === "matrix" || layout === "named-rows" ? removed : 0,
    }).flatMap(([what, count]) =>
      count > 0 ? `Skipped ${counted(count, what)}. To keep one, write x in its cells.` : [],
    );
  const kept = withoutUnits(withoutIgnored(rows, options, roles), roles);
  if (kept[0].cells.length === 0) failAt(rows[0].line, "--ignore leaves no column");
  const { rows: unweighted, weights } = withoutWeights(kept, notation, options, notes);
  const split = withPositionsSplit(unweighted, options, notes);
  const contents = readRows(split.rows, { notation, options: split.options, roles, notes, skipped, weights });
  const hasClients = takes(askedProblem({ ...options, problem: contents.instance.problem }), "points");
  // Of three columns, one headed "weight" may be the distance.
  const mayHaveSpare =
    kept[0].cells.length > 3 || "points" in contents.instance || roles.some(({ role }) => role === "weight");
  const hints =
    hasClients && !weights && mayHaveSpare
      ? weightHints(kept[0].cells.filter((name) => name !== options.cost && !isListedIn(options.keep, name)))
      : [];
  if (options.capacity !== undefined && !roles.some(({ role }) => role === "capacity")) {
    failAt(rows[0].line, "--capacity names a margin of a matrix with names, which this table is not; leave it out");
  }
  const people: Role[] = weights ? [{ of: "column", name: options.weightColumn as string, role: "people" }] : [];
  const all = [...roles, ...(contents.roles ?? []), ...people];
  const said = [...contents.notes, ...roleNotes(roles), ...hints];
  return { ...contents, notes: said, ...(all.length > 0 && { roles: all }) };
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
