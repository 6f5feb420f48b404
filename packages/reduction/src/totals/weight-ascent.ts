// Looks for the weights that give the best bound, by multiplicative updates: an owner whose total is high gains weight.
// Any mixture of the orderings of a norm's own weights gives a bound, so each step is projected back among those.
import type { Owners } from "../problem.js";
import type { Scope } from "../run/scope.js";
import { totalsOf } from "../vector.js";
import type { Goal } from "./goal.js";
import { callWeighted, type Prices } from "./weighted-calls.js";

/** Of the mean weight. An owner with none at all would be given anything. */
const MIN_WEIGHT = 1e-4;
const MAX_STEP = 1;
/** Divided by the number of steps so far. */
const MIN_STEP = 0.2;

/** The nearest point, in relative entropy, that the descending `limits` majorize: pool adjacent violators. */
export function projected(wanted: Float64Array, limits: Float64Array): Float64Array {
  const order = Int32Array.from(wanted.keys()).sort((a, b) => wanted[b] - wanted[a]);
  const blocks: { start: number; wanted: number; limit: number }[] = [];
  for (const [rank, owner] of order.entries()) {
    let block = { start: rank, wanted: wanted[owner], limit: limits[rank] };
    for (
      let last = blocks.at(-1);
      last && last.limit * block.wanted > block.limit * last.wanted;
      last = blocks.at(-1)
    ) {
      block = { start: last.start, wanted: last.wanted + block.wanted, limit: last.limit + block.limit };
      blocks.pop();
    }
    blocks.push(block);
  }
  const weights = new Float64Array(wanted.length);
  for (const [index, block] of blocks.entries()) {
    for (const owner of order.subarray(block.start, blocks[index + 1]?.start)) {
      weights[owner] = (wanted[owner] / block.wanted) * block.limit;
    }
  }
  return weights;
}

export class WeightAscent {
  private weights: Float64Array;
  /** Running means of the totals found: a short one to steer by, and a long one that nears the relaxed optimum. */
  private readonly recent: Float64Array;
  private readonly mean: Float64Array;
  private stepSize = 0.3;
  private calls = 0;

  constructor(private readonly goal: Goal) {
    const { objective, leader } = goal.search;
    this.recent = totalsOf(objective.problem.owners as Owners, objective.costs, leader.selected);
    this.mean = this.recent.slice();
    this.weights = projected(
      this.recent.map(() => 1),
      goal.weightsAt(leader.sorted),
    );
  }

  get prices(): Prices {
    const isBound = this.goal.aim.kind !== "excess";
    return { weights: this.weights, boundFrom: (sum) => (isBound ? sum : -Infinity) };
  }

  /** Takes so many steps on the elements of `scope`, and returns the best weights among them. */
  async ascend(scope: Scope, steps: number): Promise<Prices> {
    const { goal, recent, mean } = this;
    const { problem, costs } = goal.search.objective;
    let best = { prices: this.prices, bound: -Infinity };
    for (let step = 0; step < steps && !goal.isClosed; step++) {
      const before = this.weights;
      this.weights = projected(this.stepped(), goal.weightsAt(mean.toSorted().reverse()));
      const { candidate, bound } = await callWeighted(scope, this.weights, goal.largestTotal);
      if (!candidate) break;
      if (bound > best.bound) best = { prices: this.prices, bound };
      if (!scope.elements) goal.raiseBound(this.prices.boundFrom(bound));
      const totals = totalsOf(problem.owners as Owners, costs, candidate.selected);
      const slope = totals.reduce((sum, total, owner) => sum + total * (this.weights[owner] - before[owner]), 0);
      const grown = Math.min(MAX_STEP, this.stepSize * (slope > 0 ? 1.15 : 0.83));
      this.stepSize = Math.max(grown, MIN_STEP / (this.calls + 1));
      const share = 4 / (4 + ++this.calls);
      for (const [owner, total] of totals.entries()) {
        recent[owner] += Math.max(share, 0.4) * (total - recent[owner]);
        mean[owner] += share * (total - mean[owner]);
      }
    }
    return best.prices;
  }

  private stepped(): Float64Array {
    const { weights, recent, stepSize } = this;
    const sum = weights.reduce((a, b) => a + b, 0) || 1;
    const meanOf = (term: (total: number) => number): number =>
      weights.reduce((mean, weight, owner) => mean + (weight / sum) * term(recent[owner]), 0);
    const centre = meanOf((total) => total);
    const spread = meanOf((total) => Math.abs(total - centre)) || 1;
    return weights.map((weight, owner) => {
      const deviation = Math.max(-3, Math.min(3, (recent[owner] - centre) / spread));
      return Math.max(MIN_WEIGHT / weights.length, (weight / sum) * Math.exp(stepSize * deviation));
    });
  }
}
