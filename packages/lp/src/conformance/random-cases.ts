import type { Backend } from "../backend.js";
import type { Model } from "../model.js";
import { objectiveOf } from "../model-data.js";
import type { LpResult } from "../result.js";
import { Session, solveModel } from "../session.js";
import { bruteForceMilp, extremePoints } from "./brute-force.js";
import { type ConformanceCase, ensure, ensureOptimum, ensureTrueBound } from "./conformance-case.js";
import {
  addGeneralRow,
  generalModel,
  knapsackCover,
  nearlyTiedCosts,
  type SolvedModel,
  setCover,
  topKCover,
  widelySpreadCosts,
} from "./random-models.js";
import { SeededRandom } from "./seeded-random.js";

const COVER_COLUMNS = 10;

function seeded(
  name: string,
  seeds: number,
  check: (backend: Backend, random: SeededRandom) => Promise<void>,
): ConformanceCase {
  return {
    name: `random ${name}`,
    async run(backend) {
      for (let seed = 0; seed < seeds; seed++) {
        await check(backend, new SeededRandom(seed)).catch((cause: Error) => {
          throw new Error(`Seed ${seed}: ${cause.message}`, { cause });
        });
      }
    },
  };
}

async function checkMilp(backend: Backend, { model, optimum }: SolvedModel): Promise<void> {
  const result = await solveModel(model, backend, { onBound: (bound) => ensureTrueBound({ bound }, optimum) });
  ensureOptimum(backend, result, optimum);
}

function checkLp(backend: Backend, model: Model, result: LpResult): void {
  const { data } = model;
  const corners = extremePoints(data);
  const optimum = Math.min(...corners.map((corner) => objectiveOf(data, corner)));
  ensureOptimum(backend, result, Math.abs(optimum) < 1e-9 ? 0 : optimum);
  const { values, reducedCosts, bound } = result;
  if (!values) return;
  const isAnswer = (corner: number[]): boolean => corner.every((value, j) => Math.abs(value - values[j]) < 1e-6);
  ensure(corners.some(isAnswer), `an extreme point, not ${values}`);

  if (!backend.capabilities.duals) return;
  ensure(reducedCosts !== undefined, "duals, as declared");
  for (const corner of corners) {
    const rise = corner.reduce((sum, value, j) => sum + Math.max(0, reducedCosts[j]) * (value - data.lower[j]), 0);
    ensure(objectiveOf(data, corner) >= bound + rise - 1e-9, `reduced costs that hold at ${corner}`);
  }
}

function changeAtRandom(random: SeededRandom, model: Model): void {
  const column = random.integer(0, model.columnCount - 1);
  const side = random.integer(-3, 1);
  random.pick([
    () => model.setCost(column, random.integer(-9, 9)),
    () => model.setBounds(column, side, side + random.integer(0, 4)),
    () => model.setRowBounds(random.integer(0, model.rowCount - 1), 3 * side, 3 * side + random.integer(0, 20)),
    () => model.rowCount < 4 && addGeneralRow(random, model),
    () => model.columnCount < 4 && model.addColumn({ cost: random.integer(-9, 9), upper: 2, integer: true }),
  ])();
}

/** Seeded models against brute force. */
export const randomCases: readonly ConformanceCase[] = [
  seeded("LPs end at an optimal extreme point", 150, async (backend, random) => {
    const model = generalModel(random, false);
    checkLp(backend, model, await solveModel(model, backend));
  }),
  seeded("MILPs", 100, (backend, random) => {
    const model = generalModel(random, true);
    return checkMilp(backend, { model, optimum: bruteForceMilp(model.data) });
  }),
  seeded("changes within one session", 15, async (backend, random) => {
    const model = generalModel(random, true);
    const session = new Session(model, backend);
    try {
      for (let change = 0; change < 10; change++) {
        checkLp(backend, model, await session.solve({ relax: true }));
        if (change % 3 === 0) ensureOptimum(backend, await session.solve(), bruteForceMilp(model.data));
        changeAtRandom(random, model);
      }
    } finally {
      session.dispose();
    }
  }),
  seeded("set covers with nearly tied costs", 40, (backend, random) =>
    checkMilp(backend, setCover(random, nearlyTiedCosts(random, COVER_COLUMNS))),
  ),
  seeded("set covers with costs from 1 to 1e15", 40, (backend, random) =>
    checkMilp(backend, setCover(random, widelySpreadCosts(random, COVER_COLUMNS))),
  ),
  seeded("knapsack covers with weights up to 1e12", 40, (backend, random) =>
    checkMilp(backend, knapsackCover(random, nearlyTiedCosts(random, COVER_COLUMNS))),
  ),
  seeded("top-k covers with nearly tied costs", 40, (backend, random) =>
    checkMilp(backend, topKCover(random, nearlyTiedCosts(random, COVER_COLUMNS))),
  ),
  seeded("top-k covers with costs from 1 to 1e15 get a true bound", 30, async (backend, random) => {
    const { model, optimum } = topKCover(random, widelySpreadCosts(random, COVER_COLUMNS));
    const result = await solveModel(model, backend);
    ensureTrueBound(result, optimum);
    ensure(result.bound >= optimum * (1 - 1e-6), `a bound near ${optimum}, not ${result.bound}`);
  }),
];
