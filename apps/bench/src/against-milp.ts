import assert from "node:assert/strict";
import { type Problem, type Result, type SolvedResult, solve, withBests } from "@minnorm/reduction";
import { checkAgreement } from "./checks.js";
import { type RivalRun, runOnExport } from "./exported-model.js";
import { showRatio, showTime, timed } from "./figures.js";
import type { Row, Settings } from "./suite.js";

const CAP_SECONDS = 60;

export interface Entrant {
  readonly problem: Problem;
  check(result: Result): SolvedResult;
}

/** Against the fastest of three integer programming runs. If none finishes, the ratio is a lower bound. */
export async function againstMilp(
  settings: Settings,
  { work, norm, times }: { work: string; norm: string; times: number },
  { problem, check }: Entrant,
): Promise<Row> {
  const { seconds, outcome } = await timed(() => solve(problem, norm), 5);
  const { status, value } = check(outcome);
  const timeLimit = settings.quick ? Math.min(CAP_SECONDS, 3 * times * seconds) : CAP_SECONDS;
  const own = await solve(problem, norm, { method: "milp", timeLimit });
  checkAgreement(outcome, own.solution ? check(own) : own);
  const rivals: RivalRun[] = [
    { name: "`milp`", seconds: own.stats.seconds, optimum: own.status === "optimal" ? own.value : undefined },
    ...(await runOnExport(withBests(problem, check(outcome).rules), norm, timeLimit)),
  ];
  const finished = rivals.filter(({ optimum }) => optimum !== undefined);
  for (const { name, optimum = 0 } of status === "optimal" ? finished : [])
    assert(Math.abs(optimum - value) <= 1e-5 * Math.abs(value), `${name} has the optimum ${optimum}, and we ${value}`);

  const ratio = Math.min(timeLimit, ...finished.map((run) => run.seconds)) / seconds;
  const each = rivals.map((run) => `${run.name} ${finished.includes(run) ? showTime(run.seconds) : "unfinished"}`);
  return {
    work,
    target: `optimal, ≥ ${times}× faster than the best integer program`,
    measured: `${showTime(seconds)}, ${finished.length > 0 ? "" : "> "}${showRatio(ratio)}; ${each.join(", ")}`,
    met: ratio >= times && status === "optimal",
  };
}
