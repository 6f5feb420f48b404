import type { LpOptions, LpResult, Session } from "@minnorm/lp";
import type { Search } from "./search.js";

/** One solve within the run's limits. A solver may give up before the run's clock ends, so it is asked why it did. */
export async function solveWithinLimits(search: Search, session: Session, options: LpOptions): Promise<LpResult> {
  const { clock } = search;
  search.lpSolves++;
  const result = await session.solve({ ...options, timeLimit: clock.secondsLeft(), shouldStop: () => clock.expired() });
  if (clock.aborted && (result.status === "unknown" || result.status === "feasible")) clock.hit = "abort";
  else if (result.outOfTime) clock.hit = "time-limit";
  return result;
}
