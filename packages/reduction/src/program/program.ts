import type { Model } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";

/** A linear expression of a model's columns. */
export interface Expression {
  readonly columns: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
}

/** A linear model whose points are a problem's solutions. */
export interface Program {
  /** Its bounds and rows. It is never changed. */
  readonly model: Model;
  /** The problem's `costs` are its coefficients. It breaks ties. */
  readonly objective: { readonly constant: number; readonly isMaximized: boolean };
  /** The vector that the norm is taken of. With none, the objective alone is solved. */
  readonly outcomes: readonly Expression[];
  describe(values: Float64Array, at: { readonly outcomes: readonly number[]; readonly objective: number }): unknown;
  /** The inverse of `describe`. Throws an `InputError` if this is no solution of that shape. */
  valuesIn(solution: unknown): Float64Array;
  /** For messages. */
  nameOf(kind: "column" | "row" | "outcome", index: number): string;
}

export type ProgramProblem<Solution = unknown> = Problem<Solution> & { readonly program: Program };

/** How far a saved point may miss a row or a limit, as a share of its terms. Solvers keep within a tenth of it. */
const POINT_TOLERANCE = 1e-6;

/** The value, and the size of its terms. */
export function evaluate({ columns, coefficients }: Expression, values: Float64Array): [value: number, size: number] {
  let [value, size] = [0, 0];
  for (let k = 0; k < columns.length; k++) {
    value += coefficients[k] * values[columns[k]];
    size += Math.abs(coefficients[k] * values[columns[k]]);
  }
  return [value, size];
}

export function rowOfModel(model: Model, row: number): Expression {
  const { rowStarts, entryColumns, entryValues } = model.data;
  const [start, end] = [rowStarts[row], rowStarts[row + 1]];
  return { columns: entryColumns.subarray(start, end), coefficients: entryValues.subarray(start, end) };
}

export function objectiveAt({ costs, program }: ProgramProblem, values: Float64Array): number {
  let total = 0;
  for (let column = 0; column < costs.length; column++) total += costs[column] * values[column];
  return total + program.objective.constant;
}

/** A point's vector, worst first, as in a result's `costs`. */
export function vectorAt(problem: ProgramProblem, values: Float64Array): number[] {
  const { outcomes } = problem.program;
  if (outcomes.length === 0) return [objectiveAt(problem, values)];
  const ascending = Float64Array.from(outcomes, (outcome) => evaluate(outcome, values)[0] + 0).sort();
  return Array.from(problem.maximize ? ascending : ascending.reverse());
}

export function isBetween(value: number, least: number, most: number, size: number): boolean {
  const slack = POINT_TOLERANCE * Math.max(size, 1e-3);
  return value >= least - slack && value <= most + slack;
}

/** The first way in which a point breaks the model, if any. */
function faultOfPoint({ model, nameOf }: Program, values: Float64Array): string | undefined {
  const { lower, upper, integer, rowLower, rowUpper } = model.data;
  for (const [column, value] of values.entries()) {
    const name = (): string => `the variable ${nameOf("column", column)} is ${value}`;
    if (!isBetween(value, lower[column], upper[column], Math.abs(value))) return `${name()}, outside its bounds`;
    if (integer[column] && !Number.isInteger(value)) return `${name()}, and must be whole`;
  }
  for (let row = 0; row < model.rowCount; row++) {
    const [value, size] = evaluate(rowOfModel(model, row), values);
    if (!isBetween(value, rowLower[row], rowUpper[row], size))
      return `the row ${nameOf("row", row)} comes to ${value}, outside its bounds`;
  }
  return undefined;
}

/** What a result says of a point. */
export function pickAt(problem: ProgramProblem, values: Float64Array): Pick<Result, "selected" | "costs" | "solution"> {
  const outcomes = problem.program.outcomes.map((outcome) => evaluate(outcome, values)[0] + 0);
  return {
    selected: [...values.keys()].filter((column) => values[column] !== 0),
    costs: vectorAt(problem, values),
    solution: problem.program.describe(values, { outcomes, objective: objectiveAt(problem, values) }),
  };
}

/** Works a model's saved solution out afresh. `fault` is the first way in which it breaks the model, rules apart. */
export function recheckPoint(
  problem: Problem,
  solution: unknown,
): Pick<Result, "selected" | "costs" | "solution"> & { readonly fault?: string } {
  const { program } = problem;
  if (!program) throw new InputError(`${problem.name} is no model; check its pick with isFeasible`);
  const values = program.valuesIn(solution);
  return { ...pickAt({ ...problem, program }, values), fault: faultOfPoint(program, values) };
}
