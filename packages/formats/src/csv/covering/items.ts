// Knapsack cover: one item a row, with a cost and a column for each weight, and perhaps a row that holds the demand.

import { headingKey } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import type { Held } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import {
  bodyOf,
  costColumn,
  hasHeading,
  headedColumn,
  headingsOf,
  idIn,
  missingCell,
  otherColumns,
} from "../columns.js";
import { isNumber, isText, type Notation, readNumbers } from "../costs.js";
import { givenNames } from "../list.js";
import { rolesOf } from "../roles/roles.js";
import { filledWidth, type Row } from "../table.js";
import { DEMANDS, IDS, ITEMS, NAMES, PRICES } from "../vocabulary.js";

/** The column in which the row calls itself the demand, or -1. */
function demandLabel({ cells }: Row): number {
  return cells.findIndex((cell) => /^\p{L}/u.test(cell) && DEMANDS.has(headingKey(cell)));
}

export function showsItems([header, ...rows]: readonly Row[], options: ReadOptions): boolean {
  const priced = hasHeading(header, PRICES);
  // Above names, "Cost" is the corner of a matrix.
  if (PRICES.has(headingKey(header.cells[0])) && isText(rows[0]?.cells[0] ?? "")) return false;
  if ((priced || options.cost !== undefined) && rows.some((row) => demandLabel(row) >= 0)) return true;
  if (!priced || !isNumber(rows[0]?.cells[1] ?? "")) return false;
  // Two columns and a cost may as well be edges between numbered nodes.
  return hasHeading(header, ITEMS) || filledWidth(header) > 3 || !PRICES.has(headingKey(header.cells[2] ?? ""));
}

function splitDemand(body: readonly Row[]): { rows: Row[]; demandRow?: Row } {
  const [demandRow, second] = body.filter((row) => demandLabel(row) >= 0);
  if (second) failAt(second.line, `line ${demandRow.line} already gives the demand; keep one`);
  if (body.length === 1 && demandRow) failAt(demandRow.line, "there is a demand, but no items");
  return { rows: body.filter((row) => row !== demandRow), demandRow };
}

export function readItems(table: readonly Row[], notation: Notation, options: ReadOptions, notes: string[]): Held {
  const [header] = table;
  const cost =
    costColumn(header, options, PRICES) ??
    failAt(header.line, 'a table of items needs a column of costs; head it "cost", or name it with --cost');
  const { rows, demandRow } = splitDemand(bodyOf(table));
  const holdsText = (column: number): boolean => !rows.some(({ cells }) => isNumber(cells[column]));
  const leading = cost > 0 && (header.cells[0] === "" || holdsText(0)) ? 0 : undefined;
  const name =
    givenNames(header, options) ??
    (demandRow ? demandLabel(demandRow) : (headedColumn(header, ITEMS, IDS, NAMES) ?? leading));
  const others = otherColumns(header, [cost, name]);
  // A column with a demand is a weight whatever it holds, so that "12 g" is an error and not a reason to skip it.
  const isLabel = (column: number): boolean =>
    !isNumber(demandRow?.cells[column] ?? "") && (holdsText(column) || IDS.has(headingKey(header.cells[column])));
  const labels = new Set(others.filter(isLabel));
  const weights = others.filter((column) => !labels.has(column));
  if (weights.length === 0) failAt(header.line, 'there is no column of weights; add one, as in "item,cost,weight"');
  if (labels.size > 0) notes.push(`Made no use of ${headingsOf(header, [...labels])}.`);
  const dimensions = weights.map((column) => header.cells[column]);
  if (new Set(dimensions).size < dimensions.length) failAt(header.line, "two columns have one heading; rename one");

  const price = demandRow?.cells[cost] ?? "";
  if (demandRow && name !== cost && (isText(price) || /[1-9]/.test(price))) {
    failAt(demandRow.line, `the demand has no cost, but ${quote(price)} stands there; empty that cell`);
  }
  const unpriced = demandRow ? [{ ...demandRow, cells: demandRow.cells.with(cost, "") }] : [];
  const columns = [cost, ...weights];
  const numbers = readNumbers([...rows, ...unpriced], columns, notation, notes);
  const items = rows.map((row, index) => {
    const [value, ...rest] = numbers[index].map(
      (number, at) => number ?? missingCell(header, row, columns[at], "fill it in, with 0 for none"),
    );
    return { ...idIn(row, name === cost ? undefined : name), cost: value, weights: rest };
  });
  const demand = numbers[rows.length]?.slice(1).map((amount) => amount ?? 0);
  const waived = weights.filter((column) => demandRow?.cells[column] === "");
  if (waived.length > 0) notes.push(`The demand row asks for no ${headingsOf(header, waived)}.`);

  const lines = rows.map(({ line }) => line);
  const fieldLines = new Map<unknown, number | undefined>([
    ["demand", demandRow?.line],
    ["dimensions", header.line],
  ]);
  return {
    roles: rolesOf(header.cells, { costs: [cost], names: [name], amounts: weights }),
    source: { kind: "items", items, ...(demand && { demand }), dimensions },
    notes,
    lineOf: ([field, index]) => (field === "items" ? lines[Number(index)] : fieldLines.get(field)),
  };
}
