// Tells names from costs in a table that has no list header. Where numbers could be either, it asks.
import { headingKey } from "../headings.js";
import { failAt, listOf, quote } from "../messages.js";
import { isNumber, isText } from "./costs.js";
import { filledWidth, type Row } from "./table.js";
import { COSTS, LABELS, TOTALS } from "./vocabulary.js";

export type Layout = "list" | "matrix" | "named-matrix" | "named-rows" | "named-columns";

const MEANINGS: Readonly<Record<Layout, string>> = {
  list: "one edge or pair a line",
  matrix: "costs only",
  "named-matrix": "names along the top and down the side",
  "named-rows": "names down the side",
  "named-columns": "names along the top",
};

export const LAYOUTS = [
  ...(Object.keys(MEANINGS) as Layout[]),
  "choices",
  "set-rows",
  "set-columns",
  "lon-lat",
  "lat-lon",
] as const;

function ask(line: number, doubt: string, layouts: readonly Layout[]): never {
  return failAt(line, `${doubt}; give --layout ${listOf(layouts.map((layout) => `${layout} (${MEANINGS[layout]})`))}`);
}

/** As in 1, 2, 3 or 101, 102, 103. */
function countsUp(cells: readonly string[]): boolean {
  return cells.every((cell, index) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + index);
}

function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

function couldBeIds(cells: readonly string[]): boolean {
  return cells.length > 0 && cells.every((cell) => /^\d+$/.test(cell)) && areDistinct(cells);
}

function mostlyText(cells: readonly string[]): boolean {
  const texts = cells.filter(isText).length;
  return texts > 0 && texts >= cells.filter(isNumber).length;
}

export function inferList(rows: readonly Row[]): boolean {
  const [{ cells: top, line }] = rows;
  const body = top[2] !== undefined && isText(top[2]) ? rows.slice(1) : rows;
  const [firsts, seconds] = [0, 1].map((column) => body.map(({ cells }) => cells[column] ?? ""));
  if (top[0] === "" || filledWidth(rows[0]) < 3) return false;
  if (mostlyText(seconds) && body.some(({ cells }) => isNumber(cells[2] ?? ""))) return true;
  if (filledWidth(rows[0]) > 3) return false;
  if (COSTS.has(headingKey(top[2])) && !COSTS.has(headingKey(top[1]))) return true;
  // Numbered ends are whole numbers that recur, mostly in different pairs.
  const numberedEnds =
    body.length > 3 &&
    seconds.every((cell) => /^\d+$/.test(cell)) &&
    !areDistinct(firsts) &&
    new Set(firsts.map((first, index) => `${first} ${seconds[index]}`)).size > body.length / 2;
  if (numberedEnds && !firsts.some((cell) => isNumber(cell) && !/^\d+$/.test(cell))) {
    ask(line, "three columns can be a list or a matrix", ["list", body === rows ? "matrix" : "named-columns"]);
  }
  return false;
}

function inferMatrix(rows: readonly Row[]): Layout {
  const [{ cells, line }] = rows;
  const corner = cells[0];
  const top = cells.slice(1, filledWidth(rows[0]));
  const side = rows.slice(1).map((row) => row.cells[0]);
  const labelled = LABELS.has(headingKey(corner)) || (isText(corner) && /[\\/]/.test(corner));
  const namesAbove = mostlyText(top) && !isNumber(corner);
  const namesBeside = mostlyText(side) && !isNumber(corner);

  if (namesAbove) {
    if (namesBeside || corner === "" || labelled) return "named-matrix";
    const square = side.length === top.length + 1 && !(side.length > 2 && countsUp(side));
    if (!side.some(isText) && (square || !couldBeIds(side))) return "named-columns";
    ask(line, `the column ${quote(corner)} can hold names or costs`, ["named-matrix", "named-columns"]);
  }
  if (namesBeside) {
    if (corner === "" || top.some(isText) || (labelled && countsUp(top))) return "named-matrix";
    const heading = labelled || (top.length > 2 && countsUp(top)) || side.length === top.length;
    if (!(heading && couldBeIds(top))) return "named-rows";
    ask(line, "this line can hold names or costs", ["named-matrix", "named-rows"]);
  }
  if (labelled || (corner === "" && top.length > 1 && side.length > 1 && countsUp(top) && countsUp(side))) {
    return "named-matrix";
  }
  if ((corner === "" || isText(corner)) && couldBeIds(top) && couldBeIds(side)) {
    ask(line, "the first row and column can hold names or costs", ["named-matrix", "matrix"]);
  }
  // A data frame saved without its index has the header 0, 1, 2.
  if (corner === "0" && top.length > 1 && countsUp([corner, ...top]) && side.length !== top.length) {
    ask(line, "this line can hold names or costs", ["named-columns", "matrix"]);
  }
  return "matrix";
}

/** `rows` has no title, and no blank row or column at its edges. */
export function inferLayout(rows: readonly Row[], isKept: (name: string) => boolean): Layout {
  if (inferList(rows)) return "list";
  const layout = inferMatrix(rows);
  const last = rows[rows.length - 1];
  for (const [name, line] of [
    [last.cells[0], last.line] as const,
    [rows[0].cells.at(-1) ?? "", rows[0].line] as const,
  ]) {
    if (!TOTALS.has(headingKey(name)) || isKept(name)) continue;
    failAt(
      line,
      `${quote(name)} looks like totals and not costs; delete them, or give --layout ${layout} to keep them`,
    );
  }
  return layout;
}
