// Bounds on each Top_k of the totals. Every solution weakly majorizes the vector of their increments, so any norm of
// that vector bounds the optimum, and a solution that has it is optimal under every norm.
import { leastMajorant, max } from "@minnorm/norms";
import { lowestByGroup } from "../algorithms/lowest-by-group.js";
import { findBottleneck } from "../auto/bottleneck.js";
import { IdealSweep } from "../auto/ideal-vector.js";
import type { Owners, Problem } from "../problem.js";
import { Incumbent } from "../run/incumbent.js";
import { Objective } from "../run/objective.js";
import { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { worstFirst } from "../vector.js";

const SWEEP_CALLS = 24;
/** Up to this many steps, a sum is exact enough to be rounded up to one. */
const MAX_STEPS = 2 ** 36;

export class IdealTotals {
  /** By owner: the total that it would have if it could choose first. */
  readonly least: Float64Array;
  /** Entry k − 1 bounds Top_k. */
  private readonly bounds: Float64Array;
  private hasSingleCosts = false;

  constructor(private readonly objective: Objective) {
    const { costs, problem, lowest } = objective;
    const { names, of, min, max: most } = problem.owners as Owners;
    const quotas = names.map((_, owner) => (lowest < 0 ? (most?.[owner] ?? Infinity) : (min?.[owner] ?? 0)));
    this.least = Float64Array.from(lowestByGroup(costs, of, quotas), (own, owner) =>
      own.reduce((total, e, place) => (place < (min?.[owner] ?? 0) || costs[e] < 0 ? total + costs[e] : total), 0),
    );
    this.bounds = runningSums(this.least.toSorted().reverse());
  }

  know(count: number, bound: number): void {
    if (bound > this.bounds[count - 1]) this.bounds[count - 1] = bound;
  }

  /** Largest first. */
  vector(): Float64Array {
    const { bounds } = this;
    const { costStep: step, lowest } = this.objective;
    if (!(step > 0 && bounds.every((bound) => Math.abs(bound) < MAX_STEPS * step))) {
      return leastMajorant(bounds).map((total) => Math.max(lowest, total));
    }
    // Whole totals cannot be evened out further than to neighbours: a run of 2.5s becomes 3s and 2s.
    const even = leastMajorant(bounds.map((bound) => Math.ceil(bound / step - 1e-12 * Math.abs(bound / step) - 1e-6)));
    const whole = new Float64Array(even.length);
    for (let start = 0; start < even.length; ) {
      let end = start + 1;
      while (even[end] === even[start]) end++;
      const lower = Math.floor(even[start]);
      const raised = Math.round((even[start] - lower) * (end - start));
      whole.fill(lower * step + 0, start, end).fill((lower + 1) * step, start, start + raised);
      start = end;
    }
    return whole.sort().reverse();
  }

  /** Where no cost is negative, the k largest totals are at least the k largest chosen costs. This bounds those. */
  async addSingleCosts(scope: Scope): Promise<void> {
    const { search } = scope;
    if (this.hasSingleCosts || this.objective.lowest < 0) return;
    const problem: Problem = Object.create(this.objective.problem, {
      owners: { value: undefined },
      costs: { value: this.objective.costs },
      maximize: { value: false },
    });
    const reached = runningSums(worstFirst(problem, problem.costs, search.leader.selected).sorted);
    const known = runningSums(this.vector());
    const importance = known.map((bound, rank) => +(reached[Math.min(rank, reached.length - 1)] > bound * (1 + 1e-9)));
    if (!importance.includes(1)) return;

    this.hasSingleCosts = true;
    const incumbent = new Incumbent(new Objective(problem, max), { onCandidate: (c) => void search.offer(c.selected) });
    incumbent.offer(search.leader.selected);
    const singles = new Scope(new Search(search.run, incumbent), scope.oracle);
    this.know(1, await findBottleneck(singles, (cost) => this.know(1, cost)));
    const sweep = new IdealSweep(singles);
    for (let call = 0; call < SWEEP_CALLS; call++) if (!(await sweep.refine(importance.fill(0, 0, 1), 0))) break;
    for (const [rank, bound] of sweep.bounds.subarray(0, known.length).entries()) this.know(rank + 1, bound);
  }
}

export function runningSums(values: Float64Array): Float64Array {
  const sums = values.slice();
  for (let rank = 1; rank < sums.length; rank++) sums[rank] += sums[rank - 1];
  return sums;
}
