import { describe, expect, test } from "vitest";
import { generalModel } from "../src/conformance/random-models.js";
import { SeededRandom } from "../src/conformance/seeded-random.js";
import { highs } from "../src/highs/index.js";
import { Model, solveModel, toLpText, toMpsText } from "../src/index.js";
import { SOLVERS, skipSolvers } from "./solvers.js";

function modelOf(columns, rows = []) {
  const model = new Model();
  for (const column of columns) model.addColumn(column);
  for (const bounds of rows) model.addRow([...columns.keys()], 1, bounds);
  return model;
}

describe.skipIf(skipSolvers).each([
  ["cbc", "lp", toLpText],
  ["cbc", "mps", toMpsText],
  ["glpsol", "lp", toLpText],
  ["glpsol", "mps", toMpsText],
])("%s reads %s text", (solver, format, write) => {
  const optimumOf = (model, options = {}) => SOLVERS[solver](format, write(model, options)).optimum;

  test("of random models", async () => {
    for (let seed = 0; seed < 6; seed++) {
      const model = generalModel(new SeededRandom(seed), seed % 2 === 0);
      const { objective = Infinity } = await solveModel(model, highs);
      expect(optimumOf(model), `seed ${seed}`).toBeCloseTo(objective, 5);
    }
  });

  test.each([
    ["no rows", modelOf([{ cost: 1, lower: 2 }]), 2],
    ["only a row without bounds", modelOf([{ cost: 1, lower: 2 }], [{}]), 2],
    ["no columns", modelOf([]), 0],
    ["no columns, and a row that needs one", modelOf([], [{ lower: 1 }]), Infinity],
    ["bounds that cross", modelOf([{ cost: 1, upper: -1 }], [{ upper: 9 }]), Infinity],
    [
      "fractional bounds on an integer",
      modelOf([{ cost: 1, lower: 0.5, upper: 2.5, integer: true }], [{ upper: 9 }]),
      1,
    ],
  ])("with %s", (_, model, optimum) => expect(optimumOf(model)).toBe(optimum));

  test("with short, long and reserved names", () => {
    const long = "n".repeat(300);
    const columnNames = ["a", long, long, `${long.slice(0, 98)}_4`, long, `7${long}`, "End", "st", "free", "RHS"];
    const columns = columnNames.map((_, column) => ({ cost: column + 1, upper: 1, integer: true }));
    expect(optimumOf(modelOf(columns, [{ lower: 6 }]), { columnNames })).toBe(21);
  });
});
