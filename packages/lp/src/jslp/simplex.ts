/**
 * The simplex method of javascript-lp-solver, driven through its tableau. Its `Solve` is not used: it presolves
 * wrongly, rounds to 1e-8, cannot be stopped inside an LP, and calls a model infeasible when it cycles. The tableau
 * holds the exact values, and the multipliers with which each optimum and each infeasibility is proved here.
 */
import type { SolverAnswer } from "../backend.js";
import { dualBound, provesInfeasible } from "../dual-bound.js";
import type { ModelData } from "../model-data.js";
import type { Branch } from "../search/branch-and-bound.js";

export interface Library {
  readonly Model: new (precision: number) => LibraryModel;
}

interface LibraryModel {
  readonly tableau: Tableau;
  checkForCycles: boolean;
  addVariable(cost: number): Indexed;
  greaterThan(bound: number): Constraint;
  smallerThan(bound: number): Constraint;
}

interface Indexed {
  readonly index: number;
}

interface Constraint extends Indexed {
  addTerm(coefficient: number, variable: Indexed): unknown;
}

/** Dense and row-major. Row 0 holds the negated reduced costs, and column 0 the values of the basic variables. */
interface Tableau {
  readonly matrix: Float64Array;
  readonly width: number;
  readonly height: number;
  readonly rowByVarIndex: readonly number[];
  readonly colByVarIndex: readonly number[];
  readonly feasible: boolean;
  readonly bounded: boolean;
  setModel(model: LibraryModel): unknown;
  addCutConstraints(cuts: readonly { type: "min" | "max"; varIndex: number; value: number }[]): void;
  pivot(row: number, column: number): void;
  simplex(): unknown;
  save(): void;
  restore(): void;
}

const TOLERANCE = 1e-9;
/** 320 MB, of which a search holds up to three copies. */
const MAX_CELLS = 4e7;
/** More pivots than this for each row and column mean that it cycles. */
const PIVOT_ALLOWANCE = 50;

class Halt extends Error {}

export function fitsInTableau(data: ModelData): boolean {
  const countSides = (bounds: Float64Array): number => bounds.filter(Number.isFinite).length;
  const height = countSides(data.rowLower) + countSides(data.rowUpper) + countSides(data.upper);
  return (height + 1) * (2 * data.columnCount - countSides(data.lower) + 1) <= MAX_CELLS;
}

export class Simplex {
  readonly #data: ModelData;
  readonly #tableau: Tableau;
  /** The library's variables are non-negative, so a column is `shift + rising − falling`, with one of the two at least. */
  readonly #columns: { shift: number; rising?: Indexed; falling?: Indexed }[];
  /** The slack variable of each finite side of a row; `sign` is that of its dual. */
  readonly #sides: { row: number; sign: 1 | -1; slack: number }[] = [];
  /** The branches that the tableau holds. */
  #applied: readonly Branch[] = [];
  #saved = false;
  #pivotsLeft = 0;

  constructor(library: Library, data: ModelData, mustStop: () => boolean) {
    const model = new library.Model(TOLERANCE);
    model.checkForCycles = false;
    this.#data = data;
    this.#columns = Array.from(data.costs, (cost, column) => {
      const [lower, upper] = [data.lower[column], data.upper[column]];
      if (lower === -Infinity && upper < Infinity) return { shift: upper, falling: model.addVariable(-cost) };
      const rising = model.addVariable(cost);
      if (lower === -Infinity) return { shift: 0, rising, falling: model.addVariable(-cost) };
      if (upper < Infinity) model.smallerThan(upper - lower).addTerm(1, rising);
      return { shift: lower, rising };
    });
    for (let row = 0; row < data.rowCount; row++) {
      if (data.rowLower[row] > -Infinity) this.#addSide(model, row, 1);
      if (data.rowUpper[row] < Infinity) this.#addSide(model, row, -1);
    }

    this.#tableau = model.tableau;
    this.#tableau.setModel(model);
    const pivot = this.#tableau.pivot.bind(this.#tableau);
    this.#tableau.pivot = (row, column) => {
      if (this.#pivotsLeft-- === 0 || mustStop()) throw new Halt();
      pivot(row, column);
    };
  }

  /** The first call has no branches, and later ones only on columns with a lower bound. `bound` is proved, and so is `infeasible`. */
  solve(node: ModelData, branches: readonly Branch[]): SolverAnswer {
    const tableau = this.#tableau;
    this.#apply(branches);
    this.#pivotsLeft = PIVOT_ALLOWANCE * (tableau.width + tableau.height);
    try {
      tableau.simplex();
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      return { status: "stopped", rowDuals: this.#multipliers(0, -1) };
    }

    if (!tableau.feasible) return { status: this.#provesInfeasible(node) ? "infeasible" : "stopped" };
    if (!tableau.bounded) return { status: "unbounded" };
    const values = this.#columns.map(
      ({ shift, rising, falling }) => shift + this.#value(rising) - this.#value(falling),
    );
    const rowDuals = this.#multipliers(0, -1);
    return { status: "optimal", values, rowDuals, bound: dualBound(node, rowDuals).boundWithinNoise };
  }

  #addSide(model: LibraryModel, row: number, sign: 1 | -1): void {
    const { rowStarts, entryColumns, entryValues, rowLower, rowUpper } = this.#data;
    let bound = sign > 0 ? rowLower[row] : rowUpper[row];
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      bound -= entryValues[entry] * this.#columns[entryColumns[entry]].shift;
    }
    const constraint = sign > 0 ? model.greaterThan(bound) : model.smallerThan(bound);
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const { rising, falling } = this.#columns[entryColumns[entry]];
      if (rising) constraint.addTerm(entryValues[entry], rising);
      if (falling) constraint.addTerm(-entryValues[entry], falling);
    }
    this.#sides.push({ row, sign, slack: constraint.index });
  }

  /** A dive goes on from the tableau in hand; any other node starts from the root's. */
  #apply(branches: readonly Branch[]): void {
    if (branches.length === 0) return;
    if (!this.#saved) this.#tableau.save();
    this.#saved = true;
    const dives = this.#applied.every((branch, depth) => branch === branches[depth]);
    if (!dives) this.#tableau.restore();
    this.#tableau.addCutConstraints(
      branches.slice(dives ? this.#applied.length : 0).map(({ column, type, value }) => {
        const { shift, rising } = this.#columns[column];
        return { type, varIndex: (rising as Indexed).index, value: value - shift };
      }),
    );
    this.#applied = branches;
  }

  #value(variable: Indexed | undefined): number {
    const row = variable ? this.#tableau.rowByVarIndex[variable.index] : -1;
    return row > 0 ? this.#tableau.matrix[row * this.#tableau.width] : 0;
  }

  /** The combination of the model's rows that makes up a row of the tableau. */
  #multipliers(tableauRow: number, factor: 1 | -1): Float64Array {
    const { matrix, width, rowByVarIndex, colByVarIndex } = this.#tableau;
    const multipliers = new Float64Array(this.#data.rowCount);
    for (const { row, sign, slack } of this.#sides) {
      if (rowByVarIndex[slack] === tableauRow) multipliers[row] += sign;
      if (colByVarIndex[slack] > 0)
        multipliers[row] += sign * factor * matrix[tableauRow * width + colByVarIndex[slack]];
    }
    return multipliers;
  }

  /** The proof, if there is one, is the row at which the first phase gave up. */
  #provesInfeasible(node: ModelData): boolean {
    const { matrix, width, height } = this.#tableau;
    let worst = 1;
    for (let row = 2; row < height; row++) if (matrix[row * width] < matrix[worst * width]) worst = row;
    return provesInfeasible(node, this.#multipliers(worst, 1));
  }
}
