import type { Infeasibility, Limits, MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import { type Network, NO_GROUP, restricted } from "../network.js";
import { NetworkSimplex } from "./network-simplex.js";

/** Enough for a small instance, which so gets an answer whatever the time limit. */
const MIN_TURNS = 16;
/** Potentials of up to this many times the total leave it exact but for rounding. */
const MAX_POTENTIAL_RATIO = 16;
/** Of the largest potential: how much each chosen pair could hide in rounding. */
const ROUNDING = 2 ** -47;

/** Arc e is element e, and after those comes one arc for each node's load above its min. The hub is the last node. */
export function circulationOf({ rowCount, row, column, min, max, group }: Network): NetworkSimplex {
  const hub = min.length;
  const simplex = new NetworkSimplex(hub + 1, row.length + hub);
  const { tail, head, capacity } = simplex;
  tail.set(row);
  head.set(column);
  capacity.fill(1, 0, row.length);
  const supply = new Int32Array(hub + 1);
  for (let node = 0, arc = row.length; node < hub; node++, arc++) {
    tail[arc] = node < rowCount ? hub : node;
    head[arc] = node < rowCount ? node : group[node] === NO_GROUP ? hub : group[node];
    capacity[arc] = max[node] - min[node];
    supply[tail[arc]] -= min[node];
    supply[head[arc]] += min[node];
  }
  simplex.start(supply);
  return simplex;
}

export function chosenIn({ flow }: NetworkSimplex, elementCount: number): number[] {
  const chosen: number[] = [];
  for (let e = flow.indexOf(1); e >= 0 && e < elementCount; e = flow.indexOf(1, e + 1)) chosen.push(e);
  return chosen;
}

/** Min-sum allocation, as a minimum-cost flow. Costs may be negative. */
export class FlowOracle implements MinSumOracle {
  readonly exactUpTo: number = 2 ** 32;
  private simplex: NetworkSimplex | undefined;

  constructor(
    private readonly network: Network,
    private readonly explain: () => Infeasibility,
  ) {}

  async minimize(costs: Float64Array, { limits, reducedCosts }: OracleRequest): Promise<OracleAnswer> {
    this.simplex ??= circulationOf(this.network);
    const { simplex } = this;
    for (let cap = Number.MAX_VALUE; ; ) {
      const { largest, negatives } = this.setCosts(costs, cap);
      const isOptimal = await this.optimize(largest, limits);
      const selected = chosenIn(simplex, costs.length);
      const total = simplex.meetsSupplies() ? selected.reduce((sum, e) => sum + costs[e], 0) : Infinity;
      if (!isOptimal) return { selected: total < Infinity ? selected : undefined, lowerBound: negatives };
      if (total === Infinity) return { infeasible: true, explain: this.explain };

      // A huge cost in the basis drowns the small ones, even with no flow. No better pick can afford it, so cap it.
      const isCoarse = simplex.largestPotential > MAX_POTENTIAL_RATIO * total;
      if (isCoarse && negatives === 0 && total > 0 && 4 * total < largest) {
        cap = 2 * total;
        continue;
      }
      const rounding = ROUNDING * simplex.largestPotential * (selected.length + 1);
      for (let e = 0; reducedCosts && e < costs.length; e++) {
        reducedCosts[e] = simplex.flow[e] > 0 ? 0 : Math.max(0, simplex.reducedCost(e) - rounding);
      }
      // Where signs cancel, the rounding is not small beside the total.
      const lowerBound = negatives < 0 ? Math.max(negatives, total - rounding) : total;
      return { selected, lowerBound, hasReducedCosts: reducedCosts !== undefined };
    }
  }

  restrict(elements: Int32Array): MinSumOracle {
    return new FlowOracle(restricted(this.network, elements), this.explain);
  }

  keepCheapest(costs: Float64Array): ArrayLike<number> {
    const simplex = this.simplex as NetworkSimplex;
    simplex.keepOptimal();
    return Int32Array.from(costs.keys()).filter((e) => simplex.flow[e] > 0 || simplex.reducedCost(e) === 0);
  }

  /** Returns the largest size of a finite cost as capped, and the total of the negative ones. */
  private setCosts(costs: Float64Array, cap: number): { largest: number; negatives: number } {
    const { cost } = this.simplex as NetworkSimplex;
    let largest = 0;
    let negatives = 0;
    cost.set(costs);
    for (let e = 0; e < costs.length; e++) {
      if (cost[e] === Infinity) continue;
      if (cost[e] > cap) cost[e] = cap;
      if (cost[e] < 0) negatives += cost[e];
      if (Math.abs(cost[e]) > largest) largest = Math.abs(cost[e]);
    }
    return { largest, negatives };
  }

  /** False if a limit came first. */
  private async optimize(largestCost: number, limits: Limits): Promise<boolean> {
    const simplex = this.simplex as NetworkSimplex;
    simplex.setLargestCost(largestCost);
    for (let turn = 0; !simplex.improve(); turn++) {
      await limits.pause();
      if (turn >= MIN_TURNS && limits.expired()) return false;
    }
    return true;
  }
}
