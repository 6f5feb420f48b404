// ℓp of totals as linear rows. Its p-th power is a sum, so each owner gets one column above lines that touch its
// curve: tangents, or for whole totals the chords between neighbours, which are exact at both ends.
import type { Model } from "@minnorm/lp";
import type { TermValues } from "./norm-model.js";
import type { TotalTerms } from "./total-terms.js";

/** A flatter line adds nothing that a solver could resolve. */
const MIN_SLOPE = 1e-7;

export class PowerModel {
  private readonly firstColumn: number;
  /** By owner, the totals at which it has a line. */
  private readonly touched: Set<number>[] = [];

  /** Sets the objective to Σ (total / `unit`)^p, with up to `lineCount` lines an owner, evenly spread. */
  constructor(
    private readonly model: Model,
    private readonly p: number,
    private readonly terms: Pick<TotalTerms, "firstColumn" | "size" | "areWhole" | "ranges">,
    private readonly unit: number,
    lineCount: number,
  ) {
    this.firstColumn = model.columnCount;
    const { least, most } = terms.ranges;
    for (let owner = 0; owner < terms.size; owner++) {
      model.addColumn({ cost: 1 });
      this.touched.push(new Set());
      for (let line = 0; line < lineCount; line++) {
        this.touch(owner, least[owner] + ((most[owner] - least[owner]) * line) / lineCount);
      }
    }
  }

  cutAt(totals: TermValues): void {
    for (const [owner, total] of totals) {
      this.touch(owner, total);
      if (this.terms.areWhole && total >= 1) this.touch(owner, total - 0.5);
    }
  }

  private touch(owner: number, total: number): void {
    const { p, unit, terms } = this;
    const at = terms.areWhole ? Math.floor(total + 1e-9) : total;
    if (this.touched[owner].has(at) || at > terms.ranges.most[owner]) return;
    this.touched[owner].add(at);
    // The last chord ends at the top of the range, as the next one may be far steeper.
    const from = terms.areWhole && at > 0 && at === terms.ranges.most[owner] ? at - 1 : at;
    const height = (from / unit) ** p;
    const slope = terms.areWhole ? ((from + 1) / unit) ** p - height : (p / unit) * (from / unit) ** (p - 1);
    if (!(slope > MIN_SLOPE) || terms.ranges.most[owner] === 0) return;
    this.model.addRow([this.firstColumn + owner, terms.firstColumn + owner], [1, -slope], {
      lower: height - slope * from,
    });
  }
}
