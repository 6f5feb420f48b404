import type { ModelData } from "./model-data.js";

/** A number that divides the cost of every solution, or 0 if none is large enough to be of use. */
export function objectiveStep(data: ModelData): number {
  return data.costs.every((cost, column) => cost === 0 || data.integer[column]) ? commonDivisor(data.costs) : 0;
}

/** Euclid's algorithm, which is exact on doubles because `%` is. It gives up, with 0, on a divisor too fine to use. */
export function commonDivisor(values: Float64Array): number {
  let divisor = 0;
  for (const value of values) {
    let rest = Math.abs(value);
    while (rest > 0) [divisor, rest] = [rest, divisor % rest];
    if (divisor < Math.abs(value) * 2 ** -44) return 0;
  }
  return divisor;
}

/** Lifts a bound to the next cost that a solution can have. */
export function roundUpToStep(bound: number, step: number): number {
  return step > 0 && Math.abs(bound / step) < 2 ** 50 ? Math.ceil(bound / step) * step + 0 : bound;
}
