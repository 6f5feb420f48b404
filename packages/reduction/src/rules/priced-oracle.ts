// Min-sum under rules. A quick call prices the rules into the costs. An exact one goes on to branch, and leaves what
// that does not close to the backend.
import type { ModelOracle } from "../milp/model-oracle.js";
import type { MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";
import { NO_POINT, type Problem } from "../problem.js";
import { branchAndPrice } from "./branch-and-price.js";
import { rowOver } from "./conditions.js";
import { finishOnCores } from "./core-finish.js";
import { PriceSearch, type Reduced } from "./price-search.js";
import { inWhole, narrowedTo, type PricedPart, withRow } from "./priced-part.js";

export class PricedOracle implements MinSumOracle {
  /** One level a call. A level that is used in full or not at all then needs no row to hold it. */
  readonly exactUpTo: number = 1;
  readonly hasDualityGap: boolean = true;
  private lastTotal = 0;
  /** The elements that `keepCheapest` has ruled out. */
  private readonly offFace: number[] = [];
  private reducedCosts: Float64Array | undefined;

  /** `problem` has the rules, and `backend` its model, unless that would be too large. */
  constructor(
    private readonly problem: Problem,
    private readonly backend: ModelOracle | undefined,
    private part: PricedPart,
  ) {}

  async minimize(given: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const costs = this.offFace.length > 0 ? given.slice() : given;
    for (const e of this.offFace) costs[e] = Infinity;
    const search = new PriceSearch(this.problem, this.part, costs, request);
    await search.ascend();
    const mustGoOn = (): boolean => request.effort === "exact" && !search.isClosed && !request.limits.expired();
    if (!search.isExact && mustGoOn()) await search.callAt(search.prices, { effort: "exact" });

    let reduced: Reduced | undefined;
    if (mustGoOn() || (request.reducedCosts && search.lowerBound < request.cutoff && !request.limits.expired())) {
      this.reducedCosts ??= new Float64Array(costs.length);
      reduced = await search.reduce(this.reducedCosts);
      if (mustGoOn()) await branchAndPrice(search);
      if (mustGoOn() && this.backend) await finishOnCores(search, reduced, this.backend);
    }
    const { best, total, lowerBound } = search;
    [this.part, this.lastTotal] = [search.learnt, total];
    if (lowerBound === Infinity) return { infeasible: true, explain: () => NO_POINT };
    const { reducedCosts } = request;
    if (!reducedCosts || !reduced) return { selected: best, lowerBound };
    for (let e = 0; e < costs.length; e++) reducedCosts[e] = Math.max(0, reduced.from + reduced.costs[e] - lowerBound);
    return { selected: best, lowerBound, hasReducedCosts: true };
  }

  restrict(places: Int32Array): MinSumOracle {
    return new PricedOracle(this.problem, this.backend, narrowedTo(places, this.part));
  }

  keepCheapest(costs: Float64Array): undefined {
    const { elements, amounts, limit } = rowOver(costs, (cost) => cost, this.lastTotal);
    if (limit === 0) for (const e of elements) this.offFace.push(e);
    else if (amounts.reduce((a, b) => a + b) > limit) {
      this.backend?.holdUnder(inWhole(this.part, elements), amounts, limit);
      this.part = withRow(this.part, (e) => (costs[e] < Infinity ? costs[e] : 0), limit);
    }
  }
}
