import { afterEach, expect, test, vi } from "vitest";
import { highs } from "../src/highs/index.js";
import { Model, Session, solveModel } from "../src/index.js";
import { importSolver } from "../src/solver-import.js";

afterEach(() => {
  for (const name of ["highs", "#glpk"]) vi.doUnmock(name);
  vi.resetModules();
});

/** Vertex cover of a ring with chords, which takes the simplex method many pivots. */
function ring(size, integer = false) {
  const model = new Model();
  for (let node = 0; node < size; node++) model.addColumn({ cost: 10 + ((node * 7) % 5), upper: 1, integer });
  for (let node = 0; node < size; node++) {
    for (const step of [1, 2]) model.addRow([node, (node + step) % size], 1, { lower: 1 });
  }
  return model;
}

/** The real HiGHS, with each `run` passed through `onRun`. */
async function watchedHighs(onRun) {
  const { default: load } = await vi.importActual("highs");
  const loader = vi.fn(async () => {
    const real = await load();
    const createModel = () => {
      const model = real.createModel();
      const get = (_, key) => {
        if (key === "run") return (callbacks) => onRun(model, () => model.run(callbacks));
        return typeof model[key] === "function" ? model[key].bind(model) : model[key];
      };
      return new Proxy({}, { get });
    };
    return { constants: real.constants, errors: real.errors, createModel };
  });
  vi.doMock("highs", () => ({ default: loader }));
  return { highs: (await import("../src/highs/index.js")).highs, loader };
}

test("highs loads on first use, starts warm with its clock at zero, and frees its model", async () => {
  const runs = [];
  const { highs, loader } = await watchedHighs((model, run) => {
    const clock = model.getRunTime();
    const outcome = run();
    runs.push({ model, clock, pivots: model.info.get("simplex_iteration_count") });
    return outcome;
  });
  const model = ring(200);
  const session = new Session(model, highs);
  expect(loader).not.toHaveBeenCalled();
  await session.solve();
  model.setBounds(0, 1, 1);
  model.addRow([5, model.addColumn({ cost: 1, upper: 1 })], 1, { lower: 1 });
  expect((await session.solve()).status).toBe("optimal");
  session.dispose();

  expect(runs[1].pivots).toBeLessThan(runs[0].pivots / 5);
  expect(runs[1].clock).toBe(0);
  expect(runs[1].model.disposed).toBe(true);
});

test("highs is loaded afresh after an abort", async () => {
  let aborts = 1;
  const { highs, loader } = await watchedHighs((_, run) => {
    if (aborts-- > 0) throw new WebAssembly.RuntimeError("Aborted(OOM)");
    return run();
  });
  const session = new Session(ring(9), highs);
  expect((await session.solve()).status).toBe("unknown");
  expect((await session.solve()).status).toBe("optimal");
  expect(loader).toHaveBeenCalledTimes(2);
  session.dispose();
});

test("highs declines a MILP that it could not set up within the limit", async () => {
  const onRun = vi.fn();
  const { highs } = await watchedHighs(onRun);
  expect((await solveModel(ring(100_000, true), highs, { timeLimit: 1 })).status).toBe("unknown");
  expect(onRun).not.toHaveBeenCalled();
});

/** The real GLPK, with each result passed through `alter`. */
async function alteredGlpk(alter) {
  const { default: load } = await vi.importActual("glpk.js/node");
  const loader = vi.fn(async () => {
    const real = await load();
    return { solve: (lp, options) => ({ result: alter(real.solve(lp, options).result) }) };
  });
  vi.doMock("#glpk", () => ({ default: loader }));
  return { glpk: (await import("../src/glpk/index.js")).glpk, loader };
}

test("glpk is loaded afresh after an abort", async () => {
  let aborts = 1;
  const { glpk, loader } = await alteredGlpk((result) => {
    if (aborts-- > 0) throw new WebAssembly.RuntimeError("Aborted()");
    return result;
  });
  expect((await solveModel(ring(9), glpk)).status).toBe("unknown");
  expect((await solveModel(ring(9), glpk)).status).toBe("optimal");
  expect(loader).toHaveBeenCalledTimes(2);
});

test.each([1, 3, 4])("glpk's status %i on a feasible LP is not taken for a proof", async (status) => {
  const { glpk } = await alteredGlpk((result) => ({ ...result, status }));
  expect((await solveModel(ring(9), glpk)).status).toBe("unknown");
});

test.each(["highs", "jslp"])("%s is interrupted inside an LP", async (name) => {
  const backend = (await import(`../src/${name}/index.ts`))[name];
  let polls = 0;
  const stopped = await solveModel(ring(200), backend, { shouldStop: () => ++polls > 20 });
  expect(stopped.status).toBe("unknown");
  expect(stopped.bound).toBeLessThan((await solveModel(ring(200), backend)).objective);
});

test("jslp declines a model too large for a dense tableau", async () => {
  const { jslp } = await import("../src/jslp/index.js");
  expect(await solveModel(ring(20_000, true), jslp)).toEqual({ status: "unknown", bound: 0 });
});

test("a solver that is not installed gives the command that installs it", async () => {
  const absent = "minnorm-absent-solver";
  await expect(importSolver("some", absent, () => import(absent))).rejects.toMatchObject({
    name: "MissingSolverError",
    packageName: absent,
    message: expect.stringContaining(`npm install ${absent}`),
  });
  const offline = new TypeError("Failed to fetch dynamically imported module");
  await expect(importSolver("some", absent, () => Promise.reject(offline))).rejects.toBe(offline);
});

test("highs: covers written with running counts are solved truly, which its presolve does not do", async () => {
  let state = 5;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  for (let trial = 0; trial < 900; trial++) {
    const atoms = 3 + below(3);
    const spans = Array.from({ length: 6 + below(5) }, () => {
      const first = below(atoms);
      return { first, past: Math.min(atoms, first + 1 + below(3)), cost: below(4) };
    });
    const model = new Model();
    for (const _ of spans) model.addColumn({ upper: 1, integer: true });
    const worst = model.addColumn({ cost: 1 });
    for (const [j, { cost }] of spans.entries()) model.addRow([worst, j], [1, -cost], { lower: 0 });
    let optimum = 0;
    for (let atom = 0; atom < atoms; atom++) {
      const depth = model.addColumn({ lower: 1, upper: spans.length });
      const changes = spans.map(({ first, past }) => +(first === atom) - +(past === atom));
      model.addRow([...spans.keys(), depth - 1, depth], [...changes, +(atom > 0), -1], { lower: 0, upper: 0 });
      const over = spans.filter(({ first, past }) => first <= atom && atom < past);
      optimum = Math.max(optimum, Math.min(...over.map(({ cost }) => cost)));
    }
    if (optimum < Infinity) expect((await solveModel(model, highs)).objective).toBeCloseTo(optimum, 6);
  }
});
