import type { Walk } from "../problem.js";
import type { RowTable } from "./row-table.js";

/** Running totals drift by rounding. Nearer than this share to a limit, the subset is added up afresh. */
const DRIFT = 1e-9;

/** A problem's walk, without the steps that break a row. */
export class RuledWalk implements Walk {
  private readonly chosen: Set<number>;
  private readonly excess: Float64Array;
  /** Zero between calls. */
  private readonly change: Float64Array;
  private readonly drift: Float64Array;

  constructor(
    private readonly inner: Walk,
    private readonly table: RowTable,
    start: ArrayLike<number>,
  ) {
    this.chosen = new Set(Array.from(start));
    this.excess = table.excessOf(start);
    this.change = new Float64Array(this.excess.length);
    this.drift = this.change.slice();
    for (const [k, amount] of table.amount.entries()) {
      const row = table.row[k];
      if (!Number.isSafeInteger(amount * 2 ** 12))
        this.drift[row] = Math.max(this.drift[row], DRIFT * Math.abs(amount), DRIFT * Math.abs(table.limits[row]));
    }
  }

  propose(element: number, changed: Int32Array): number {
    const count = this.inner.propose(element, changed);
    const { excess, change, drift } = this;
    const { start, row } = this.table;
    this.addChanges(change, changed, count);
    let [isBroken, isClose] = [false, false];
    for (let i = 0; i < count; i++) {
      for (let k = start[changed[i]]; k < start[changed[i] + 1]; k++) {
        const r = row[k];
        isBroken ||= excess[r] + change[r] > drift[r];
        isClose ||= excess[r] + change[r] > -drift[r];
      }
    }
    for (let i = 0; i < count; i++) for (let k = start[changed[i]]; k < start[changed[i] + 1]; k++) change[row[k]] = 0;
    return isBroken || (isClose && !this.table.allows(this.after(changed.subarray(0, count)))) ? 0 : count;
  }

  accept(changed: Int32Array, count: number): void {
    this.inner.accept(changed, count);
    this.addChanges(this.excess, changed, count);
    for (let i = 0; i < count; i++) if (!this.chosen.delete(changed[i])) this.chosen.add(changed[i]);
  }

  private addChanges(totals: Float64Array, changed: Int32Array, count: number): void {
    const { start, row, amount } = this.table;
    for (let i = 0; i < count; i++) {
      const e = changed[i];
      const sign = this.chosen.has(e) ? -1 : 1;
      for (let k = start[e]; k < start[e + 1]; k++) totals[row[k]] += sign * amount[k];
    }
  }

  private after(changed: Int32Array): number[] {
    return [...[...this.chosen].filter((e) => !changed.includes(e)), ...changed.filter((e) => !this.chosen.has(e))];
  }
}
