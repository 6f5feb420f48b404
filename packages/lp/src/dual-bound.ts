/**
 * Weak duality, after Neumaier and Shcherbina: for any multipliers y and d = c − Aᵀy, every feasible x costs
 * c·x = y·Ax + d·x, and each term is least at a bound of its row or column. So the bound holds however inexact y is.
 */
import type { ModelData } from "./model-data.js";

export interface DualBound {
  /** `-Infinity` if a reduced cost points towards a missing column bound. */
  readonly bound: number;
  /** The bound without such columns, where their reduced costs are small enough to be a solver's noise. */
  readonly boundWithinNoise: number;
  readonly rowDuals: Float64Array;
  readonly reducedCosts: Float64Array;
}

const NOISE = 1e-9;

export function dualBound(data: ModelData, multipliers: ArrayLike<number>): DualBound {
  const { rowStarts, entryColumns, entryValues } = data;
  const rowDuals = new Float64Array(data.rowCount);
  const reducedCosts = data.costs.slice();
  const termSizes = data.costs.map(Math.abs);
  const sum = new CompensatedSum();
  let size = 0;
  let largestTerm = 0;

  for (let row = 0; row < data.rowCount; row++) {
    const dual = multipliers[row];
    const side = dual > 0 ? data.rowLower[row] : data.rowUpper[row];
    if (dual === 0 || !Number.isFinite(dual * side)) continue;
    rowDuals[row] = dual;
    sum.add(dual * side);
    size += Math.abs(dual * side);
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      const term = dual * entryValues[entry];
      reducedCosts[entryColumns[entry]] -= term;
      termSizes[entryColumns[entry]] += Math.abs(term);
      largestTerm = Math.max(largestTerm, Math.abs(term));
    }
  }

  let finite = true;
  let withinNoise = true;
  for (let column = 0; column < data.columnCount; column++) {
    const reduced = reducedCosts[column];
    if (reduced === 0) continue;
    const side = reduced > 0 ? data.lower[column] : data.upper[column];
    if (Number.isFinite(side)) {
      sum.add(reduced * side);
      size += termSizes[column] * Math.abs(side);
    } else {
      finite = false;
      withinNoise &&= Math.abs(reduced) <= NOISE * termSizes[column] + 64 * Number.EPSILON * largestTerm;
    }
  }

  const bound = sum.value - 4 * Number.EPSILON * size;
  return {
    bound: finite ? bound : -Infinity,
    boundWithinNoise: withinNoise ? bound : -Infinity,
    rowDuals,
    reducedCosts,
  };
}

/** Farkas' lemma: multipliers that bound a zero objective above zero leave no point. */
export function provesInfeasible(data: ModelData, multipliers: ArrayLike<number>): boolean {
  return dualBound({ ...data, costs: new Float64Array(data.columnCount) }, multipliers).boundWithinNoise > 0;
}

/** The least cost that the column bounds alone allow. */
export function boxBound(data: ModelData): number {
  const sum = new CompensatedSum();
  for (let column = 0; column < data.columnCount; column++) {
    const cost = data.costs[column];
    if (cost === 0) continue;
    const side = cost > 0 ? data.lower[column] : data.upper[column];
    if (!Number.isFinite(side)) return -Infinity;
    sum.add(cost * side);
  }
  return sum.value;
}

/** Neumaier's summation, whose error does not grow with the number of terms. */
class CompensatedSum {
  #sum = 0;
  #lost = 0;

  add(term: number): void {
    const next = this.#sum + term;
    this.#lost += Math.abs(this.#sum) >= Math.abs(term) ? this.#sum - next + term : term - next + this.#sum;
    this.#sum = next;
  }

  get value(): number {
    return this.#sum + this.#lost;
  }
}
