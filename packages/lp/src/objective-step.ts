import type { ModelData } from "./model-data.js";

/** A number that divides the cost of every solution, or 0 if none is large enough to be of use. */
export function objectiveStep(data: ModelData): number {
  let step = 0;
  for (let column = 0; column < data.columnCount; column++) {
    let cost = Math.abs(data.costs[column]);
    if (cost === 0) continue;
    if (!data.integer[column]) return 0;
    // Euclid's algorithm is exact on doubles, because `%` is.
    const tooFine = cost * 2 ** -44;
    while (cost > 0) [step, cost] = [cost, step % cost];
    if (step < tooFine) return 0;
  }
  return step;
}

/** Lifts a bound to the next cost that a solution can have. */
export function roundUpToStep(bound: number, step: number): number {
  return step > 0 && Math.abs(bound / step) < 2 ** 50 ? Math.ceil(bound / step) * step + 0 : bound;
}
