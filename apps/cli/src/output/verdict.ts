// What a result proves, in words.
import type { Result } from "@minnorm/reduction";
import type { Presentation } from "../problems/entry.js";
import { formatNumber, formatPercent } from "./wording.js";

const STOPS: Readonly<Record<Result["stoppedBy"], string>> = {
  proof: "The search is complete.",
  gap: "Stopped within the gap asked for.",
  "time-limit": "Stopped at the time limit; --time-limit gives it longer.",
  abort: "Stopped by Ctrl-C.",
  method: "Stopped because the method has nothing more to try.",
};

function boundOf({ lowerBound, upperBound }: { lowerBound: number | null; upperBound?: number }): string | undefined {
  if (upperBound !== undefined) return `the optimum is at most ${formatNumber(upperBound)}`;
  return lowerBound === null ? undefined : `the optimum is at least ${formatNumber(lowerBound)}`;
}

export function verdict(result: Result, presentation: Presentation): string[] {
  if (result.status === "infeasible") return [`Infeasible: ${presentation.reason?.(result) ?? result.reason}`];
  const stop = STOPS[result.stoppedBy];
  const bound = boundOf(result);
  if (result.status === "unknown") return [`No solution was found${bound ? `; ${bound}` : ""}.`, stop];
  const value = `${result.norm} = ${formatNumber(result.value)}`;
  if (result.status === "optimal") return [`${value}, optimal`];
  // Only leximax has more to prove once its value is settled.
  if (result.norm === "leximax" && result.gap <= 1e-9) {
    return [`${value}: the worst is proved, but not the order of the rest.`, stop];
  }
  return [`${value}, gap ${formatPercent(result.gap)}: ${bound}.`, stop];
}

/** For a cell of a table. */
export function shortVerdict(result: Result): string {
  if (result.status === "optimal" || result.status === "infeasible") return result.status;
  return `${result.gap === null ? "no solution" : `gap ${formatPercent(result.gap)}`} (${result.stoppedBy})`;
}
