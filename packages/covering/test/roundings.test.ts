import { highs } from "@minnorm/lp/highs";
import { toNorm } from "@minnorm/norms";
import { describe, expect, test } from "vitest";
import { BACKENDS, numbers, randomStream } from "../../reduction/test/brute-force.js";
import { setCover, solve, solveBudgets, vertexCover } from "../src/index.js";
import { EXPIRED, isFractional, watched } from "./watched-method.js";

describe("random-rounding", () => {
  /** Each set holds 16 of 31 items in a ring. The LP's only optimum is 1/16 of each, and λ = ln 124 makes that 0.3. */
  const ring = setCover({ sets: numbers(31).map((e) => ({ covers: numbers(16).map((i) => (e + i) % 31), cost: 1 })) });
  const groups = new Array(31).fill(1);

  async function draw(rounds, overrides, backend) {
    let calls = 0;
    const random = () => rounds[Math.floor(calls / 31)](calls++ % 31);
    const { method, lps } = watched(ring, "random-rounding", { random, ...overrides });
    return { ...(await solveBudgets(ring, groups, { method, backend })), draws: calls / 31, lps };
  }
  const [none, all, everyFifth] = [() => 0.31, () => 0.3, (set) => (set % 5 === 0 ? 0.3 : 0.31)];

  test.each(BACKENDS)("draws again after a gap, and after too many sets, from one LP on $name", async (backend) => {
    const { status, selected, draws, lps } = await draw([none, all, everyFifth], {}, backend);
    expect([status, draws, lps.flat().length]).toEqual(["valid", 3, 1]);
    expect(lps[0][0].values.filter(isFractional)).toHaveLength(31);
    expect(selected.every((set) => set % 5 === 0 && !ring.isFeasible(selected.filter((e) => e !== set)))).toBe(true);
  });

  test("stops drawing when the limits expire", async () => {
    expect(await draw([none], { limits: EXPIRED })).toMatchObject({ status: "unknown", draws: 1 });
  });

  test("the seed settles the cover", async () => {
    const coverFor = async (seed) => (await solveBudgets(ring, groups, { method: "random-rounding", seed })).selected;
    expect(await coverFor(1)).toEqual(await coverFor(1));
    expect(await coverFor(1)).not.toEqual(await coverFor(2));
  });
});

describe("convex-rounding", () => {
  const graphOf = (costs, edges) =>
    vertexCover({
      vertices: costs.map((cost, id) => ({ id, cost })),
      edges: edges.map(([from, to]) => ({ from, to })),
    });
  const randomGraph = (count, degree) => {
    const random = randomStream(count + degree);
    const below = (limit) => Math.floor(random() * limit);
    const edges = numbers(degree * count).map((k) => [k % count, (k + 1 + below(count - 1)) % count]);
    const costs = numbers(count).map(() => 1 + below(1000));
    return graphOf(costs, edges);
  };
  const blackBox = (sorted) => Math.hypot(...sorted.slice(0, 20)) + 0.01 * sorted.reduce((a, b) => a + b);
  const method = "convex-rounding";

  describe.each(BACKENDS)("on $name", (backend) => {
    test.each(["sum", "top:3", "harmonic", "lp:2", blackBox])(
      "bounds a clique by its edges alone (%s)",
      async (norm) => {
        const edges = numbers(7).flatMap((u) => numbers(u).map((v) => [u, v]));
        const cost = Math.PI;
        const result = await solve(graphOf(new Array(7).fill(cost), edges), norm, { method, backend });
        const relaxed = toNorm(norm).value(new Array(7).fill(cost / 2));
        expect(result.selected).toHaveLength(6);
        // A bound is rounded up to a value that a cover can have.
        expect(result.lowerBound).toBeGreaterThan(0.99 * relaxed);
        expect(result.lowerBound).toBeLessThan(Math.min(result.value, relaxed + cost));
      },
    );

    test.each(["top:5", "harmonic", "lp:2", "lp:8", "lp:40", "geometric:0.5", blackBox])(
      "cuts until the convex program is solved (%s)",
      async (norm) => {
        const problem = randomGraph(backend.name === "highs" ? 120 : 24, 1);
        const watch = watched(problem, method);
        const result = await solve(problem, norm, { method: watch.method, backend, timeLimit: 60 });
        expect(result.guarantee).toBe(2);
        const solutions = watch.lps.flat().flatMap(({ values }) => values?.subarray(0, problem.costs.length) ?? []);
        const points = solutions.map((values) => values.map((value, vertex) => value * problem.costs[vertex]));
        const least = Math.min(...points.map(toNorm(norm).value));
        expect(least).toBeLessThanOrEqual(1.02 * result.lowerBound);
        expect(result.value).toBeLessThanOrEqual(2 * least * (1 + 1e-8));
        expect(solutions.some((values) => values.some(isFractional))).toBe(true);
      },
    );
  });

  test("reports 2 where that is tight, and 2 + ε where a black box's cuts fall just short of it", async () => {
    const triangle = graphOf(
      [1, 1, 1],
      numbers(3).map((u) => [u, (u + 1) % 3]),
    );
    expect((await solve(triangle, "top:2", { method })).guarantee).toBe(2);
    const result = await solve(triangle, (sorted) => sorted[0] + (sorted[1] ?? 0), { method, epsilon: 0.01 });
    expect(result).toMatchObject({ value: 2, guarantee: 2.01 });
  });

  test.each([
    [2, { status: "feasible", guarantee: 2 }],
    [Infinity, { status: "unknown", stoppedBy: "method" }],
  ])("starts afresh, but not for ever, when the solver fails %d times", async (failures, expected) => {
    let calls = 0;
    const open = async () => {
      const solver = await highs.open();
      const flaky = (model, request) => (calls++ < failures ? { status: "stopped" } : solver.solve(model, request));
      return { solve: flaky, dispose: () => solver.dispose() };
    };
    const options = { method, backend: { ...highs, open }, timeLimit: Infinity };
    expect(await solve(randomGraph(40, 2), "harmonic", options)).toMatchObject(expected);
  });

  test.each(["sum", "harmonic"])("earns its factor on costs of 16 orders of magnitude (%s)", async (norm) => {
    const costs = [10, 7e-4, 3e12, 0.3, 3e7, 3000, 3e5, 7e7, 0.5];
    const edges = ["50", "35", "21", "14", "30", "11", "10", "54", "23", "61"].map((ends) => [...ends].map(Number));
    const result = await solve(graphOf(costs, edges), norm, { method });
    expect(result).toMatchObject({ guarantee: 2, selected: [1, 3, 5] });
  });

  test("keeps its first rounding when the limits expire", async () => {
    const problem = randomGraph(200, 1);
    const watch = watched(problem, method, { limits: EXPIRED });
    expect((await solve(problem, "harmonic", { method: watch.method })).status).toBe("feasible");
    expect(watch.lps[0]).toHaveLength(1);
  });
});
