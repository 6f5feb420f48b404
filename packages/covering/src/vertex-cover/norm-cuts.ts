// A lower model of f(v∘x) as an LP's objective. Each cut is an ordered norm below f, written on columns for Top_k, so
// that it holds for every order of the vertices at once. Top_k = min k·t + Σ z with z ≥ v·x − t costs a row a vertex,
// so only a few k get a column, and rows are added once violated. Between two such k a cut's weights are averaged,
// which can only lower it.
import type { Model } from "@minnorm/lp";
import { sortDescending, topSums } from "@minnorm/norms";

interface TopSum {
  readonly column: number;
  /** The column t. That of a vertex's z follows at `threshold + 1 + vertex`. */
  readonly threshold: number;
  readonly hasRow: Uint8Array;
}

export class NormCuts {
  private readonly value: number;
  private readonly sum: number;
  private readonly tops: Map<number, TopSum> = new Map();
  /** Bounds every column, so that inexact duals still prove a bound. */
  private readonly totalCost: number;

  /** The model's first columns are the vertices. The norm of a single 1 must be 1, and some edge's ends must cost 1 or more. */
  constructor(
    private readonly model: Model,
    private readonly costs: Float64Array,
  ) {
    this.totalCost = costs.reduce((total, cost) => total + cost, 0);
    this.value = model.addColumn({ cost: 1, upper: 2 * this.totalCost });
    // That edge proves this. As a row, it also tells the session the scale of the objective, which a cut may hide.
    model.addRow([this.value], 1, { lower: 0.5 });
    this.sum = model.addColumn({ upper: 2 * this.totalCost });
    model.addRow([this.sum, ...costs.keys()], [-1, ...costs], { upper: 0 });
  }

  /**
   * Adds the cut with these non-increasing weights, such that the model values `point` at no less than they do, less
   * `loss`. `values` is the LP's solution that `point` comes from, if any.
   */
  add(weights: Float64Array, point: Float64Array, loss: number, values?: Float64Array): void {
    const sorted = sortDescending(point);
    const ranks = this.ranksWithin(weights, sorted, loss / 2);
    const sums = topSums(sorted);
    const means = ranks.map((rank, i) => meanOf(weights.subarray(ranks[i - 1] ?? 0, rank)));
    const columns = [this.value];
    const factors = [-1];
    for (const [i, rank] of ranks.entries()) {
      const factor = means[i] - (means[i + 1] ?? 0);
      // Solvers fail on tiny coefficients, so the other half of the loss goes to leaving them out.
      if (factor * sums[rank - 1] <= loss / (2 * ranks.length)) continue;
      columns.push(rank === point.length ? this.sum : this.topSum(rank, point, sorted, values));
      factors.push(factor);
    }
    this.model.addRow(columns, factors, { upper: 0 });
  }

  /** The k that have columns, and as many more as it takes for averaging to lose at most `loss`. Ascending. */
  private ranksWithin(weights: Float64Array, sorted: Float64Array, loss: number): number[] {
    const ranks = [...this.tops.keys(), sorted.length].sort((a, b) => a - b);
    for (;;) {
      const blocks = ranks.map((rank, i) => averagingLoss(weights, sorted, ranks[i - 1] ?? 0, rank));
      const worst = blocks.reduce((best, block, i) => (block.loss > blocks[best].loss ? i : best), 0);
      if (blocks.reduce((total, block) => total + block.loss, 0) <= loss || blocks[worst].loss <= 0) return ranks;
      ranks.splice(worst, 0, blocks[worst].bend);
    }
  }

  private topSum(rank: number, point: Float64Array, sorted: Float64Array, values?: Float64Array): number {
    const { model, costs } = this;
    const known = this.tops.get(rank);
    const top = known ?? this.addTopSum(rank);
    const level = known && values ? values[top.threshold] : sorted[rank - 1];
    for (const [vertex, cost] of costs.entries()) {
      if (top.hasRow[vertex] || cost === 0 || point[vertex] < level) continue;
      top.hasRow[vertex] = 1;
      model.addRow([top.threshold + 1 + vertex, top.threshold, vertex], [1, 1, -cost], { lower: 0 });
    }
    return top.column;
  }

  private addTopSum(rank: number): TopSum {
    const { model, costs, totalCost } = this;
    const column = model.addColumn({ upper: 2 * totalCost });
    const threshold = model.addColumn({ upper: totalCost / rank });
    const excesses = Array.from(costs, (cost) => model.addColumn({ upper: cost }));
    model.addRow([column, threshold, ...excesses], [-1, rank, ...excesses.map(() => 1)], { upper: 0 });
    const top = { column, threshold, hasRow: new Uint8Array(costs.length) };
    this.tops.set(rank, top);
    return top;
  }
}

function meanOf(weights: Float64Array): number {
  return weights.reduce((total, weight) => total + weight, 0) / weights.length;
}

/** What averaging the weights of these ranks loses at `sorted`, and the rank within them where the weights bend most. */
function averagingLoss(
  weights: Float64Array,
  sorted: Float64Array,
  from: number,
  to: number,
): { loss: number; bend: number } {
  const mean = meanOf(weights.subarray(from, to));
  let loss = 0;
  let bend = from + 1;
  for (let rank = from; rank < to - 1; rank++) {
    loss += (weights[rank] - mean) * (sorted[rank] - sorted[to - 1]);
    if (weights[rank] > mean) bend = rank + 1;
  }
  return { loss, bend };
}
