import { type ColumnOptions, Model, type RowBounds } from "../model.js";
import { solveModel } from "../session.js";
import { type ConformanceCase, ensureOptimum, ensureStatus } from "./conformance-case.js";

type DenseRow = readonly [coefficients: number[], bounds: RowBounds];

function modelOf(columns: readonly ColumnOptions[], rows: readonly DenseRow[]): Model {
  const model = new Model();
  const numbers = columns.map((column) => model.addColumn(column));
  for (const [coefficients, bounds] of rows) model.addRow(numbers, coefficients, bounds);
  return model;
}

function known(
  name: string,
  optimum: number,
  columns: readonly ColumnOptions[],
  ...rows: readonly DenseRow[]
): ConformanceCase {
  return {
    name,
    async run(backend) {
      const result = await solveModel(modelOf(columns, rows), backend);
      if (optimum === -Infinity) ensureStatus(result, "unbounded");
      else ensureOptimum(backend, result, optimum);
    },
  };
}

const INFEASIBLE = Infinity;
const UNBOUNDED = -Infinity;
const binary = (cost: number): ColumnOptions => ({ cost, upper: 1, integer: true });
const whole = (cost: number): ColumnOptions => ({ cost, integer: true });
const free = (cost: number): ColumnOptions => ({ cost, lower: -Infinity });
/** x − y is at least 0.9 and at most 0.8. */
const CONTRADICTION: readonly DenseRow[] = [
  [[1, -1], { lower: 0.9 }],
  [[1, -1], { upper: 0.8 }],
];

/** Small models with known answers, each of which some solver gets wrong when called directly. */
export const edgeCases: readonly ConformanceCase[] = [
  known("an empty model", 0, []),
  known("no columns and a row that holds", 0, [], [[], { upper: 1 }]),
  known("no columns and a row that cannot hold", INFEASIBLE, [], [[], { lower: 1 }]),
  known("no rows", -10, [{ cost: 2, lower: -5, upper: 0, integer: true }, free(0)]),
  known("no rows and no limit to a gain", UNBOUNDED, [{ cost: -1 }]),
  known("only fixed columns", 6, [{ cost: 3, lower: 2, upper: 2 }], [[1], { lower: 2 }]),
  known("a row without bounds", 1, [{ cost: 1, lower: 1 }], [[1], {}]),
  known("column bounds that cross", INFEASIBLE, [{ lower: 2, upper: 1 }], [[1], { lower: 0 }]),
  known("row bounds that cross", INFEASIBLE, [{}], [[1], { lower: 2, upper: 1 }]),
  known("integer bounds with no integer between", INFEASIBLE, [{ lower: 0.2, upper: 0.8, integer: true }]),
  known("fractional bounds on an integer", -2, [{ cost: -1, upper: 2.5, integer: true }], [[1], { lower: 1 }]),
  known("a column forced to its upper bound", 4, [{ cost: 2, upper: 2 }], [[-1], { upper: -2 }]),
  known("negative integers", -10, [{ cost: 2, lower: -5, upper: 0, integer: true }], [[1], { upper: -1 }]),
  known("free columns", -7, [free(1), free(2)], [[1, 1], { lower: -3 }], [[1, -1], { upper: 5 }]),
  known("a column with only an upper bound", -4, [{ ...free(1), upper: 3 }], [[1], { lower: -4 }]),
  known("an infeasible LP", INFEASIBLE, [{ cost: 1 }, { cost: 1 }], ...CONTRADICTION),
  known("an infeasible LP whose dual is infeasible too", INFEASIBLE, [{ cost: -1 }, { cost: -1 }], ...CONTRADICTION),
  known("an unbounded LP", UNBOUNDED, [{ cost: -1 }, {}], [[1, -1], { upper: 1 }]),
  known("an unbounded MILP", UNBOUNDED, [whole(-1), whole(0)], [[1, -1], { upper: 1 }]),
  known("unbounded integers with no solution", INFEASIBLE, [whole(1), whole(1)], ...CONTRADICTION),
  known("unbounded integers with a solution", 10, [whole(3), whole(4)], [[2, 3], { lower: 6.5 }]),
  known("an optimum far from zero", 1e6, [whole(1), whole(3)], [[3, 1], { lower: 3e6 - 2 }]),
  known("a feasible relaxation only", INFEASIBLE, [binary(1), binary(1)], [[2, 2], { lower: 1, upper: 1 }]),
  known("decimal weights that meet a demand", 2, [binary(1), binary(1), binary(5)], [[0.7, 0.1, 0.8], { lower: 0.8 }]),
  known("weights of 1e12 that fall 1 short", 5, [binary(1), binary(5)], [[1e12 - 1, 1e12], { lower: 1e12 }]),
  known("a weight of 1 beside 1e12", 2, [binary(1), binary(1), binary(9)], [[1e12, 1, 5], { lower: 1e12 + 1 }]),
  known("a coefficient of 1e-10", 1e10, [{ cost: 1 }], [[1e-10], { lower: 1 }]),
  known("a value with digits past 1e-8", 1 / 3e9, [{ cost: 1 }], [[3e9], { lower: 1 }]),
  known(
    "loose bounds on small values",
    1,
    [
      { cost: 1, upper: 1e12 },
      { cost: 2, upper: 1e12 },
    ],
    [[1, 1], { lower: 1 }],
  ),
  known(
    "costs of 1 beside 1e15 in an LP",
    1,
    [{ cost: 1e15 }, { cost: 1.001 }, { cost: 1 }],
    [[1, 1, 1], { lower: 1 }],
  ),
  ...[1e5, 1e6].map((big) =>
    known(
      `a big-M row of ${big}`,
      10.5,
      [{ cost: 1 }, binary(10), { cost: 100 }],
      [[1, -big, 0], { upper: 0 }],
      [[1, 0, 1], { lower: 0.5 }],
    ),
  ),
  {
    name: "a column repeated in a row",
    async run(backend) {
      const model = modelOf([{ cost: 1 }, { cost: 1 }], []);
      model.addRow([0, 1, 0, 1], [1, 5, 1, -5], { lower: 3 });
      ensureOptimum(backend, await solveModel(model, backend), 1.5);
    },
  },
  {
    name: "unbounded integers that no branching settles",
    async run(backend) {
      const model = modelOf([whole(1), whole(1)], [[[2, -2], { lower: 1, upper: 1 }]]);
      ensureStatus(await solveModel(model, backend), "infeasible", "unknown");
    },
  },
];
