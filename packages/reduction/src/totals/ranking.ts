import { lowestByGroup } from "../algorithms/lowest-by-group.js";
import type { Owners } from "../problem.js";
import type { Call, Scope } from "../run/scope.js";

/** Each owner's most promising elements, by their reduced costs in one call. */
export class Ranking {
  private readonly lists: number[][];
  private cheapest: number[][] | undefined;
  /** By owner: its share of a solution's elements, but no less than the mean share. */
  private readonly shares: Float64Array;

  /**
   * Construct it right after a `call` on all elements, as it overwrites that call's costs. An owner gets `breadth`
   * times its share of elements, and none whose reduced cost is above `limit`.
   */
  constructor(
    private readonly whole: Scope,
    private readonly call: Call,
    private readonly breadth: number,
    random: () => number,
    limit: number = Infinity,
  ) {
    const { leader, objective } = whole.search;
    const { names, of } = objective.problem.owners as Owners;
    const size = leader.selected.length || 1;
    const counts = new Float64Array(names.length);
    for (const e of leader.selected) counts[of[e]]++;
    this.shares = counts.map((count) => 1 + Math.max(count, size / names.length));

    // The call is over, so its costs make room for the keys. Ties go to low costs, and then at random.
    const keys = whole.transformed;
    const { reducedCosts } = call;
    const tie = (1e-9 * Math.abs(call.bound)) / size || 1e-9 * objective.grain;
    const meanCost = leader.sorted.reduce((sum, total) => sum + Math.abs(total), 0) / size || 1;
    for (let e = 0; e < keys.length; e++) {
      const reduced = reducedCosts ? reducedCosts[e] : 0;
      const noise = tie * (Math.min(1e3, whole.costs[e] / meanCost) + random());
      keys[e] = keys[e] < Infinity && reduced <= limit ? reduced + noise : Infinity;
    }
    this.lists = lowestByGroup(keys, of, this.quotas(breadth));
  }

  /** Those of a narrower breadth, with the leader's and the call's own elements and any `others`. Ascending. */
  best(breadth: number = this.breadth, ...others: ArrayLike<number>[]): Int32Array {
    const quotas = this.quotas(breadth);
    const lists = this.lists.map((list, owner) => list.slice(0, quotas[owner]));
    const parts = [...lists, this.whole.search.leader.selected, this.call.selected ?? [], ...others];
    const all = new Int32Array(parts.reduce((count, { length }) => count + length, 0));
    parts.reduce((count, part) => {
      all.set(part, count);
      return count + part.length;
    }, 0);
    return all.sort().filter((e, place) => e !== all[place - 1]);
  }

  /** The same, with a third as many of each owner's cheapest elements, which the worst-off need at any price. */
  mixed(breadth: number): Int32Array {
    const { costs, problem } = this.whole.search.objective;
    this.cheapest ??= lowestByGroup(costs, (problem.owners as Owners).of, this.quotas(this.breadth / 3));
    const quotas = this.quotas(breadth / 3);
    return this.best(
      breadth,
      this.cheapest.flatMap((list, owner) => list.slice(0, quotas[owner])),
    );
  }

  private quotas(breadth: number): Float64Array {
    return this.shares.map((share) => Math.ceil(breadth * share));
  }
}
