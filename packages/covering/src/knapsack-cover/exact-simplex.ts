// The dual simplex method in whole numbers, for an LP with few rows whose columns and rows are all bounded. The inverse
// of the basis is kept times its determinant, so every division is exact (Edmonds, Bareiss). A pivot reads the matrix
// once, sorts the columns, and moves as many of them to their other bound as it can, so pivots are few in practice.
// Neither answer rests on the choice of pivots: a point is basic and within all bounds, and `infeasible` is a
// combination of the rows that no values within the bounds can meet. Bland's rule after a stall rules out cycling.
import type { MethodContext } from "@minnorm/reduction";

/** `lower` is at most `upper`. */
export interface Range {
  readonly lower: bigint;
  readonly upper: bigint;
}

export interface ExactColumn extends Range {
  /** 0 or more, and minimised. */
  readonly cost: bigint;
  /** Coefficients are positive. */
  readonly entries: readonly { readonly row: number; readonly coefficient: bigint }[];
}

export interface ExactLp {
  readonly columns: readonly ExactColumn[];
  readonly rows: readonly Range[];
}

export interface ExactPoint {
  /** By column. */
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** A basic column that is out of bounds, by `gap` over the determinant. */
interface Violation {
  readonly position: number;
  readonly mustRise: boolean;
  readonly gap: bigint;
}

/** An optimal extreme point; `unknown` only if the limits expire. */
export async function solveExactly(
  lp: ExactLp,
  limits: MethodContext["limits"],
): Promise<ExactPoint | "infeasible" | "unknown"> {
  const simplex = new DualSimplex(lp);
  for (let violation = simplex.violation(); violation; violation = simplex.violation()) {
    await limits.pause();
    if (limits.expired()) return "unknown";
    if (!simplex.mend(violation)) return "infeasible";
  }
  return simplex.point(lp.columns.length);
}

const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const dot = (a: readonly bigint[], b: readonly bigint[]): bigint => a.reduce((sum, each, i) => sum + each * b[i], 0n);

function times(vector: readonly bigint[], { entries }: ExactColumn): bigint {
  let sum = 0n;
  for (const { row, coefficient } of entries) sum += vector[row] * coefficient;
  return sum;
}

class DualSimplex {
  /** The LP's, then one for each row that brings its sum to 0. */
  private readonly columns: readonly ExactColumn[];
  private readonly basis: number[];
  /** By column: the bound that it sits at, or undefined in the basis. */
  private readonly values: (bigint | undefined)[] = [];
  /** By row: what the basis must make up. */
  private readonly remainder: bigint[];
  /** By row: its largest coefficient. */
  private readonly scales: bigint[];
  private inverse: bigint[][];
  /** Kept positive. */
  private determinant = 1n;
  private hasStalled = false;

  constructor({ columns, rows }: ExactLp) {
    const slacks = rows.map(
      ({ lower, upper }, row): ExactColumn => ({
        cost: 0n,
        lower: -upper,
        upper: -lower,
        entries: [{ row, coefficient: 1n }],
      }),
    );
    this.columns = [...columns, ...slacks];
    this.basis = rows.map((_, row) => columns.length + row);
    this.inverse = rows.map((_, i) => rows.map((_, k) => (i === k ? 1n : 0n)));
    this.remainder = rows.map(() => 0n);
    this.scales = rows.map(() => 1n);
    for (const [column, { lower, entries }] of columns.entries()) {
      this.place(column, lower);
      for (const { row, coefficient } of entries) if (coefficient > this.scales[row]) this.scales[row] = coefficient;
    }
  }

  /** The largest for the length of its row of the inverse; after a stall, that of the first column. */
  violation(): Violation | undefined {
    let worst: (Violation & { length: bigint }) | undefined;
    for (const [position, column] of this.basis.entries()) {
      const { lower, upper } = this.columns[column];
      const value = dot(this.inverse[position], this.remainder);
      const mustRise = value < lower * this.determinant;
      const gap = mustRise ? lower * this.determinant - value : value - upper * this.determinant;
      if (gap <= 0n) continue;
      const length = dot(this.inverse[position].map(abs), this.scales);
      if (!worst || (this.hasStalled ? column < this.basis[worst.position] : gap * worst.length > worst.gap * length)) {
        worst = { position, mustRise, gap, length };
      }
    }
    return worst;
  }

  /** Moves the columns that close the gap, cheapest first. False if all of them together do not. */
  mend({ position, mustRise, gap }: Violation): boolean {
    let left = gap;
    for (const { column, rate, price } of this.helpfulColumns(position, mustRise)) {
      const { lower, upper } = this.columns[column];
      left -= rate * (upper - lower);
      if (left > 0n && !this.hasStalled) {
        this.place(column, this.values[column] === lower ? upper : lower);
        continue;
      }
      const leaving = this.basis[position];
      this.place(leaving, mustRise ? this.columns[leaving].lower : this.columns[leaving].upper);
      this.pivot(position, column);
      this.hasStalled = price === 0n;
      return true;
    }
    return false;
  }

  point(columnCount: number): ExactPoint {
    const numerators = this.values.map((value) => (value ?? 0n) * this.determinant);
    for (const [position, column] of this.basis.entries()) {
      numerators[column] = dot(this.inverse[position], this.remainder);
    }
    return { numerators: numerators.slice(0, columnCount), denominator: this.determinant };
  }

  /** A unit of each closes the gap by `rate` at the reduced cost `price`. Ties go to the first column. */
  private helpfulColumns(position: number, mustRise: boolean): { column: number; rate: bigint; price: bigint }[] {
    const { basis, columns, inverse, values } = this;
    const duals = basis.map((_, row) => basis.reduce((sum, each, i) => sum + columns[each].cost * inverse[i][row], 0n));
    const helpful: { column: number; rate: bigint; price: bigint }[] = [];
    for (const [column, own] of columns.entries()) {
      if (values[column] === undefined || own.lower === own.upper) continue;
      const entry = times(inverse[position], own);
      const rate = mustRise === (values[column] === own.lower) ? -entry : entry;
      if (rate > 0n) helpful.push({ column, rate, price: abs(own.cost * this.determinant - times(duals, own)) });
    }
    return helpful.sort((a, b) => Number(a.price * b.rate - b.price * a.rate));
  }

  private pivot(position: number, column: number): void {
    const entries = this.inverse.map((row) => times(row, this.columns[column]));
    const kept = entries[position] > 0n ? this.inverse[position] : this.inverse[position].map((each) => -each);
    const next = abs(entries[position]);
    this.inverse = this.inverse.map((row, i) =>
      i === position ? kept : row.map((each, k) => (each * next - entries[i] * kept[k]) / this.determinant),
    );
    this.determinant = next;
    this.basis[position] = column;
    this.place(column, undefined);
  }

  private place(column: number, value: bigint | undefined): void {
    const change = (value ?? 0n) - (this.values[column] ?? 0n);
    for (const { row, coefficient } of this.columns[column].entries) this.remainder[row] -= change * coefficient;
    this.values[column] = value;
  }
}
