// The greedy 2-approximation for one demand, run on each of the d dimensions in turn, so within 2d of the optimum.
// Go through the items by cost for weight, keeping each that leaves the demand unmet; each of the others completes a
// candidate. When the first of those others that the optimum uses comes up, the kept items cost at most the optimum.
import type { Approximation } from "../program/approximation.js";
import type { Dimension } from "./dimension.js";

/** Every demand must be positive. */
export function greedyItems(dimensions: readonly Dimension[]): Approximation {
  const cover = (costs: Float64Array): number[] => {
    const chosen = new Set<number>();
    for (const dimension of dimensions) for (const item of itemsToAdd(dimension, costs, chosen)) chosen.add(item);
    return [...chosen];
  };
  return { factor: Math.max(1, 2 * dimensions.length), cover };
}

function itemsToAdd({ weights, demand }: Dimension, costs: Float64Array, chosen: ReadonlySet<number>): number[] {
  let missing = [...chosen].reduce((rest, item) => rest - weights[item], demand);
  if (missing <= 0n) return [];
  // In logarithms, as exact weights can be too long for a double.
  const rates = costs.map((cost, item) => Math.log2(cost) - log2(weights[item]));
  const order = Array.from(costs.keys())
    .filter((item) => costs[item] < Infinity && weights[item] > 0n && !chosen.has(item))
    .sort((a, b) => rates[a] - rates[b] || a - b);
  const kept: number[] = [];
  let keptCost = 0;
  let best = { cost: Infinity, keptCount: 0, last: -1 };
  for (const item of order) {
    if (weights[item] < missing) {
      missing -= weights[item];
      keptCost += costs[item];
      kept.push(item);
    } else if (keptCost + costs[item] < best.cost)
      best = { cost: keptCost + costs[item], keptCount: kept.length, last: item };
  }
  return [...kept.slice(0, best.keptCount), best.last];
}

function log2(value: bigint): number {
  const dropped = Math.max(0, 4 * value.toString(16).length - 64);
  return Math.log2(Number(value >> BigInt(dropped))) + dropped;
}
