import { type Problem, type Result, type SolvedResult, solve } from "@minnorm/reduction";
import { checkAgreement } from "./checks.js";
import { median, showRatio, showTime, timed } from "./figures.js";
import type { Row, Settings } from "./suite.js";

const CAP_SECONDS = 60;

export interface Entrant {
  readonly problem: Problem;
  check(result: Result): SolvedResult;
}

/** A `milp` run that is stopped counts at the time it was given, so the ratio is then a lower bound. */
export async function againstMilp(
  settings: Settings,
  { work, norm, times }: { work: string; norm: string; times: number },
  entrants: readonly Entrant[],
): Promise<Row> {
  const runs: { ours: number; theirs: number; stopped: boolean; optimal: boolean }[] = [];
  for (const { problem, check } of entrants) {
    const { seconds, outcome } = await timed(() => solve(problem, norm));
    const timeLimit = settings.quick ? Math.min(CAP_SECONDS, 3 * times * seconds) : CAP_SECONDS;
    const baseline = await solve(problem, norm, { method: "milp", timeLimit });
    checkAgreement(check(outcome), baseline.solution ? check(baseline) : baseline);
    const stopped = baseline.status !== "optimal";
    runs.push({ ours: seconds, theirs: baseline.stats.seconds, stopped, optimal: outcome.status === "optimal" });
  }
  const ratio = median(runs.map(({ ours, theirs }) => theirs / ours));
  const stopped = runs.filter((run) => run.stopped).length;
  const ours = showTime(median(runs.map((run) => run.ours)));
  return {
    work,
    target: `optimal, ≥ ${times}× faster than \`milp\``,
    measured: `${ours}, ${stopped > 0 ? "≥ " : ""}${showRatio(ratio)}; \`milp\` unfinished in ${stopped} of ${runs.length}`,
    met: ratio >= times && runs.every((run) => run.optimal),
  };
}
