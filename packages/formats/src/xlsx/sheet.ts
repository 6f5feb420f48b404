// A sheet as the rows of a table.

import { type Range, utils, type WorkSheet } from "@e965/xlsx";
import { counted } from "@minnorm/reduction/definition";
import type { Row } from "../csv/table.js";
import { checkBytes, checkSize, LIMITS } from "../limits.js";
import { failAt } from "../messages.js";
import { damaged } from "./archive.js";
import { type Cell, readCell } from "./cells.js";

/** The filled cells, by row and then column, both from 0. */
type Grid = Map<number, Map<number, Cell>>;

const MAX_ROWS: number = 2 ** 20;

export function addressesOf(sheet: WorkSheet): string[] {
  return Object.keys(sheet).filter((key) => !key.startsWith("!") && sheet[key].v !== "");
}

function gridOf(sheet: WorkSheet, epoch: number): Grid {
  const grid: Grid = new Map();
  for (const address of addressesOf(sheet)) {
    const { r, c } = utils.decode_cell(address);
    if (!/^[A-Z]{1,3}[1-9]\d*$/.test(address) || r >= MAX_ROWS) throw damaged();
    const cell = readCell(sheet[address], address, r + 1, epoch);
    if (cell.text !== "") grid.set(r, (grid.get(r) ?? new Map()).set(c, cell));
  }
  return grid;
}

/** A merged cell stands for each that it hides, in the rows and columns that hold anything. A title does not. */
function spreadMerged(grid: Grid, used: ReadonlySet<number>, merges: readonly Range[], notes: string[]): void {
  let area = 0;
  let filled = 0;
  for (const { s: start, e: end } of merges) {
    const cell = grid.get(start.r)?.get(start.c);
    if (!cell || end.c < start.c || (!cell.isNumber && end.c > start.c && grid.get(start.r)?.size === 1)) continue;
    area += Math.max(0, end.r - start.r + 1) * (end.c - start.c + 1);
    checkSize(area, "cells", start.r + 1);
    for (let row = start.r; row <= end.r; row++) {
      const cells = grid.get(row);
      for (let column = start.c; cells && column <= end.c; column++) {
        if (!used.has(column) || cells.get(column) === cell) continue;
        cells.set(column, cell);
        filled++;
      }
    }
  }
  if (filled > 0) notes.push(`Merged cells give their value to ${counted(filled, "other cell")}.`);
}

function extent(indices: Iterable<number>): [first: number, count: number] {
  let [first, last] = [Infinity, -Infinity];
  for (const index of indices) [first, last] = [Math.min(first, index), Math.max(last, index)];
  return [first, last - first + 1];
}

/** The smallest rectangle that holds every filled cell. */
export function rowsOf(sheet: WorkSheet, epoch: number, notes: string[]): Row[] {
  const grid = gridOf(sheet, epoch);
  if (grid.size === 0) return [];
  const used = new Set<number>();
  for (const cells of grid.values()) for (const column of cells.keys()) used.add(column);
  const [[top, height], [left, width]] = [extent(grid.keys()), extent(used)];
  const columns = Array.from({ length: width }, (_, offset) => utils.encode_col(left + offset));
  if (grid.size * width > LIMITS.cells) {
    const limit = counted(LIMITS.cells, "cell");
    failAt(
      top + height,
      `the table reaches to column ${columns.at(-1)}, past the limit of ${limit}; empty stray cells`,
    );
  }
  spreadMerged(grid, used, sheet["!merges"] ?? [], notes);

  // Cells can share one long text, so the size of the archive does not bound that of the table.
  let length = 0;
  for (const cells of grid.values()) for (const { text } of cells.values()) length += text.length;
  checkBytes(length);
  return Array.from({ length: height }, (_, offset): Row => {
    const row = grid.get(top + offset);
    const cells = row ? columns.map((_, column) => row.get(left + column)) : [];
    return {
      cells: cells.map((cell) => cell?.text ?? ""),
      stored: cells.map((cell) => cell?.isNumber ?? false),
      line: top + offset + 1,
      columns,
    };
  });
}
