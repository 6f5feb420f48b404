// The paper's LP-KnapCover-1, once for a backend and once in whole numbers. In both, a weight above its demand counts
// as the demand, which changes no cover. Every demand must be positive.
import type { Model } from "@minnorm/lp";
import type { Budgets } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { budgetModel } from "../budget-model.js";
import type { Dimension } from "./dimension.js";
import type { ExactLp, Range } from "./exact-simplex.js";

const SHARE_BITS = 52n;
/** Lighter weights are raised to this share of the demand, as a solver might take them for 0. */
const MIN_SHARE = 1e-7;
const DEMAND_MARGIN = 1e-9;

/** Between `lower` and `upper` of these items are chosen. */
export interface CountBounds {
  readonly items: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** Rounded up, and at most 1. */
export function shareOf(weight: bigint, demand: bigint): number {
  return weight >= demand ? 1 : Number(((weight << SHARE_BITS) + demand - 1n) / demand) / Number(1n << SHARE_BITS);
}

/** Each demand is scaled to 1. All rounding favours feasibility, so that an infeasible LP refutes the exact data. */
export function knapsackLp(dimensions: readonly Dimension[], { groupOf, groupCount }: Budgets): Model {
  const model = budgetModel(groupOf, groupCount, (group) => 2 ** group);
  const allowed = Array.from(groupOf.keys()).filter((item) => groupOf[item] > 0);
  for (const { weights, demand } of dimensions) {
    const items = allowed.filter((item) => weights[item] > 0n);
    const shares = items.map((item) => Math.max(MIN_SHARE, shareOf(weights[item], demand)));
    model.addRow(items, shares, { lower: 1 - DEMAND_MARGIN });
  }
  return model;
}

/** With nothing rounded, and with `counts` held within their bounds. */
export function exactKnapsackLp(
  dimensions: readonly Dimension[],
  { groupOf, groupCount }: Budgets,
  counts: readonly CountBounds[],
): ExactLp {
  // The backend's costs of 2^−j, raised by up to a thousandth: ties would stall the simplex method.
  const random = seededRandom(0);
  const columns = Array.from(groupOf, (group) => ({
    cost: BigInt(2 ** 40 + Math.floor(2 ** 30 * random())) << BigInt(groupCount - group),
    lower: 0n,
    upper: group > 0 ? 1n : 0n,
    entries: [] as { row: number; coefficient: bigint }[],
  }));
  const rows: Range[] = [];
  const addRow = (items: Iterable<number>, coefficientOf: (item: number) => bigint, range: Range): void => {
    for (const item of items) {
      const coefficient = coefficientOf(item);
      if (coefficient > 0n) columns[item].entries.push({ row: rows.length, coefficient });
    }
    rows.push(range);
  };

  for (const { weights, demand } of dimensions) {
    const outOfReach = demand * BigInt(columns.length + 1);
    // biome-ignore lint/complexity/useMathMinMax: Math.min takes no bigint
    const capped = (item: number): bigint => (weights[item] < demand ? weights[item] : demand);
    addRow(groupOf.keys(), capped, { lower: demand, upper: outOfReach });
  }
  for (let group = 1; group <= groupCount; group++) {
    const items = Array.from(groupOf.keys()).filter((item) => groupOf[item] === group);
    if (items.length > 2 ** group) addRow(items, () => 1n, { lower: 0n, upper: BigInt(2 ** group) });
  }
  for (const { items, lower, upper } of counts) {
    const range: Range = { lower: BigInt(lower), upper: BigInt(upper) };
    if (items.length === 1) Object.assign(columns[items[0]], range);
    else addRow(items, () => 1n, range);
  }
  return { columns, rows };
}
