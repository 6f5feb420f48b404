// A problem's linear model with its rules. A negative amount gives a reason to choose an element that a solution could
// do without, which the problem's own model need not describe, or may allow where the problem does not.
import { type ColumnOptions, Model, type RowBounds } from "@minnorm/lp";
import type { Formulation, Problem } from "../problem.js";
import { addCap } from "./cap-model.js";
import type { Conditions, Row } from "./conditions.js";

/** Whether `formulate` describes every feasible subset, and not only those with no element to spare. */
function describesAll({ spare, solutionSize, takesNegativeCosts }: Problem): boolean {
  return spare !== undefined || solutionSize !== undefined || takesNegativeCosts === true;
}

/** Ascending. */
function favouredBy(rows: readonly Row[]): Int32Array {
  const each = rows.flatMap(({ elements, amounts }) => Array.from(elements.filter((_, k) => amounts[k] < 0)));
  return Int32Array.from(new Set(each)).sort();
}

/** `own` is the base problem, or a restriction of it. `isFeasible` knows the rules too. */
export function formulateRules(
  model: Model,
  base: Problem,
  own: Pick<Problem, "formulate">,
  { rows, caps }: Conditions,
  isFeasible: Problem["isFeasible"],
): Formulation {
  const favoured = favouredBy(rows);
  const inner =
    (favoured.length > 0 && !describesAll(base)
      ? formulateSupersets(model, own)
      : own.formulate?.(model, favoured.length > 0 ? favoured : undefined)) ?? {};
  for (const { elements, amounts, limit } of rows) model.addRow(elements, amounts, { upper: limit });
  const cutters = caps.flatMap((cap) => addCap(model, cap, inner.groups) ?? []);
  return {
    groups: inner.groups,
    decode(chosen: number[], values: Float64Array): ArrayLike<number> {
      const lean = Array.from(inner.decode?.(chosen, values) ?? chosen).sort((a, b) => a - b);
      return favoured.length === 0 || isFeasible(lean) ? lean : chosen;
    },
    ...((inner.refine || cutters.length > 0) && {
      refine: (values) => [inner.refine?.(values), ...cutters.map((cut) => cut(values))].includes(true),
    }),
  };
}

/**
 * Every feasible subset holds one that the model describes. So the model goes on a copy of the elements' columns, and
 * any superset may be chosen. Those that the problem refuses are cut off one by one, as the solver finds them.
 */
function formulateSupersets(model: Model, own: Pick<Problem, "formulate">): Formulation {
  const upper = model.data.upper.slice();
  const copy = new EmbeddedModel(model);
  for (const [e, most] of upper.entries()) {
    copy.addColumn({ upper: most, integer: true });
    model.addRow([e, copy.columns[e]], [1, -1], { lower: 0 });
  }
  const inner = own.formulate?.(copy);
  return { refine: (values) => inner?.refine?.(Float64Array.from(copy.columns, (column) => values[column])) ?? false };
}

/** A model of its own to the problem, which also writes itself into a larger one. */
class EmbeddedModel extends Model {
  /** Their numbers in the larger one. */
  readonly columns: number[] = [];
  private readonly rows: number[] = [];

  constructor(private readonly outer: Model) {
    super();
  }

  override addColumn(options?: ColumnOptions): number {
    this.columns.push(this.outer.addColumn(options));
    return super.addColumn(options);
  }

  override addRow(columns: ArrayLike<number>, coefficients: ArrayLike<number> | number, bounds?: RowBounds): number {
    const row = super.addRow(columns, coefficients, bounds);
    const renumbered = Array.from(columns, (column) => this.columns[column]);
    this.rows.push(this.outer.addRow(renumbered, coefficients, bounds));
    return row;
  }

  override setBounds(column: number, lower: number, upper: number): void {
    super.setBounds(column, lower, upper);
    this.outer.setBounds(this.columns[column], lower, upper);
  }

  override setRowBounds(row: number, lower: number, upper: number): void {
    super.setRowBounds(row, lower, upper);
    this.outer.setRowBounds(this.rows[row], lower, upper);
  }
}
