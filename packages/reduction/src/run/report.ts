import { InputError } from "@minnorm/norms";
import type { Problem } from "../problem.js";
import type { Progress, Result, StopReason } from "../result.js";
import type { Candidate, Incumbent } from "./incumbent.js";
import type { Search } from "./search.js";

/** The largest gap that counts as optimal. */
export const OPTIMAL_GAP = 1e-9;

function isFeasible(problem: Problem, selected: readonly number[]): boolean {
  return selected.length === (problem.solutionSize ?? selected.length) && problem.isFeasible(selected);
}

/** The least factor claimed that the bound bears out. */
function earnedGuarantee({ findings: { factors, orderProved }, gap }: Incumbent): number | undefined {
  const earned = factors.filter((factor) => orderProved && 1 <= factor * (1 - gap) * (1 + 1e-12));
  return earned.length > 0 ? Math.min(...earned) : undefined;
}

/** The candidate's elements in order, after the problem itself has confirmed that they are feasible. */
export function checkedSelection(
  { objective: { problem }, findings: { accepts } }: Incumbent,
  candidate: Candidate,
): number[] {
  const selected = Array.from(candidate.selected.slice().sort());
  const repeats = selected.some((element, i) => element === selected[i - 1]);
  if (repeats || !(isFeasible(problem, selected) || accepts?.(selected))) {
    throw new Error(`a solver for ${problem.name} chose an infeasible subset: ${selected.slice(0, 20).join(", ")}`);
  }
  return selected;
}

export function progressOf({ run, incumbent }: Search, best: Candidate): Progress {
  const { objective, gap, findings } = incumbent;
  const value = objective.toUserUnits(best.value);
  const bound = objective.toUserUnits(Math.min(findings.bound, best.value));
  const seconds = run.clock.seconds();
  return objective.problem.maximize
    ? { value, lowerBound: value, upperBound: bound, gap, seconds }
    : { value, lowerBound: bound, gap, seconds };
}

/** `otherwise` is the reason to give if neither a proof nor a limit has ended the run. */
export function resultOf<Solution>(
  problem: Problem<Solution>,
  search: Search,
  method: string,
  otherwise: StopReason,
): Result<Solution> {
  const {
    run,
    incumbent,
    objective,
    tolerances: { targetGap },
  } = search;
  const { best, infeasibility, accepts, orderProved } = incumbent.findings;
  const head = { version: 1, problem: problem.name, norm: objective.norm.spec } as const;
  const tail = { method, stats: run.stats };
  const limit = run.clock.stoppedBy ?? otherwise;
  if (!best) {
    const nothing = { value: null, lowerBound: null, gap: null, selected: [], costs: [], solution: null };
    if (infeasibility) {
      return { ...head, status: "infeasible", stoppedBy: "proof", ...nothing, ...infeasibility, ...tail };
    }
    const bound = { [problem.maximize ? "upperBound" : "lowerBound"]: objective.toUserUnits(incumbent.findings.bound) };
    return { ...head, status: "unknown", stoppedBy: limit, ...nothing, ...bound, ...tail };
  }

  const { seconds: _, ...figures } = progressOf(search, best);
  if (!Number.isFinite(figures.value)) {
    throw new InputError(`the ${objective.norm.spec} of these costs overflows; divide all costs by a common factor`);
  }
  const optimal = !accepts && orderProved && figures.gap <= OPTIMAL_GAP;
  const withinGap = orderProved && targetGap > 0 && figures.gap <= targetGap * (1 + OPTIMAL_GAP);
  const selected = checkedSelection(incumbent, best);
  const guarantee = earnedGuarantee(incumbent);
  const thresholds = best.thresholds?.map((cost) => objective.toUserUnits(cost));
  return {
    ...head,
    status: optimal ? "optimal" : "feasible",
    stoppedBy: optimal ? "proof" : withinGap ? "gap" : limit,
    ...figures,
    selected,
    costs: Array.from(best.sorted, (cost) => objective.toUserUnits(cost)),
    ...(best.counts && { counts: Array.from(best.counts) }),
    solution: problem.describe(selected),
    ...(accepts && !isFeasible(problem, selected) && { relaxed: true }),
    ...(thresholds && { thresholds }),
    ...(guarantee !== undefined && { guarantee }),
    ...tail,
  };
}
