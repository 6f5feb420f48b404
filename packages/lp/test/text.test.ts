import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { generalModel } from "../src/conformance/random-models.js";
import { SeededRandom } from "../src/conformance/seeded-random.js";
import { highs } from "../src/highs/index.js";
import { Model, solveModel, toLpText, toMpsText } from "../src/index.js";

const reader = await loadHighs();

describe.each([
  ["lp", toLpText],
  ["mps", toMpsText],
])("%s text", (format, write) => {
  const readBack = (model, options, use) => reader.withModel({ format, data: write(model, options) }, use);
  const optimumOf = (read) => {
    const { modelStatus } = read.run();
    return modelStatus === reader.constants.modelStatus.infeasible ? Infinity : read.getObjectiveValue();
  };

  test("has the optimum of the model", async () => {
    for (let seed = 0; seed < 60; seed++) {
      const model = generalModel(new SeededRandom(seed), seed % 2 === 0);
      const { objective = Infinity } = await solveModel(model, highs);
      expect(readBack(model, {}, optimumOf), `seed ${seed}`).toBeCloseTo(objective, 6);
    }
  });

  test("keeps every kind of column, in order and to the last digit", () => {
    const model = new Model();
    const bounds = [
      [0, Infinity],
      [-Infinity, Infinity],
      [-Infinity, -2],
      [-7, -3],
      [2, 2],
      [3, Infinity],
      [0, 1],
    ];
    for (const integer of [true, false, true]) {
      for (const [lower, upper] of bounds) {
        model.addColumn({ cost: [0, 1 / 3, -1e-12, 1e15][model.columnCount % 4], lower, upper, integer });
      }
    }
    model.addRow([...model.data.costs.keys()].slice(1), 0.1 + 0.2, { lower: 1 });
    const read = readBack(model, {}, (each) => each.getLp("csr"));
    const { costs, lower, upper, integer, entryValues } = model.data;
    expect([read.colCost, read.colLower, read.colUpper, read.matrix.values]).toEqual([
      costs,
      lower,
      upper,
      entryValues,
    ]);
    expect([...read.integrality]).toEqual([...integer]);
  });

  test.each([
    [{ lower: 0.1, upper: 0.9 }, -0.9],
    [{ lower: -1e17, upper: 1 }, -1],
    [{ lower: 2, upper: 1 }, Infinity],
    [{}, -5],
  ])("keeps the row bounds %o", (bounds, optimum) => {
    const model = new Model();
    model.addRow([model.addColumn({ cost: -1, upper: 5 })], 1, bounds);
    model.addRow([], 1, { upper: 1 });
    expect(readBack(model, {}, optimumOf)).toBe(optimum);
  });

  test("makes any names readable and distinct", () => {
    const columnNames = [
      "depot",
      "a b",
      "a-b",
      "",
      "7",
      "e1",
      "End",
      "inf",
      "free",
      "__proto__",
      "RHS",
      "QSECTION",
      "é".repeat(999),
    ];
    const model = new Model();
    const columns = columnNames.map((_, column) => model.addColumn({ cost: column + 1, upper: 1, integer: true }));
    model.addRow(columns, 1, { lower: 3 });
    readBack(model, { columnNames }, (read) => {
      expect(columns.map((column) => read.getColName(column)).slice(0, 5)).toEqual([
        "depot",
        "a_b",
        "a_b_2",
        "_",
        "_7",
      ]);
      expect([read.getDimensions().numCols, optimumOf(read)]).toEqual([columnNames.length, 6]);
    });
    expect(() => write(model, { columnNames: ["one"] })).toThrow(/1 column names, but the model has 13/);
  });
});
