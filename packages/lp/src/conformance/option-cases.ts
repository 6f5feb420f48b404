import { Session, solveModel } from "../session.js";
import { type ConformanceCase, ensure, ensureOptimum, ensureStatus, ensureTrueBound } from "./conformance-case.js";
import { binaryColumns, marketSplit, type SolvedModel } from "./random-models.js";
import { SeededRandom } from "./seeded-random.js";

/** Cover the edges of a triangle. The relaxation takes half of each corner, for 3/4 of the optimum. */
function triangle(cost: number): SolvedModel {
  const model = binaryColumns([cost, cost, cost]);
  for (let corner = 0; corner < 3; corner++) model.addRow([corner, (corner + 1) % 3], 1, { lower: 1 });
  return { model, optimum: 2 * cost };
}

export const optionCases: readonly ConformanceCase[] = [
  ...[1e-12, 1, 1e12].map(
    (cost): ConformanceCase => ({
      name: `relaxations and cutoffs at costs of ${cost}`,
      async run(backend) {
        const { model, optimum } = triangle(cost);
        const session = new Session(model, backend);
        try {
          ensureOptimum(backend, await session.solve({ relax: true }), 0.75 * optimum);
          ensureOptimum(backend, await session.solve({ cutoff: 1.001 * optimum }), optimum);
          for (const options of [
            { cutoff: 0.5 * optimum, relax: true },
            { cutoff: 0.9 * optimum },
            { cutoff: optimum },
          ]) {
            const result = await session.solve(options);
            ensureStatus(result, "cutoff");
            ensure(result.bound >= options.cutoff, `a bound of at least the cutoff, not ${result.bound}`);
            ensureTrueBound(result, optimum);
          }
          ensureOptimum(backend, await session.solve(), optimum);
        } finally {
          session.dispose();
        }
      },
    }),
  ),
  {
    name: "a start, feasible or not, does not change the optimum",
    async run(backend) {
      const { model, optimum } = triangle(1);
      for (const start of [
        [1, 1, 1],
        [0, 1, 1],
        [0, 0, 0],
      ]) {
        ensureOptimum(backend, await solveModel(model, backend, { start }), optimum);
      }
    },
  },
  {
    name: "a gap leaves a true bound within it",
    async run(backend) {
      const { model, optimum } = triangle(1.1);
      const result = await solveModel(model, backend, { gap: 0.5, start: [1, 1, 1] });
      ensureStatus(result, "optimal", "feasible");
      ensureTrueBound(result, optimum);
      ensure(
        result.bound >= 0.499 * (result.objective ?? Infinity),
        `a gap of at most 0.5, not a bound of ${result.bound}`,
      );
    },
  },
  {
    name: "a time limit ends a hard search without a claim",
    async run(backend) {
      const result = await solveModel(marketSplit(new SeededRandom(1)), backend, { timeLimit: 0.3 });
      ensureStatus(result, "feasible", "unknown");
    },
  },
  {
    name: "a search reports solutions and can be interrupted, if declared",
    async run(backend) {
      if (!backend.capabilities.interrupt) return;
      let [polls, incumbents] = [0, 0];
      const result = await solveModel(marketSplit(new SeededRandom(2)), backend, {
        onIncumbent: () => incumbents++,
        shouldStop: () => (backend.capabilities.incumbents ? incumbents > 0 : ++polls > 3),
      });
      ensureStatus(result, "feasible", incumbents > 0 ? "feasible" : "unknown");
    },
  },
];
