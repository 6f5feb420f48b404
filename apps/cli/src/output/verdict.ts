// What a result proves, in words.

import type { Result } from "@minnorm/reduction";
import { counted, formatNumber } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { formatPercent } from "./percent.js";

export const STOPS: Readonly<Record<Result["stoppedBy"], string>> = {
  proof: "The search is complete.",
  gap: "Stopped within the gap asked for.",
  "time-limit": "Stopped at the time limit; --time-limit gives it longer.",
  abort: "Stopped by Ctrl-C.",
  method: "Stopped because the method has nothing more to try.",
};

function boundOf({ lowerBound, upperBound }: { lowerBound: number | null; upperBound?: number }): string | undefined {
  // A model with no known bound has the largest number there is.
  if (Math.abs(upperBound ?? lowerBound ?? 0) === Number.MAX_VALUE) return undefined;
  if (upperBound !== undefined) return `the optimum is at most ${formatNumber(upperBound)}`;
  return lowerBound === null ? undefined : `the optimum is at least ${formatNumber(lowerBound)}`;
}

/** Such as "leaves out 2 of the 40 pairs". */
export function shortfall({ selected }: Pick<Result, "selected">, { problem, presentation }: Loaded): string {
  const size = problem.solutionSize ?? selected.length;
  return `leaves out ${size - selected.length} of the ${counted(size, ...presentation.noun)}`;
}

export function verdict(result: Result, loaded: Loaded): string[] {
  const lines = findings(result, loaded);
  if (result.guarantee === undefined) return lines;
  const promise = `${result.method} guarantees at most ${formatNumber(result.guarantee)} × the optimum.`;
  return lines.toSpliced(1, 0, promise);
}

function findings(result: Result, loaded: Loaded): string[] {
  if (result.status === "infeasible") return [`Infeasible: ${loaded.presentation.reason?.(result) ?? result.reason}`];
  const stop = STOPS[result.stoppedBy];
  const bound = boundOf(result);
  if (result.status === "unknown") return [`No solution was found${bound ? `; ${bound}` : ""}.`, stop];
  const value = `${result.norm} = ${formatNumber(result.value)}`;
  if (result.status === "optimal") return [`${value}, optimal`];
  // A gap would compare a part of a solution with whole ones.
  if (result.relaxed) {
    return [`${value}, relaxed: the pick ${shortfall(result, loaded)}, so it is not a full solution; ${bound}.`, stop];
  }
  if (result.rules?.some(({ unproved }) => unproved))
    return [
      `${value}, gap ${formatPercent(result.gap)} under the limits above, which rest on a best that is not proved.`,
      stop,
    ];
  // Only leximax has more to prove once its value is settled.
  if (result.norm === "leximax" && result.gap <= 1e-9) {
    return [`${value}: the worst is proved, but not the order of the rest.`, stop];
  }
  return [bound ? `${value}, gap ${formatPercent(result.gap)}: ${bound}.` : `${value}, with no bound yet.`, stop];
}

/** For a cell of a table. */
export function shortVerdict(result: Result): string {
  if (result.status === "optimal" || result.status === "infeasible") return result.status;
  if (result.status === "unknown") return `no solution (${result.stoppedBy})`;
  const promise = result.guarantee === undefined ? "" : `, guarantee ${formatNumber(result.guarantee)}`;
  return `${result.relaxed ? "relaxed" : `gap ${formatPercent(result.gap)}`}${promise} (${result.stoppedBy})`;
}
