import { InputError } from "@minnorm/norms";
import { fieldError, readList, readNames } from "./fields.js";
import type { Id } from "./names.js";

/** The user's matrix, checked and copied row by row, with `Infinity` for a forbidden pair. */
export class CostMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly costs: Float64Array;

  /** `emptyWidth` is the number of columns if there are no rows to show it. */
  constructor(
    rows: readonly ArrayLike<number | null>[],
    private readonly field: string,
    emptyWidth: number = 0,
  ) {
    this.rowCount = readList(rows, field).length;
    const width = rows.length > 0 ? readList(rows[0], field, 0).length : emptyWidth;
    for (let row = 0; row < rows.length; row++) {
      const { length } = readList(rows[row], field, row);
      if (length === width) continue;
      throw new InputError(
        `row ${row} has ${length} cost${length === 1 ? "" : "s"}, but row 0 has ${width}; ` +
          "give every row one cost a column, with null for a forbidden pair",
        { path: [field, row] },
      );
    }
    this.columnCount = width;
    this.costs = new Float64Array(rows.length * width);
    for (let row = 0; row < rows.length; row++) this.copyRow(rows[row], row, this.costs.subarray(row * width));
  }

  private copyRow(cells: ArrayLike<number | null>, row: number, into: Float64Array): void {
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (Number.isFinite(cell)) into[column] = (cell as number) + 0;
      else if (cell === null) into[column] = Infinity;
      else throw fieldError([this.field, row, column], cell, "give a finite number, or null to forbid the pair");
    }
  }
}

/** One name each for `count` rows, sites or the like. By default they are numbered from 0. */
export function readNamesFor(given: readonly Id[] | undefined, field: string, count: number): readonly Id[] {
  if (!given) return Array.from({ length: count }, (_, i) => i);
  const { names } = readNames(given, field);
  if (names.length === count) return names;
  throw new InputError(`${field} has ${names.length} names for ${count} ${field}; give one name each`, {
    path: [field],
  });
}
