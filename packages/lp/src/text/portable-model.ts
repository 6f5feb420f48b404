// Some valid models cannot be written as they stand, because a reader rejects them. Each has an equal that all accept.
import type { Model } from "../model.js";
import { type ModelData, withWholeBounds } from "../model-data.js";
import { safeColumnNames, type TextOptions } from "./names.js";

/** The same program, with its columns' names. Any row or column that is added comes last. */
export function portableModel(model: Model, options: TextOptions): { data: ModelData; names: string[] } {
  const names = safeColumnNames(model.columnCount, options);
  // GLPK will not solve a model in which an integer column has a fractional bound.
  const data = withWholeBounds(model.data);
  const { lower, upper, rowLower, rowUpper } = data;
  const crossed = [...lower.keys()].filter((column) => lower[column] > upper[column]);
  const hasRow = rowLower.some((bound, row) => bound > -Infinity || rowUpper[row] < Infinity);
  if (names.length > 0 && hasRow && crossed.length === 0) return { data, names };

  const copy = model.copy();
  for (const column of lower.keys()) copy.setBounds(column, lower[column], upper[column]);
  // CBC and GLPK take bounds that cross for a faulty file, not for an infeasible model.
  for (const column of crossed) {
    copy.setBounds(column, lower[column], Infinity);
    copy.addRow([column], 1, { upper: upper[column] });
  }
  // GLPK reads no LP text without a column, or without a row.
  if (names.length === 0) names.push(`x${copy.addColumn({ upper: 0 })}`);
  if (!hasRow && crossed.length === 0) copy.addRow([], 1, { lower: 0 });
  return { data: copy.data, names };
}
