// Leximax on totals, one rank at a time: with the ranks before it held at their optimum, the least Top_k settles the
// k-th. Where totals are whole, one more stage finds the fewest owners that must share that total.
import { top } from "@minnorm/norms";
import type { Objective } from "../run/objective.js";
import { OPTIMAL_GAP } from "../run/report.js";
import type { Search } from "../run/search.js";
import { excessAbove, Goal, type Stage } from "./goal.js";
import { type IdealTotals, runningSums } from "./ideal-totals.js";

/** Up to this many steps, solvers tell one whole total from the next. */
const MAX_STEPS = 2 ** 20;

const NEGLIGIBLE = 1e-6;

/** `close` minimises one goal, and says whether it proved the leader optimal for it. */
export async function settleRanks(
  search: Search,
  close: (goal: Goal) => Promise<boolean>,
  ideal?: IdealTotals,
): Promise<void> {
  const { objective } = search;
  const { length } = search.leader.sorted;
  /** A solution as good as the leader on these ranks has no more excess than it above any of their totals. */
  const keptFor = (ranks: number): Stage["kept"] => {
    const { sorted } = search.leader;
    const levels = sorted.filter((total, rank) => rank < ranks && !objective.areEqualTotals(total, sorted[rank - 1]));
    return Array.from(levels, (level) => ({ level, excess: excessAbove(level, sorted) }));
  };

  for (let settled = 0; settled < length; ) {
    await search.checkpoint();
    if (
      !(await close(new Goal(search, settled > 0 ? { aim: top(settled + 1), kept: keptFor(settled + 1) } : undefined)))
    ) {
      return;
    }
    const { sorted } = search.leader;
    const level = sorted[settled++];
    ideal?.know(settled, runningSums(sorted)[settled - 1]);
    if (!objective.areEqualTotals(level, sorted[settled]) || !(Math.abs(level) < MAX_STEPS * objective.costStep))
      continue;
    const aim = { kind: "excess", level: level - objective.costStep } as const;
    if (!(await close(new Goal(search, { aim, kept: keptFor(settled) })))) return;
    const tied = search.leader.sorted;
    while (objective.areEqualTotals(level, tied[settled])) settled++;
    ideal?.know(settled, runningSums(tied)[settled - 1]);
  }
  if (resolvesOrder(objective, search.leader.sorted)) search.incumbent.proveOrder();
}

/**
 * Each stage is closed only to a tolerance. Where costs have a step, that must not hide one. Otherwise it must be
 * negligible beside every total, and beside the difference between any two costs.
 */
function resolvesOrder({ costStep, costs }: Objective, totals: Float64Array): boolean {
  const tolerance = 2 * OPTIMAL_GAP * totals.reduce((sum, total) => sum + Math.abs(total), 0);
  if (costStep > 0 || costs.every((cost) => cost === Infinity || Number.isInteger(cost)))
    return (costStep || 1) > tolerance;
  if (totals.some((total) => total !== 0 && NEGLIGIBLE * Math.abs(total) < tolerance)) return false;
  const sizes = costs.map(Math.abs).sort();
  return sizes.every((size, place) => size === (sizes[place - 1] ?? 0) || size - (sizes[place - 1] ?? 0) > tolerance);
}
