import { Model } from "../model.js";
import { bruteForceMilp } from "./brute-force.js";
import type { SeededRandom } from "./seeded-random.js";

export interface SolvedModel {
  readonly model: Model;
  /** By brute force; `Infinity` if infeasible. */
  readonly optimum: number;
}

/** Small whole numbers of either sign, with rows of every kind. About a third are infeasible. */
export function generalModel(random: SeededRandom, integer: boolean): Model {
  const model = new Model();
  for (let count = random.integer(1, integer ? 5 : 4); count > 0; count--) {
    const lower = random.integer(-3, 1);
    model.addColumn({ cost: random.integer(-9, 9), lower, upper: lower + random.integer(0, 4), integer });
  }
  for (let count = random.integer(1, 3); count > 0; count--) addGeneralRow(random, model);
  return model;
}

export function addGeneralRow(random: SeededRandom, model: Model): void {
  const columns = allColumns(model);
  const side = random.integer(-6, 6);
  const bounds = [{ lower: side - 4 }, { upper: side + 4 }, { lower: side, upper: side + random.integer(0, 5) }];
  model.addRow(
    columns,
    columns.map(() => random.integer(-4, 4)),
    random.pick(bounds),
  );
}

/** Costs whose solutions differ only from the 5th to the 11th digit on, in a unit between 1e-12 and 1e12. */
export function nearlyTiedCosts(random: SeededRandom, count: number): number[] {
  const unit = random.pick([1e-12, 1, 1e12]);
  const noise = 10 ** -random.integer(4, 10);
  const outlier = random.pick([1, 1000]);
  return Array.from({ length: count }, (_, j) => {
    return unit * (j === 0 ? outlier : random.integer(1, 3)) * (1 + noise * random.fraction());
  });
}

/** Costs from 1 to 1e15, most of them small. */
export function widelySpreadCosts(random: SeededRandom, count: number): number[] {
  return Array.from({ length: count }, () => (1 + random.fraction()) * 10 ** random.pick([0, 0, 0, 1, 6, 12, 15]));
}

export function setCover(random: SeededRandom, costs: readonly number[]): SolvedModel {
  const model = binaryColumns(costs);
  addCoveringRows(random, model);
  return { model, optimum: bruteForceMilp(model.data) };
}

/** Weights up to 1e12, and demands that some subset meets exactly or misses by 1. */
export function knapsackCover(random: SeededRandom, costs: readonly number[]): SolvedModel {
  const model = binaryColumns(costs);
  const largest = 10 ** random.pick([2, 6, 9, 12]);
  for (let count = random.integer(1, 2); count > 0; count--) {
    const weights = costs.map(() => random.integer(1, random.pick([largest, largest, largest, 10])));
    const demand = weights.reduce((sum, weight) => sum + weight * random.integer(0, 1), random.integer(0, 1));
    model.addRow(allColumns(model), weights, { lower: demand });
  }
  return { model, optimum: bruteForceMilp(model.data) };
}

/** A cover that minimises the k largest costs plus a share of their sum: k·t + Σ z, with z ≥ cost·x − t. */
export function topKCover(random: SeededRandom, costs: readonly number[]): SolvedModel {
  const k = random.integer(1, 4);
  const share = random.pick([0, 0.5]);
  const model = binaryColumns(costs.map((cost) => share * cost));
  addCoveringRows(random, model);
  const optimum = bruteForceMilp(model.data, (point) => {
    const sorted = costs.filter((_, j) => point[j] === 1).sort((a, b) => b - a);
    return sorted.reduce((sum, cost, rank) => sum + cost * (share + Number(rank < k)), 0);
  });
  const threshold = model.addColumn({ cost: k, upper: Math.max(...costs) });
  costs.forEach((cost, column) => {
    const excess = model.addColumn({ cost: 1, upper: cost });
    model.addRow([excess, threshold, column], [1, 1, -cost], { lower: 0 });
  });
  return { model, optimum };
}

/** Too hard to finish, with solutions easy to find: Cornuéjols and Dawande's market split, with its misses charged. */
export function marketSplit(random: SeededRandom): Model {
  const model = binaryColumns(new Array<number>(60).fill(0));
  const columns = allColumns(model);
  for (let row = 0; row < 7; row++) {
    const weights = columns.map(() => random.integer(0, 99));
    const half = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
    const misses = [model.addColumn({ cost: 1, upper: 6000 }), model.addColumn({ cost: 1, upper: 6000 })];
    model.addRow([...columns, ...misses], [...weights, 1, -1], { lower: half, upper: half });
  }
  return model;
}

export function binaryColumns(costs: readonly number[]): Model {
  const model = new Model();
  for (const cost of costs) model.addColumn({ cost, upper: 1, integer: true });
  return model;
}

function addCoveringRows(random: SeededRandom, model: Model): void {
  const columns = allColumns(model);
  for (let row = 0; row < 1.5 * columns.length; row++) {
    const members = new Set(Array.from({ length: random.integer(2, 4) }, () => random.pick(columns)));
    model.addRow([...members], 1, { lower: 1 });
  }
}

function allColumns(model: Model): number[] {
  return Array.from({ length: model.columnCount }, (_, column) => column);
}
