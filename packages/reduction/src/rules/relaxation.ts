// The Lagrangian relaxation of the rows. For prices λ ≥ 0, a subset that meets them costs at least
//   min over all feasible subsets of (costs + λ·amounts) − λ·limits,
// which is one call to the problem's own oracle.
import type { MinSumOracle, OracleRequest } from "../oracle.js";
import type { Problem } from "../problem.js";
import { MaskedOracle } from "../run/masked-oracle.js";
import type { Run } from "../run/run.js";
import type { RowTable } from "./row-table.js";

/** Of the sizes of a bound's parts, which may cancel. */
const NOISE = 2e-14;

export interface Relaxed {
  /** `Infinity` if no subset avoids the forbidden elements. */
  readonly bound: number;
  /** Feasible but for the rules. */
  readonly selected?: ArrayLike<number>;
  /** What attains the bound. It has more than `selected`, and may not be feasible, if the oracle takes no gains. */
  readonly attained?: ArrayLike<number>;
  readonly isExact: boolean;
}

export class Relaxation {
  private readonly priced: Float64Array;

  constructor(
    private readonly base: Problem,
    private readonly run: Run,
    private readonly oracle: MinSumOracle,
    readonly table: RowTable,
  ) {
    this.priced = new Float64Array(table.start.length - 1);
    run.own(oracle);
  }

  restrict(elements: Int32Array): Relaxation {
    const { oracle } = this;
    const part = oracle.restrict?.(elements) ?? new MaskedOracle(oracle, this.priced.length, elements);
    return new Relaxation(this.base, this.run, part, this.table.restrict(elements));
  }

  withTable(table: RowTable): Relaxation {
    return new Relaxation(this.base, this.run, this.oracle, table);
  }

  /** With a `weight` of 0 the costs only forbid. The request's reduced costs, if any, are always filled in. */
  async at(costs: Float64Array, weight: 0 | 1, prices: Float64Array, request: OracleRequest): Promise<Relaxed> {
    const { priced, base } = this;
    const { start, row, amount, limits } = this.table;
    let least = 0;
    for (let e = 0; e < priced.length; e++) {
      let cost = weight === 1 || costs[e] === Infinity ? costs[e] : 0;
      for (let k = start[e]; k < start[e + 1]; k++) cost += prices[row[k]] * amount[k];
      priced[e] = cost;
      if (cost < least) least = cost;
    }
    let offset = -limits.reduce((sum, limit, index) => sum + prices[index] * limit, 0);
    let size = limits.reduce((sum, limit, index) => sum + Math.abs(prices[index] * limit), 0);
    const gains: number[] = [];
    if (least < 0 && !base.takesNegativeCosts) {
      let lift = least * (base.solutionSize ?? 0);
      for (let e = 0; e < priced.length; e++) {
        // With one size, a shift changes no order. Otherwise the bound counts every gain, taken or not.
        if (base.solutionSize !== undefined) priced[e] -= least;
        else if (priced[e] < 0) {
          gains.push(e);
          lift += priced[e];
          priced[e] = 0;
        }
      }
      offset += lift;
      size -= lift;
    }
    const isSigned = least < 0 && base.takesNegativeCosts;
    this.run.count("oracleCalls");
    const cutoff = request.cutoff - offset + 4 * NOISE * (size + Math.abs(request.cutoff));
    const answer = await this.oracle.minimize(priced, {
      ...request,
      cutoff: cutoff > 0 || isSigned ? cutoff : Infinity,
    });
    if (answer.infeasible) return { bound: Infinity, isExact: true };

    const { selected, lowerBound } = answer;
    const { reducedCosts } = request;
    // An oracle's reduced cost holds only where the element is needed. A spare one adds no more than its own cost.
    const mayBeSpare = base.spare !== "none" && base.solutionSize === undefined && !base.takesNegativeCosts;
    for (let e = 0; reducedCosts && e < priced.length; e++) {
      if (!answer.hasReducedCosts) reducedCosts[e] = isSigned ? 0 : Math.max(0, priced[e] - lowerBound);
      else if (mayBeSpare) reducedCosts[e] = Math.min(reducedCosts[e], priced[e]);
      reducedCosts[e] *= 1 - NOISE;
    }
    let total = selected ? 0 : Infinity;
    for (let i = 0; selected && i < selected.length; i++) total += priced[selected[i]];
    const noise =
      size > 0 ? NOISE * (size + Math.abs(lowerBound) + (isSigned ? -least * (selected?.length ?? 1) : 0)) : 0;
    return {
      bound: lowerBound + offset - noise,
      selected,
      attained: selected && gains.length > 0 ? [...new Set([...Array.from(selected), ...gains])] : selected,
      isExact: lowerBound >= total - 1e-12 * Math.abs(total),
    };
  }
}
