import { expect, test } from "vitest";
import { Model } from "../src/index.js";

function withColumns(count) {
  const model = new Model();
  for (let column = 0; column < count; column++) model.addColumn({ cost: column });
  return model;
}

test("merges repeated columns and drops what cancels", () => {
  const model = withColumns(3);
  model.addRow([2, 0, 2, 1, 0], [1, 4, 2, 0, -4]);
  model.addRow(Int32Array.of(1, 0, 1), 2);
  expect([...model.data.rowStarts]).toEqual([0, 1, 3]);
  expect([...model.data.entryColumns]).toEqual([2, 1, 0]);
  expect([...model.data.entryValues]).toEqual([3, 4, 2]);
});

test("grows to a million columns and keeps them all", () => {
  const model = withColumns(1e6);
  model.addRow(Int32Array.from(model.data.costs), 1, { lower: 1 });
  expect([model.columnCount, model.rowCount, model.data.entryValues.length]).toEqual([1e6, 1, 1e6]);
  expect(model.data.costs.every((cost, column) => cost === column)).toBe(true);
});

test.each([
  [/costs NaN/, (model) => model.addColumn({ cost: Number.NaN })],
  [/costs Infinity/, (model) => model.setCost(0, Infinity)],
  [/bounds of column 2/, (model) => model.addColumn({ lower: Infinity })],
  [/bounds of column 1/, (model) => model.setBounds(1, 0, Number.NaN)],
  [/bounds of row 0/, (model) => model.addRow([0], 1, { upper: -Infinity })],
  [/no column 2/, (model) => model.addRow([0, 2], 1)],
  [/no column 0.5/, (model) => model.setCost(0.5, 1)],
  [/no row 0/, (model) => model.setRowBounds(0, 0, 1)],
  [/2 columns but 1 coefficients/, (model) => model.addRow([0, 1], [1])],
  [/coefficient NaN/, (model) => model.addRow([0, 1], [1, Number.NaN])],
])("refuses bad input and stays as it was: %s", (message, change) => {
  const model = withColumns(2);
  expect(() => change(model)).toThrow(message);
  const untouched = withColumns(2);
  for (const each of [model, untouched]) each.addRow([0, 1], 1);
  expect(model.data).toEqual(untouched.data);
});
