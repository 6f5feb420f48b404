import { expect, test, vi } from "vitest";
import { glpk } from "../src/glpk/index.js";
import { highs } from "../src/highs/index.js";
import { Model, Session, solveModel } from "../src/index.js";
import { jslp } from "../src/jslp/index.js";
import { altered } from "./altered-backend.js";

/** The optimum is 2.1, and the relaxation's 1.65. */
function triangle() {
  const model = new Model();
  for (const cost of [1, 1.1, 1.2]) model.addColumn({ cost, upper: 1, integer: true });
  for (let corner = 0; corner < 3; corner++) model.addRow([corner, (corner + 1) % 3], 1, { lower: 1 });
  return model;
}

const answering = (answer, precision = 1e-10) => ({
  name: "scripted",
  capabilities: { precision },
  open: () => ({ solve: () => answer }),
});

test.each([[[0.4, 0.4, 0.4]], [[1, Number.NaN, 1]], [[1]]])("never returns the bad point %j", async (values) => {
  expect(await solveModel(triangle(), answering({ status: "stopped", values }))).toEqual({
    status: "unknown",
    bound: 0,
  });
});

test("does not believe a claim of infeasibility against a feasible start", async () => {
  const result = await solveModel(triangle(), answering({ status: "infeasible" }), { start: [1, 1, 1] });
  expect(result).toMatchObject({ status: "feasible", bound: 0 });
});

test("does not believe an optimum found above the cutoff", async () => {
  const result = await solveModel(triangle(), answering({ status: "optimal", values: [1, 1, 1] }), { cutoff: 2 });
  expect(result.status).toBe("cutoff");
  expect(result.bound).toBeCloseTo(2, 8);
});

test("lowers a bound by the backend's precision", async () => {
  const result = await solveModel(triangle(), answering({ status: "optimal", values: [1, 1, 0] }, 1e-4));
  expect(result.bound).toBeCloseTo(2.1 * (1 - 1e-4), 12);
});

test("inexact duals give a weaker bound, not a false one", async () => {
  const sloppy = altered(highs, (answer) => ({ ...answer, rowDuals: answer.rowDuals.map((dual) => 1.2 * dual) }));
  const result = await solveModel(triangle(), sloppy, { relax: true });
  expect(result.status).toBe("feasible");
  expect(result.bound).toBeCloseTo(1.2 * 1.65 - 0.2 * 3.3, 9);
});

test("solves again for continuous columns that rounding has upset", async () => {
  const model = new Model();
  model.addRow([model.addColumn({ lower: 0.5, upper: 3, integer: true }), model.addColumn({ cost: 1 })], [1, -1], {
    lower: 0,
    upper: 0,
  });
  const blurred = {
    ...jslp,
    async open() {
      const solver = await jslp.open();
      const nearMiss = { status: "optimal", values: [0.99999, 0.99999] };
      return { solve: (data, request) => (data.integer[0] ? nearMiss : solver.solve(data, request)) };
    },
  };
  expect([...(await solveModel(model, blurred)).values]).toEqual([1, 1]);
});

test("gives fixed columns only to a backend that starts warm", async () => {
  const model = triangle();
  model.setBounds(0, 1, 1);
  const widths = [];
  for (const backend of [highs, glpk]) {
    const watched = altered(backend, (answer, data) => widths.push(data.columnCount) && answer);
    expect((await solveModel(model, watched, { relax: true })).objective).toBeCloseTo(2.1, 12);
  }
  expect(widths).toEqual([3, 2]);
});

test.each([{ timeLimit: 0 }, { shouldStop: () => true }])(
  "does not start the solver when told to stop",
  async (stop) => {
    const backend = { ...highs, open: vi.fn() };
    expect(await solveModel(triangle(), backend, stop)).toEqual({
      status: "unknown",
      bound: 0,
      outOfTime: stop.timeLimit === 0 || undefined,
    });
    expect((await solveModel(triangle(), backend, { ...stop, start: [1, 1, 0] })).status).toBe("feasible");
    expect(backend.open).not.toHaveBeenCalled();
  },
);

test("overlapping solves each see the model as it was, and outlast dispose", async () => {
  const model = triangle();
  const session = new Session(model, highs);
  const first = session.solve();
  model.setCost(0, 10);
  const second = session.solve();
  session.dispose();
  expect([(await first).objective, (await second).objective]).toEqual([1 + 1.1, 1.1 + 1.2]);
  await expect(session.solve()).rejects.toThrow(/disposed/);
});

test("frees the solver once, even if it throws", async () => {
  const dispose = vi.fn();
  const backend = { ...highs, open: () => ({ solve: () => Promise.reject(new Error("broken")), dispose }) };
  await expect(solveModel(triangle(), backend)).rejects.toThrow("broken");
  expect(dispose).toHaveBeenCalledOnce();
});

test.each([highs, glpk, jslp])(
  "an error in a callback reaches the caller, and $name goes on working",
  async (backend) => {
    const session = new Session(triangle(), backend);
    const onIncumbent = () => {
      throw new Error("from the callback");
    };
    await expect(session.solve({ onIncumbent })).rejects.toThrow("from the callback");
    expect((await session.solve()).status).toBe("optimal");
    session.dispose();
  },
);

test.each([{ timeLimit: Number.NaN }, { gap: -1 }, { cutoff: Number.NaN }, { start: [1] }])("refuses %o", (options) =>
  expect(solveModel(triangle(), highs, options)).rejects.toThrow(RangeError),
);

test.each([highs, glpk])("$name says so when it has too little time to begin", async (backend) => {
  const model = new Model();
  const columns = Array.from({ length: 500 }, () => model.addColumn({ cost: 1, upper: 1, integer: true }));
  for (let row = 0; row < 400; row++) model.addRow(columns, 2, { lower: row + 0.5 });
  expect(await solveModel(model, backend, { timeLimit: 0.29 })).toMatchObject({ status: "unknown", outOfTime: true });
});
