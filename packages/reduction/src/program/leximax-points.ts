// Leximax of a model's outcomes, after Ogryczak: with the ranks before it held, the least Top_k settles the k-th. That
// needs no convexity, so it is as exact for integers as for continuous variables.
import { top } from "@minnorm/norms";
import { excessAbove } from "../totals/goal.js";
import { type Hold, normAim } from "./aims.js";
import type { Point, PointSearch, StepOptions } from "./point-search.js";

/** Outcomes nearer than this share of the largest count as equal, on top of the slack of the levels held. */
const TIE = 1e-9;

/** A MILP solver denies a point that meets a row only within its own tolerance, so there a level is held less tightly. */
export function slackFor({ setting }: PointSearch, isPinned?: boolean): number {
  const isContinuous = isPinned || !setting.problem.program.model.data.integer.includes(1);
  return setting.areWhole ? 0 : isContinuous ? 1e-14 : 1e-8;
}

/** Allows the points that are as good as this one on each of its first ranks, and no others. */
export function holdRanks({ sorted }: Point, ranks: number, slack: number): Hold {
  const levels = sorted.filter((level, rank) => rank < ranks && level !== sorted[rank - 1]);
  return (model) => {
    for (const level of levels) {
      const size = Math.max(Math.abs(level), Math.abs(sorted[0]));
      model.holdExcess(level + slack * size, excessAbove(level, sorted));
    }
  };
}

/** Says whether the whole order is proved. `onBound` hears of the first rank only. */
export async function settleRanks(search: PointSearch, { isPinned, onBound }: StepOptions): Promise<boolean> {
  const slack = slackFor(search, isPinned);
  const held: { level: number; size: number; excess: number }[] = [];
  const lower = (count: number): Promise<boolean> =>
    search.minimize(
      normAim(search, top(count), (model) => {
        for (const { level, size, excess } of held) model.holdExcess(level + slack * size, excess);
      }),
      { isPinned, onBound: count === 1 ? onBound : undefined },
    );
  for (let settled = 0; settled < search.setting.least.length; ) {
    if (!(await lower(settled + 1))) return false;
    const { sorted } = search.leader as Point;
    const level = sorted[settled];
    const size = Math.max(Math.abs(level), Math.abs(sorted[0]));
    // The level is noted once, so that the slack of later steps cannot add up.
    held.push({ level, size, excess: excessAbove(level, sorted) });
    const endOfTie = (): number => {
      const tied = (search.leader as Point).sorted;
      return Math.max(settled + 1, tied.findLastIndex((outcome) => outcome >= level - (TIE + 10 * slack) * size) + 1);
    };
    // If the sum up to the end of a tie cannot be lowered, no rank within it can.
    let end = endOfTie();
    for (let tried = Infinity; end > settled + 1 && end < tried; end = Math.min(end, endOfTie())) {
      if (!(await lower(end))) return false;
      tried = end;
    }
    settled = end;
  }
  return true;
}
