import type { Model } from "@minnorm/lp";
import { bucketsBy } from "../algorithms/buckets.js";
import type { TotalRanges } from "../run/total-ranges.js";
import type { Terms } from "./norm-model.js";

/** The terms of a norm of totals: for each owner a column, and a row that holds it at or above the chosen costs. */
export class TotalTerms implements Terms {
  readonly byKey: Map<number, readonly [column: number, coefficient: number]> = new Map();
  readonly least: number;
  readonly largest: number;
  readonly size: number;
  /** Owner i has the column `firstColumn + i` and the row `firstRow + i`. */
  readonly firstColumn: number;
  readonly firstRow: number;

  /** `costs` are 0 for the elements that are forbidden. */
  constructor(
    private readonly model: Model,
    costs: Float64Array,
    ownerOf: ArrayLike<number>,
    readonly ranges: TotalRanges,
    readonly areWhole: boolean,
  ) {
    this.least = ranges.least.reduce((a, b) => Math.min(a, b), 0);
    this.largest = ranges.most.reduce((a, b) => Math.max(a, b), 0);
    this.size = ranges.least.length;
    this.firstColumn = model.columnCount;
    this.firstRow = model.rowCount;
    const { start, members } = bucketsBy(
      Int32Array.from(costs, (cost, e) => (cost === 0 ? -1 : ownerOf[e])),
      this.size,
    );
    for (let owner = 0; owner < this.size; owner++) {
      const total = model.addColumn({ lower: ranges.least[owner], upper: ranges.most[owner] });
      const own = Array.from(members.subarray(start[owner], start[owner + 1]));
      model.addRow([total, ...own], [1, ...own.map((e) => -costs[e])], { lower: 0 });
      this.byKey.set(owner, [total, 1]);
    }
  }

  /** New columns whose sum is at least that of the totals' parts above `level`. */
  excessAbove(level: number): number[] {
    return Array.from(this.ranges.most).flatMap((most, owner) => {
      if (most <= level) return [];
      const excess = this.model.addColumn({ upper: most - level });
      this.model.addRow([this.firstColumn + owner, excess], [1, -1], { upper: level });
      return excess;
    });
  }
}
