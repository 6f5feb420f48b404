import { selectColumns } from "../algorithms/sparse-columns.js";
import type { Row } from "./conditions.js";

/** Rows by element: those of element e are `row[start[e]]` up to `row[start[e + 1]]`, each with its `amount`. */
export class RowTable {
  private constructor(
    readonly limits: Float64Array,
    readonly start: Int32Array,
    readonly row: Int32Array,
    readonly amount: Float64Array,
  ) {}

  static of(rows: readonly Row[], elementCount: number): RowTable {
    const start = new Int32Array(elementCount + 1);
    for (const { elements } of rows) for (let k = 0; k < elements.length; k++) start[elements[k] + 1]++;
    for (let e = 0; e < elementCount; e++) start[e + 1] += start[e];
    const next = start.slice();
    const row = new Int32Array(start[elementCount]);
    const amount = new Float64Array(row.length);
    for (const [index, { elements, amounts }] of rows.entries()) {
      for (let k = 0; k < elements.length; k++) {
        row[next[elements[k]]] = index;
        amount[next[elements[k]]++] = amounts[k];
      }
    }
    const limits = Float64Array.from(rows, ({ limit }) => limit);
    return new RowTable(limits, start, row, amount);
  }

  /** With one more row, in which an element with an amount of 0 has no part. */
  with(amountOf: (element: number) => number, limit: number): RowTable {
    const count = this.start.length - 1;
    const start = new Int32Array(count + 1);
    const row = new Int32Array(this.row.length + count);
    const amount = new Float64Array(row.length);
    let end = 0;
    for (let e = 0; e < count; start[++e] = end) {
      for (let k = this.start[e]; k < this.start[e + 1]; k++, end++) {
        row[end] = this.row[k];
        amount[end] = this.amount[k];
      }
      row[end] = this.limits.length;
      amount[end] = amountOf(e);
      if (amount[end] !== 0) end++;
    }
    return new RowTable(Float64Array.of(...this.limits, limit), start, row, amount);
  }

  /** On these elements, numbered by their place in the list. */
  restrict(elements: Int32Array): RowTable {
    const { start, row, value } = selectColumns({ start: this.start, row: this.row, value: this.amount }, elements);
    return new RowTable(this.limits, start, row, value);
  }

  /** By row, how far the subset is above the limit. It adds in the order of the elements, so that it always rounds alike. */
  excessOf(selected: ArrayLike<number>): Float64Array {
    const { start, row, amount, limits } = this;
    const totals = new Float64Array(limits.length);
    for (const e of new Int32Array(selected).sort())
      for (let k = start[e]; k < start[e + 1]; k++) totals[row[k]] += amount[k];
    return totals.map((total, index) => total - limits[index]);
  }

  allows(selected: ArrayLike<number>): boolean {
    return this.excessOf(selected).every((excess) => excess <= 0);
  }
}
