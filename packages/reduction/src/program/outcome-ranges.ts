// What a model's bounds and equations show of its outcomes. A solver cannot round a bound up unless it is told that
// the outcomes are whole, and a modeller usually leaves a total continuous although its parts are integers.
import { CostGrid } from "../algorithms/cost-grid.js";
import { type Expression, type Program, rowOfModel } from "./program.js";

export interface Range {
  readonly least: number;
  readonly most: number;
  /** Every value is a multiple of this; 0 if there is no such step. */
  readonly step: number;
}

/** How many equations deep a definition may be. */
const PASSES = 3;

export function outcomeRanges({ model, outcomes }: Program): Range[] {
  const { lower, upper, integer, rowLower, rowUpper } = model.data;
  const ranges = Array.from(lower, (least, column): Range => ({ least, most: upper[column], step: integer[column] }));
  for (let pass = 0; pass < PASSES; pass++) {
    for (let row = 0; row < model.rowCount; row++) {
      if (rowLower[row] !== rowUpper[row]) continue;
      const { columns, coefficients } = rowOfModel(model, row);
      const loose = Array.from(columns).flatMap((column, k) => (ranges[column].step === 0 ? [k] : []));
      if (loose.length !== 1) continue;
      const [own] = loose;
      const others = Array.from(coefficients, (value, k) => (k === own ? 0 : -value / coefficients[own]));
      const { least, most, step } = rangeOf(
        { columns, coefficients: others },
        rowLower[row] / coefficients[own],
        ranges,
      );
      const known = ranges[columns[own]];
      ranges[columns[own]] = { least: Math.max(least, known.least), most: Math.min(most, known.most), step };
    }
  }
  return outcomes.map((outcome) => rangeOf(outcome, 0, ranges));
}

function rangeOf({ columns, coefficients }: Expression, constant: number, ranges: readonly Range[]): Range {
  let [least, most, isStepped] = [constant, constant, true];
  const steps = [Math.abs(constant)];
  for (let k = 0; k < columns.length; k++) {
    const [factor, range] = [coefficients[k], ranges[columns[k]]];
    if (factor === 0) continue;
    least += factor * (factor > 0 ? range.least : range.most);
    most += factor * (factor > 0 ? range.most : range.least);
    isStepped &&= range.step > 0;
    steps.push(Math.abs(factor) * range.step);
  }
  return { least, most, step: isStepped ? new CostGrid(steps).step : 0 };
}
