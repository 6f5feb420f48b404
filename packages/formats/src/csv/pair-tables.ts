// A table that is neither points nor a covering: choices, a matrix with whatever surrounds its costs, or a list.
import { InputError } from "@minnorm/norms";
import type { Sources } from "@minnorm/reduction/definition";
import { chosen } from "../choices.js";
import { headingKey } from "../headings.js";
import { failAt, quote } from "../messages.js";
import { askedProblem, chooseProblem, contentsOf, type Held, takes } from "../problems.js";
import type { Contents, ReadOptions } from "../reader.js";
import type { Quotas } from "../square-matrix.js";
import { isNumber, isText, type Notation } from "./costs.js";
import { possibleCoverings } from "./covering/tables.js";
import { inferLayout, inferList, LAYOUTS, type Layout } from "./layout.js";
import { namedEnds, namesEnds } from "./list.js";
import { readList } from "./list-rows.js";
import { readMatrix, takesMatrix } from "./matrix.js";
import { readChoices } from "./roles/choices.js";
import { isLimit, meaningOf } from "./roles/evidence.js";
import { readGrid } from "./roles/grid.js";
import { withDurations, withOrdinals, withTicks } from "./roles/marks.js";
import { isListedIn } from "./roles/named.js";
import type { Role } from "./roles/roles.js";
import type { Weights } from "./roles/weights.js";
import { filledWidth, type Row } from "./table.js";
import { COSTS } from "./vocabulary.js";

/** What the reading of a table has to go by, and to report. */
export interface TableContext {
  readonly notation: Notation;
  readonly options: ReadOptions;
  readonly roles: Role[];
  readonly notes: string[];
  readonly weights?: Weights;
  /** On rows or columns that were skipped as empty, for a matrix in which they would have no name. */
  skipped(layout: Layout): string[];
}

const ONE_EACH: Quotas = { perRow: 1, perColumn: { max: 1 } };
const ONE_EACH_NOTE =
  "A cost is a rank. Each row gets one column and each column at most one row, unless --per-row or --per-column says otherwise.";

function contentsOfChoices(held: Held, { options, notes }: TableContext): Contents {
  if (options.problem && !takes(askedProblem(options), "quotas"))
    return contentsOf(chooseProblem(options, "these choices", ["pairs"]), held);
  notes.push(ONE_EACH_NOTE);
  const source = { ...(held.source as Sources["pairs"]), ...ONE_EACH, kind: "quotas" } as const;
  return contentsOf(chooseProblem(options, "these choices", ["quotas"], "quotas"), { ...held, source });
}

/** Two columns of names and one of numbers, or several of which one is headed as a cost. */
function looksListed(rows: readonly Row[], options: ReadOptions): boolean {
  const [header, first] = rows;
  if (namedEnds(header, options) || options.cost !== undefined) return true;
  if (!first || filledWidth(header) < 3) return false;
  if (filledWidth(header) === 3 && options.nameColumn === undefined && header.cells[0] !== "") {
    return !isText(first.cells[2] ?? "") && inferList(rows);
  }
  const numeric = header.cells.filter((_, column) => column > 1 && !isText(first.cells[column] ?? ""));
  return (
    header.cells[0] !== "" &&
    isText(first.cells[1] ?? "") &&
    isText(first.cells[0]) &&
    numeric.some((heading) => COSTS.has(headingKey(heading)))
  );
}

/** Two columns that together list every pair are the ends of a list, wherever they stand. */
function refuseHiddenList(table: readonly Row[]): void {
  const [header, ...rows] = table;
  const columns = [...header.cells.keys()].slice(0, 12);
  if (rows.length < 4 || header.cells.some(isNumber) || filledWidth(header) < 3) return;
  const sizes = columns.map((column) => new Set(rows.map(({ cells }) => cells[column])).size);
  for (const a of columns) {
    for (const b of columns.slice(a + 1)) {
      const isProduct = Math.min(sizes[a], sizes[b]) > 1 && sizes[a] * sizes[b] === rows.length;
      if (!isProduct || new Set(rows.map(({ cells }) => `${cells[a]}\n${cells[b]}`)).size < rows.length) continue;
      if (a === 0 && b === 1 && isText(rows[0].cells[1])) return;
      const [one, other] = [a, b].map((column) => JSON.stringify(header.cells[column]));
      const cause = `${quote(header.cells[a])} and ${quote(header.cells[b])} together list every pair`;
      const asMatrix = rows[0].cells.some(isText) ? "" : ". If it is a matrix, give --layout named-columns";
      failAt(
        header.line,
        `${cause}; give --from-column ${one} --to-column ${other}, or the other way round${asMatrix}`,
      );
    }
  }
}

function givenLayout(options: ReadOptions): Layout | "choices" | undefined {
  const given = chosen(options, "layout", LAYOUTS);
  if (given === "lon-lat" || given === "lat-lon")
    throw new InputError(`--layout ${given} is for points; give --k too`, { path: ["layout"] });
  if (given === "set-rows" || given === "set-columns") {
    throw new InputError(`--layout ${given} is for a table of sets; give --problem set-cover too`, {
      path: ["layout"],
    });
  }
  if (namesEnds(options) && given && given !== "list") {
    throw new InputError("a matrix has no columns to name; leave out --layout, or the flags that name columns", {
      path: ["layout"],
    });
  }
  return given;
}

export function readPairTable(table: readonly Row[], context: TableContext): Contents {
  const { notation, options, roles, notes, weights } = context;
  const given = givenLayout(options);
  const ends = given && given !== "list" ? undefined : namedEnds(table[0], options);
  const mayRank =
    given === "choices" ||
    (!given &&
      !weights &&
      !ends &&
      options.cost === undefined &&
      (!options.problem || takes(askedProblem(options), "pairs")));
  const ranks = mayRank && given !== "choices" ? withOrdinals(table) : undefined;
  const choices = mayRank && !ranks && readChoices(withTicks(table, []), options, roles, notes);
  if (choices) return contentsOfChoices(choices, context);
  if (given === "choices") failAt(table[0].line, "there are no choices below the header; leave out --layout");

  const timed = withDurations(ranks ?? table, ends ? [ends.from, ends.to] : [], notes);
  const rows = ends || given === "list" ? timed : withTicks(timed, notes);
  const mayBeGrid = given ? given === "named-matrix" : takesMatrix(options) && !looksListed(rows, options);
  let grid = mayBeGrid ? readGrid(rows, options) : undefined;
  if (mayBeGrid && !grid && !given) refuseHiddenList(rows);
  const isNetworkList = !takesMatrix(options) && filledWidth(rows[0]) === 3 && rows[0].cells[0];
  const isList = ends || isNetworkList || options.nameColumn !== undefined;
  const layout =
    given ??
    (grid?.isNamed ? "named-matrix" : isList ? "list" : inferLayout(rows, (name) => isListedIn(options.keep, name)));
  if (layout === "list") {
    // The coverings are here for the message alone: one that is asked for has been read by now.
    const kinds = ["network", "pairs", ...possibleCoverings(rows[0], options)] as const;
    const problem = chooseProblem(options, "this list", kinds, ends?.pairs ? "pairs" : undefined);
    return contentsOf(problem, readList(rows, problem, notation, options, notes, weights));
  }

  if (layout === "named-matrix" || layout === "named-columns")
    grid ??= readGrid(rows, options, layout === "named-matrix" ? 0 : -1);
  const { cells, line } = rows[rows.length - 1];
  if (!grid && layout !== "matrix" && isLimit(meaningOf(cells[0])) && !isListedIn(options.keep, cells[0])) {
    const name = JSON.stringify(cells[0]);
    failAt(
      line,
      `the row ${quote(cells[0])} may hold limits; give the columns headings, or give --ignore ${name} or --keep ${name}`,
    );
  }
  roles.push(...(grid?.roles ?? []));
  notes.push(...context.skipped(layout));
  if (ranks && !grid?.quotas) notes.push(ONE_EACH_NOTE);
  return readMatrix(grid?.rows ?? rows, layout, notation, options, notes, grid?.quotas ?? (ranks && ONE_EACH), weights);
}
