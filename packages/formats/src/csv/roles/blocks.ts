// A sheet may hold several tables, one below the other, and a row of units under a header.
import { InputError } from "@minnorm/norms";
import { failAt, listOf, quote } from "../../messages.js";
import type { ReadOptions } from "../../reader.js";
import { isNumber, isText } from "../costs.js";
import type { Row } from "../table.js";
import type { Role } from "./roles.js";

/** The table that `--table` picks, or the only one. A new one has a gap above it, and headings where numbers were. */
export function chosenTable(rows: readonly Row[], { table }: ReadOptions): readonly Row[] {
  const starts = [0];
  for (let at = 2; at < rows.length - 1; at++) {
    if (rows[at].line === rows[at - 1].line + 1) continue;
    const above = rows[at - 1].cells;
    // A title may come before the header.
    const header = rows[at].cells.filter(Boolean).length === 1 ? at + 1 : at;
    const headsNumbers = rows[header].cells.filter((cell, column) => isText(cell) && isNumber(above[column] ?? ""));
    if (headsNumbers.length > 0 && !rows[header].cells.some(isNumber) && header < rows.length - 1) starts.push(header);
  }
  const tables = starts.map((start, at) => {
    const own = rows.slice(start, starts[at + 1]);
    const isTitleLast =
      at + 1 < starts.length &&
      own.length > 2 &&
      own[own.length - 1].line > own[own.length - 2].line + 1 &&
      own[own.length - 1].cells.filter(Boolean).length === 1;
    return isTitleLast ? own.slice(0, -1) : own;
  });
  if (table === undefined ? tables.length === 1 : tables[Number(table) - 1]) return tables[Number(table ?? 1) - 1];
  const choices = listOf(
    tables.map(([{ line, cells }], at) => `--table ${at + 1} (${quote(cells.find(Boolean) ?? "")}, from line ${line})`),
  );
  if (table !== undefined) throw new InputError(`there is no table ${table}; give ${choices}`, { path: ["table"] });
  return failAt(tables[1][0].line, `a second table begins here; give ${choices}`);
}

/** A second header row, with no name of its own, and words where every later row has a number. */
export function withoutUnits(table: readonly Row[], roles: Role[]): readonly Row[] {
  const [, units, ...rest] = table;
  if (rest.length === 0 || !/^(|units?|einheit|unités?|unidad(es)?)$/i.test(units.cells[0])) return table;
  const filled = [...units.cells.keys()].filter((column) => column > 0 && units.cells[column] !== "");
  const isUnit = (column: number): boolean =>
    isText(units.cells[column]) &&
    !/\d/.test(units.cells[column]) &&
    rest.some(({ cells }) => isNumber(cells[column] ?? ""));
  if (filled.length === 0 || !filled.every(isUnit) || !table[0].cells.slice(1).some(isText)) return table;
  roles.push({ of: "row", name: units.cells[0] || units.cells[filled[0]], role: "unused" });
  return table.toSpliced(1, 1);
}
