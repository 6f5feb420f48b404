// With far more columns than rows, prices are improved on a core of promising columns, as Caprara, Fischetti and Toth
// do. Only a pass over all columns gives a bound.
import { Lagrangian } from "./lagrangian.js";
import { withColumns } from "./program.js";
import type { Residual } from "./residual.js";

const COLUMNS_PER_ROW = 6;

export function needsCore({ cost, demand, row }: Residual): boolean {
  return row.length > 20_000 && cost.length > 4 * COLUMNS_PER_ROW * demand.length && demand.every((need) => need === 1);
}

/** For each row, the columns of least reduced cost. Any one of them meets it. */
export function coreOf(node: Residual, reducedCosts: Float64Array): Residual {
  const { start, row, demand } = node;
  const best = new Int32Array(demand.length * COLUMNS_PER_ROW).fill(-1);
  const worst = new Float64Array(demand.length).fill(Infinity);
  for (let j = 0; j < reducedCosts.length; j++) {
    for (let entry = start[j]; entry < start[j + 1]; entry++) {
      if (!(reducedCosts[j] < worst[row[entry]])) continue;
      const first = row[entry] * COLUMNS_PER_ROW;
      const last = first + COLUMNS_PER_ROW - 1;
      let place = last;
      for (; place > first && (best[place - 1] < 0 || reducedCosts[best[place - 1]] > reducedCosts[j]); place--) {
        best[place] = best[place - 1];
      }
      best[place] = j;
      if (best[last] >= 0) worst[row[entry]] = reducedCosts[best[last]];
    }
  }
  const columns = Int32Array.from(new Set(best))
    .filter((j) => j >= 0)
    .sort();
  return {
    ...node,
    ...withColumns(node, columns),
    cost: Float64Array.from(columns, (j) => node.cost[j]),
    columnIds: columns.map((j) => node.columnIds[j]),
    prices: node.prices.slice(),
  };
}

/** One round on a fresh core, then a pass over all columns. */
export function ascendOnCore(node: Residual, whole: Lagrangian, steps: number, aim: number): void {
  const core = new Lagrangian(coreOf(node, whole.reducedCosts));
  core.ascent.ascend(steps, aim, aim);
  whole.work += core.work;
  // Prices that suit the core may overshoot on the rest; then go only part of the way.
  const { prices } = core.program;
  for (let halvings = 0; halvings < 4 && !whole.ascent.tryPrices(prices); halvings++) {
    for (let i = 0; i < prices.length; i++) prices[i] = (prices[i] + node.prices[i]) / 2;
  }
}
