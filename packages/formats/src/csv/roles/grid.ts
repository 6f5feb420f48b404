// The roles in a matrix: which column names the rows, and which columns and margin rows are not costs.
import { failAt, quote } from "../../messages.js";
import { askedProblem, takes } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import type { Quotas } from "../../square-matrix.js";
import { amountIn, isNumber, isText } from "../costs.js";
import { withColumns } from "../margins.js";
import { filledWidth, type Row } from "../table.js";
import { kinship, type Meaning, meaningOf, Peers, type Series } from "./evidence.js";
import { namesColumn } from "./labels.js";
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

interface Limits {
  readonly name: string;
  readonly isExact: boolean;
  readonly values: readonly number[];
}

/** So many values of a series are evidence enough. */
const SAMPLE = 200;
/** Margins stand among so many first and last rows. */
const MARGIN_ROWS = 3;

/** The meaning of each series that holds no costs. Throws where that is in doubt. */
function meaningsOf(
  all: readonly Series[],
  of: Role["of"],
  lineOf: (at: number) => number,
  options: ReadOptions,
): Map<number, Meaning> {
  const isNearEdge = (at: number): boolean => of === "column" || at === 0 || at >= all.length - MARGIN_ROWS;
  const ask = (at: number, doubt: string): never => {
    const name = JSON.stringify(all[at].name);
    const limits = all[at].values.every((value) => !(value < 0 || value % 1 > 0))
      ? `, --capacity ${name} if it limits the pairs`
      : "";
    const fix = `give --ignore ${name} to leave it out${limits}, or --keep ${name} to use it as costs`;
    return failAt(lineOf(at), `the ${of} ${quote(all[at].name)} may not hold costs, as ${doubt}; ${fix}`);
  };
  // A layout that is given says that the cells are costs, unless a heading says that they are limits or ids.
  const isSettled = ({ name }: Series): boolean =>
    isListedIn(options.keep, name) || (options.layout !== undefined && (meaningOf(name) ?? "derived") === "derived");
  const meanings = new Map<number, Meaning>();
  for (const [at, series] of all.entries()) {
    const meaning = isListedIn(options.capacity, series.name)
      ? "at-most"
      : !isSettled(series) && isNearEdge(at) && meaningOf(series.name);
    if (meaning && (meaning !== "id" || of === "column")) meanings.set(at, meaning);
  }
  const peers = new Peers(all.filter((_, at) => !meanings.has(at)));
  if (peers.all.length === 0) return new Map();
  const { problem } = options;
  const takesLimits = problem === undefined || takes(askedProblem(options), "quotas");
  for (const [at, meaning] of meanings) {
    const values = all[at].values.filter(Number.isFinite);
    const areCounts = values.every((value) => Number.isInteger(value) && value >= 0);
    if (meaning === "derived" && !peers.derivation(all[at])) ask(at, "its name is that of a total");
    if (meaning === "id" && !(areCounts && new Set(values).size === values.length))
      ask(at, "its name is that of an id");
    if (meaning === "exactly" && takes(askedProblem(options), "points")) meanings.set(at, "weight");
    else if ((meaning === "at-most" || meaning === "exactly") && !(areCounts && takesLimits)) {
      const fault = areCounts ? `the problem ${problem} has no use for` : "are not whole numbers";
      const name = JSON.stringify(all[at].name);
      failAt(
        lineOf(at),
        `the ${of} ${quote(all[at].name)} holds limits, which ${fault}; give --ignore ${name}, or --keep ${name} if they are costs`,
      );
    }
  }
  for (const [at, series] of all.entries()) {
    const isMargin =
      of === "column" ? at < SAMPLE || at === all.length - 1 : at === all.length - 1 && series.name !== "";
    const doubt = isMargin && !meanings.has(at) && !isSettled(series) && peers.doubt(series);
    if (doubt) ask(at, doubt);
  }
  return meanings;
}

function quotasOf(
  ofRows: Limits | undefined,
  ofColumns: Limits | undefined,
  line: number,
  options: ReadOptions,
): Quotas {
  const total = (limits: Limits): number =>
    limits.values.reduce((sum, value) => sum + (Number.isNaN(value) ? Infinity : value), 0);
  if (
    ofRows &&
    ofColumns &&
    !options.problem &&
    [ofRows, ofColumns].every(({ values }) => values.some((value) => value > 1))
  ) {
    const cause = `with ${quote(ofRows.name)} and ${quote(ofColumns.name)} both above 1, this looks like a transportation problem, in which a pair may repeat`;
    failAt(line, `${cause}. Here each pair is chosen at most once; if that is meant, give --problem allocation`);
  }
  const quotaOf = (own: Limits | undefined, other: Limits | undefined): Quotas["perRow"] => {
    if (!own) return other?.isExact ? { max: 1 } : 1;
    // If both sides only have a ceiling, the scarcer one is filled.
    const isFilled = own.isExact || (other?.isExact === false && total(own) <= total(other) - +(own === ofColumns) / 2);
    return own.values.map((value) => (Number.isNaN(value) ? {} : isFilled ? value : { max: value }));
  };
  return { perRow: quotaOf(ofRows, ofColumns), perColumn: quotaOf(ofColumns, ofRows) };
}

const ROLES: Readonly<Record<Meaning, Role["role"]>> = {
  "at-most": "capacity",
  exactly: "capacity",
  weight: "weight",
  derived: "derived",
  id: "unused",
};

/** Nothing if the table has no header, or is no matrix. `knownNames` is the column of names, or -1 for none. */
export function readGrid(table: readonly Row[], options: ReadOptions, knownNames?: number): Grid | undefined {
  const [header, ...below] = table;
  const width = filledWidth(header);
  const headings = header.cells.slice(0, width);
  const isMarginRow = ({ cells }: Row): boolean =>
    cells.some((cell, at) => at < 2 && isText(cell) && meaningOf(cell) !== undefined);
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

  const limitsAmong = (
    meanings: Map<number, Meaning>,
    limitsAt: (at: number) => Omit<Limits, "isExact">,
  ): Limits | undefined => {
    const found = [...meanings].filter(([, meaning]) => ROLES[meaning] === "capacity");
    const [first, second] = found.map(([at, meaning]) => ({ ...limitsAt(at), isExact: meaning === "exactly" }));
    if (!second) return first;
    const [one, other] = [first, second].map(({ name }) => JSON.stringify(name));
    return failAt(
      header.line,
      `${quote(first.name)} and ${quote(second.name)} both hold limits; give --ignore ${one} or --ignore ${other}`,
    );
  };
  const ofRows = limitsAmong(columnMeanings, (at) => ({
    name: headings[numeric[at]],
    values: cellsOf(body, numeric[at]).map(amountIn),
  }));
  const ofColumns = limitsAmong(rowMeanings, (at) => ({ name: nameOf(below[at]), values: valuesOf(below[at], costs) }));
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
    ...((ofRows || ofColumns) && { quotas: quotasOf(ofRows, ofColumns, header.line, options) }),
  };
}
