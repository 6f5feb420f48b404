import { firstAtLeast } from "../algorithms/sorted-search.js";
import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";

/** Stands in for `restrict` on an oracle that lacks it, by forbidding all other elements in each call. */
export class MaskedOracle implements MinSumOracle {
  private readonly costs: Float64Array;
  private reducedCosts: Float64Array | undefined;
  readonly keepCheapest: MinSumOracle["keepCheapest"];
  readonly exactUpTo: number | undefined;

  constructor(
    private readonly inner: MinSumOracle,
    private readonly innerCount: number,
    private readonly elements: Int32Array,
  ) {
    this.costs = new Float64Array(innerCount).fill(Infinity);
    this.exactUpTo = inner.exactUpTo;
    this.keepCheapest =
      inner.keepCheapest &&
      ((): ArrayLike<number> | undefined => {
        const kept = inner.keepCheapest?.(this.costs);
        return kept && this.renumber(kept).filter((place) => place >= 0);
      });
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const { elements } = this;
    for (let place = 0; place < elements.length; place++) this.costs[elements[place]] = costs[place];
    if (request.reducedCosts) this.reducedCosts ??= new Float64Array(this.innerCount);
    const reducedCosts = request.reducedCosts && this.reducedCosts;
    const answer = await this.inner.minimize(this.costs, {
      ...request,
      reducedCosts,
      offer: (selected) => request.offer(this.renumberAllowed(selected)),
    });
    if (answer.infeasible) return answer;
    if (answer.hasReducedCosts && reducedCosts && request.reducedCosts) {
      for (let place = 0; place < elements.length; place++) request.reducedCosts[place] = reducedCosts[elements[place]];
    }
    return { ...answer, selected: answer.selected && this.renumberAllowed(answer.selected) };
  }

  restrict(places: Int32Array): MinSumOracle {
    const elements = places.map((place) => this.elements[place]);
    return new MaskedOracle(this.inner, this.innerCount, elements);
  }

  private renumberAllowed(selected: ArrayLike<number>): Int32Array {
    const places = this.renumber(selected);
    if (places.includes(-1)) throw new Error("the oracle chose a forbidden element");
    return places;
  }

  /** The places of the inner oracle's elements, or -1. */
  private renumber(list: ArrayLike<number>): Int32Array {
    const { elements } = this;
    return Int32Array.from(list, (element) => {
      const place = firstAtLeast(elements, element);
      return elements[place] === element ? place : -1;
    });
  }
}
