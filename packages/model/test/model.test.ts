import { expect, it } from "vitest";
import { InputError, Model, model, solve, withRules } from "../src/index.js";

const SHARING = {
  variables: [
    { name: "share_a", cost: 1 },
    { name: "share_b", max: 2 },
    { name: "loose", min: null },
  ],
  constraints: [{ name: "share_all", variables: ["share_a", "share_b"], coefficients: [1, 1], min: 7 }],
};

it("a row or a variable is an outcome, and the solution has all values by name", async () => {
  const { value, solution } = await solve(model({ ...SHARING, outcomes: ["variable:share_*", "*all"] }), "top:2");
  expect(value).toBe(12);
  expect(solution).toEqual({
    values: { share_a: 5, share_b: 2, loose: 0 },
    outcomes: [
      { name: "share_a", value: 5 },
      { name: "share_b", value: 2 },
      { name: "share_all", value: 7 },
    ],
    objective: 5,
  });
});

it.each([
  [
    { outcomes: ["share_*"] },
    "max",
    /matches both the variable share_a and the row share_all; give 'variable:share_\*'/,
  ],
  [{ outcomes: ["hours_*"] }, "max", /matches no variable and no row; the model has share_\*, loose/],
  [{}, "max", /max needs a vector; name its variables or rows/],
  [{ maximize: true }, "sum", /solved in its own sense/],
  [{ sense: "max" }, "sum", /unbounded: the objective can rise without end/],
  [{ outcomes: ["loose"] }, "max", /unbounded: the max of the outcomes can fall/],
  [{ outcomes: ["loose", "share_a"] }, "leximax", /unbounded/],
  [{ outcomes: ["loose", "share_a"] }, "lp:2", /the outcome loose can be negative/],
  [
    { constraints: [{ variables: ["who"], coefficients: [1] }] },
    "sum",
    /constraints\[0\].variables\[0\] is the text "who"/,
  ],
])("%j under %s is refused clearly", async (fields, norm, message) => {
  const error = await (async () => solve(model({ ...SHARING, ...fields }), norm))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

it("an objective with no least value among the optima leaves one of them", async () => {
  const variables = [
    { name: "load", min: 3 },
    { name: "gain", cost: -1 },
  ];
  expect(await solve(model({ variables, outcomes: ["load"] }), "max")).toMatchObject({ status: "optimal", value: 3 });
});

it("rules that conflict are named", async () => {
  const rules = [
    { name: "b", require: [1] },
    { name: "cheap", norm: "objective", max: 5.5 },
    { name: "few", amounts: [0, 1, 0], max: 1 },
  ];
  const result = await solve(withRules(model(SHARING), rules));
  expect(result).toMatchObject({ status: "infeasible", witness: { rules: ["cheap", "few"] } });
});

it("a model from code is copied, so that later changes do not reach the problem", async () => {
  const linear = new Model();
  const columns = [linear.addColumn({ integer: true }), linear.addColumn({ integer: true })];
  linear.addRow(columns, 1, { lower: 5 });
  const problem = model({ model: linear, names: ["__proto__", "b"], outcomes: columns });
  linear.addRow(columns, 1, { lower: 50 });
  const { costs, solution } = await solve(problem, "leximax");
  expect([costs, Object.keys(solution.values)]).toEqual([
    [3, 2],
    ["__proto__", "b"],
  ]);
});

it("breaking ties costs nothing under the norm, however large the outcomes", async () => {
  const variables = [{ name: "a", min: 1e8, max: 1e8 }, { name: "b", cost: 1 }, { name: "c" }].map((own) => ({
    ...own,
    integer: true,
  }));
  const constraints = [{ variables: ["b", "c"], coefficients: [1, 1], min: 10 }];
  expect((await solve(model({ variables, constraints, outcomes: ["variable:*"] }), "leximax")).costs).toEqual([
    1e8, 5, 5,
  ]);
});
