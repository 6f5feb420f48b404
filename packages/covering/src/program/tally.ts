import type { CoverProgram } from "./program.js";

/** Tracks how far a changing set of columns exceeds the demands. */
export interface Tally {
  add(column: number): void;
  /** Removes the column if every demand is met without it, and says whether it did. */
  dropIfSpare(column: number): boolean;
  /** The first row whose demand is not met, or -1. */
  firstUnmet(): number;
}

export class ProgramTally implements Tally {
  readonly surplus: Float64Array;

  constructor(private readonly program: CoverProgram) {
    this.surplus = program.demand.map((demand) => -demand);
  }

  add(column: number): void {
    const { start, row, weight } = this.program;
    for (let entry = start[column]; entry < start[column + 1]; entry++) this.surplus[row[entry]] += weight[entry];
  }

  dropIfSpare(column: number): boolean {
    const { surplus } = this;
    const { start, row, weight } = this.program;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (surplus[row[entry]] < weight[entry]) return false;
    }
    for (let entry = start[column]; entry < start[column + 1]; entry++) surplus[row[entry]] -= weight[entry];
    return true;
  }

  firstUnmet(): number {
    return this.surplus.findIndex((surplus) => surplus < 0);
  }
}

export function withAll<Kind extends Tally>(tally: Kind, columns: ArrayLike<number>): Kind {
  for (let i = 0; i < columns.length; i++) tally.add(columns[i]);
  return tally;
}

/** What is left of a cover after dropping, in this order, each column that is spare. Undefined if it is no cover. */
export function withoutSpare(emptyTally: Tally, columns: readonly number[]): number[] | undefined {
  const tally = withAll(emptyTally, columns);
  return tally.firstUnmet() >= 0 ? undefined : columns.filter((column) => !tally.dropIfSpare(column));
}
