// Set cover from a matrix of ones and zeros, or ticks, with the items along one side and the sets along the other.
import { headingKey } from "../../headings.js";
import { failAt } from "../../messages.js";
import type { Held } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import { bodyOf } from "../columns.js";
import { type Notation, readNumbers } from "../costs.js";
import { withTicks } from "../roles/marks.js";
import { filledWidth, type Row } from "../table.js";
import { MEMBER, MEMBERS, PRICES, SETS } from "../vocabulary.js";

/** Nothing unless every cell is a mark, but for one row or column of costs. */
export function readIncidence(
  given: readonly Row[],
  notation: Notation,
  options: ReadOptions,
  notes: string[],
): Held | undefined {
  const [header, ...rest] = withTicks(given, []);
  const isPrice = (name: string): boolean => PRICES.has(headingKey(name));
  const priceRow = rest.find(({ cells }) => isPrice(cells[0]));
  const columns = [...header.cells.keys()].slice(1, filledWidth(header));
  const priceColumn = columns.find((column) => isPrice(header.cells[column]));
  const marked = columns.filter((column) => column !== priceColumn);
  const rows = rest.filter((row) => row !== priceRow);
  const isMarks = rows.every(({ cells }) => marked.every((column) => /^[01]?$/.test(cells[column] ?? "")));
  if (!isMarks || marked.length < 2 || rows.length === 0) return undefined;
  bodyOf([header, ...rest]);

  const corner = headingKey(header.cells[0]);
  const areRowsSets = options.layout
    ? options.layout === "set-rows"
    : priceColumn !== undefined || (!priceRow && SETS.has(corner));
  if (!options.layout && !areRowsSets && !priceRow && !MEMBER.has(corner) && !MEMBERS.has(corner)) {
    failAt(header.line, "the sets may be the rows or the columns; give --layout set-rows or --layout set-columns");
  }
  const [rowNames, columnNames] = [rows.map(({ cells }) => cells[0]), marked.map((column) => header.cells[column])];
  const [names, universe] = areRowsSets ? [rowNames, columnNames] : [columnNames, rowNames];
  const prices = areRowsSets
    ? priceColumn !== undefined && readNumbers(rows, [priceColumn], notation, notes).flat()
    : priceRow && readNumbers([priceRow], marked, notation, notes)[0];
  if ((prices || []).includes(null)) failAt((priceRow ?? header).line, "a set has no cost; fill it in");
  notes.push(`The sets are the ${areRowsSets ? "rows" : "columns"}${prices ? "" : ", and each costs 1"}.`);
  const holds = (set: number, item: number): boolean =>
    rows[areRowsSets ? set : item].cells[marked[areRowsSets ? item : set]] === "1";
  const sets = names.map((id, set) => ({
    id,
    covers: universe.filter((_, item) => holds(set, item)),
    cost: prices ? (prices[set] as number) : 1,
  }));
  return {
    source: { kind: "sets", sets, universe },
    notes,
    lineOf: ([field, index]) => (field === "sets" ? (areRowsSets ? rows[Number(index)] : header).line : undefined),
  };
}
