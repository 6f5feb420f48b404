// The roles in a matrix: which column names the rows, and which columns and margin rows are not costs.
import { failAt, quote } from "../../messages.js";
import type { ReadOptions } from "../../reader.js";
import type { Quotas } from "../../square-matrix.js";
import { amountIn, isNumber, isText } from "../costs.js";
import { withColumns } from "../margins.js";
import { filledWidth, type Row } from "../table.js";
import { isLimit, kinship, type Meaning, meaningOf, type Series } from "./evidence.js";
import { namesColumn } from "./labels.js";
import { type Limits, quotasOf } from "./limits.js";
import { meaningsOf } from "./meanings.js";
import { isListedIn } from "./named.js";
import type { Role } from "./roles.js";

/** What is left of the table is its names and its costs. */
export interface Grid {
  readonly rows: readonly Row[];
  /** Whether it is now known to have names along the top and down the side. */
  readonly isNamed: boolean;
  readonly roles: readonly Role[];
  readonly quotas?: Quotas;
}

/** So many values of a series are evidence enough. */
const SAMPLE = 200;

const ROLES: Readonly<Record<Meaning, Role["role"]>> = {
  "at-most": "capacity",
  "at-least": "capacity",
  exactly: "capacity",
  weight: "weight",
  derived: "derived",
  statistic: "derived",
  id: "unused",
  detail: "unused",
};

/** Under any names, a last row and a last column with one sum and an empty corner are a demand and a supply. */
function refuseBareMargins(header: Row, body: readonly Row[], names: number, costs: readonly number[]): void {
  const [row, column] = [body.at(-1), costs[costs.length - 1]];
  if (!row || names < 0 || body.length < 3 || costs.length < 3 || row.cells[column] !== "") return;
  const sumOf = (cells: readonly string[]): number => cells.reduce((sum, cell) => sum + amountIn(cell), 0);
  if (
    sumOf(costs.slice(0, -1).map((at) => row.cells[at])) !== sumOf(body.slice(0, -1).map(({ cells }) => cells[column]))
  )
    return;
  const both = JSON.stringify(`${row.cells[names]},${header.cells[column]}`);
  const cause = `${quote(row.cells[names])} and ${quote(header.cells[column])} have one sum, as a demand and a supply do`;
  failAt(row.line, `${cause}; give --capacity ${both} if they limit the pairs, or --keep ${both} to use them as costs`);
}

/** A margin that stops just short of the last row or column leaves an empty corner, so that one may be a margin too. */
function refuseEmptyCorner(
  margins: readonly Limits[],
  across: readonly string[],
  of: Role["of"],
  line: number,
  options: ReadOptions,
): void {
  const last = across[across.length - 1];
  const short = margins.find(({ values }) => values.findIndex(Number.isNaN) === across.length - 1);
  if (!short || across.length < 2 || isListedIn(options.keep, last) || kinship(last, across.slice(0, -1)) === "alike")
    return;
  const name = JSON.stringify(last);
  const fix = `give --capacity ${name} if it limits the pairs, --ignore ${name} to leave it out, or --keep ${name} to use it as costs`;
  failAt(line, `the ${of} ${quote(last)} may not hold costs, as ${quote(short.name)} has no value for it; ${fix}`);
}

/** Nothing if the table has no header, or is no matrix. `knownNames` is the column of names, or -1 for none. */
export function readGrid(table: readonly Row[], options: ReadOptions, knownNames?: number): Grid | undefined {
  const [header, ...below] = table;
  const width = filledWidth(header);
  const headings = header.cells.slice(0, width);
  const isMarginRow = ({ cells }: Row): boolean =>
    cells.some((cell, at) => (at < 2 || at === width - 1) && isText(cell) && meaningOf(cell) !== undefined);
  if (below.length === 0 || isNumber(headings[0]) || !headings.slice(1).some(isText)) return undefined;
  if (below.some((row) => filledWidth(row) > width || (row.cells.length < width && !isMarginRow(row))))
    return undefined;
  const cellsOf = (rows: readonly Row[], column: number): string[] => rows.map(({ cells }) => cells[column] ?? "");
  const plain = below.filter((row) => !isMarginRow(row));
  const names = knownNames ?? namesColumn(header, plain, options);
  const sample = plain.slice(0, SAMPLE);
  if (names === undefined) return undefined;

  const others = [...headings.keys()].filter((column) => column !== names);
  const isRemark = (column: number): boolean => {
    const cells = cellsOf(sample, column);
    const isLikeCosts =
      isListedIn(options.keep, headings[column]) ||
      kinship(
        headings[column],
        others.filter((c) => c !== column).map((c) => headings[c]),
      ) === "alike";
    const isIndex = headings[column] === "" && column < names;
    return (
      isIndex ||
      (cells.some(isText) &&
        !cells.some((cell) => isNumber(cell) || /^\W?[\d.,]+\s?\p{L}+$/u.test(cell)) &&
        !isLikeCosts)
    );
  };
  const numeric = others.filter((column) => !isRemark(column));
  const remark = names < 0 ? others.find((column) => headings[column] !== "" && isRemark(column)) : undefined;
  if (remark !== undefined && numeric.length > 0) {
    const name = JSON.stringify(headings[remark]);
    failAt(
      header.line,
      `the column ${quote(headings[remark])} holds text; give --name-column ${name} if it names the rows, or --ignore ${name}`,
    );
  }
  // One column of numbers beside two of text is more likely a list.
  if (numeric.length === 0 || (numeric.length === 1 && others.length > 1 && options.nameColumn === undefined))
    return undefined;

  const nameOf = (row: Row): string => row.cells[names] || (isMarginRow(row) ? row.cells[0] : "");
  const columnMeanings = meaningsOf(
    numeric.map((column) => ({ name: headings[column], values: cellsOf(sample, column).map(amountIn) })),
    "column",
    () => header.line,
    options,
  );
  const costs = numeric.filter((_, at) => !columnMeanings.has(at));
  const valuesOf = (row: Row, columns: readonly number[]): number[] =>
    columns.map((column) => amountIn(row.cells[column] ?? ""));
  const rowMeanings = meaningsOf(
    below.map((row) => ({ name: nameOf(row), values: valuesOf(row, costs.slice(0, SAMPLE)) })),
    "row",
    (at) => below[at].line,
    options,
  );
  const body = below.filter((_, at) => !rowMeanings.has(at));

  const limitsAmong = (meanings: Map<number, Meaning>, seriesAt: (at: number) => Series): Limits[] =>
    [...meanings].filter(([, meaning]) => isLimit(meaning)).map(([at, meaning]) => ({ ...seriesAt(at), meaning }));
  const ofRows = limitsAmong(columnMeanings, (at) => ({
    name: headings[numeric[at]],
    values: cellsOf(body, numeric[at]).map(amountIn),
  }));
  const ofColumns = limitsAmong(rowMeanings, (at) => ({ name: nameOf(below[at]), values: valuesOf(below[at], costs) }));
  if (!options.layout && options.keep === undefined) refuseBareMargins(header, body, names, costs);
  if (!options.layout && ofRows.length === 0) {
    const costNames = costs.map((column) => headings[column]);
    refuseEmptyCorner(ofColumns, costNames, "column", header.line, options);
  }
  if (!options.layout && ofColumns.length === 0 && names >= 0)
    refuseEmptyCorner(ofRows, body.map(nameOf), "row", body.at(-1)?.line ?? header.line, options);
  const roleOf = (column: number): Role["role"] => {
    const meaning = columnMeanings.get(numeric.indexOf(column));
    return column === names ? "names" : meaning ? ROLES[meaning] : numeric.includes(column) ? "costs" : "unused";
  };
  const roles = [
    ...headings.map((name, column): Role => ({ of: "column", name, role: roleOf(column) })),
    ...[...rowMeanings].map(([at, meaning]): Role => ({ of: "row", name: nameOf(below[at]), role: ROLES[meaning] })),
  ];
  const kept = names < 0 ? costs : [names, ...costs];
  const isPlain = names <= 0 && kept.length === width && rowMeanings.size === 0;
  return {
    rows: isPlain ? table : withColumns([header, ...body], kept),
    isNamed:
      !isPlain ||
      options.nameColumn !== undefined ||
      (headings.slice(1).every(isText) && sample.every(({ cells }) => isText(cells[0]))),
    roles,
    ...(ofRows.length + ofColumns.length > 0 && { quotas: quotasOf(ofRows, ofColumns, header.line, options) }),
  };
}
