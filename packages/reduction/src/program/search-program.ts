// Minimises a norm of a model's outcomes on the backend, and then its objective among the optima.
import { InputError, max, type Norm, sum } from "@minnorm/norms";
import { isPolyhedral } from "../milp/norm-model.js";
import type { SolveOptions } from "../options.js";
import type { Result } from "../result.js";
import { OPTIMAL_GAP } from "../run/report.js";
import { type Run, untilStopped } from "../run/run.js";
import { normOfVector } from "../vector.js";
import { ANY_POINT, type Hold, normAim, objectiveAim } from "./aims.js";
import { holdRanks, settleRanks, slackFor } from "./leximax-points.js";
import { checkNorms, withSignsChecked } from "./norm-fit.js";
import { settingOf } from "./outcome-model.js";
import { type Aim, type Point, PointSearch, Unbounded } from "./point-search.js";
import { objectiveAt, type ProgramProblem, pickAt } from "./program.js";

/** `any` asks for a feasible point and no more. */
export type Target = Norm | "objective" | "any";

/** `start` is a solution that keeps the rules. */
export async function searchProgram<Solution>(
  run: Run,
  problem: ProgramProblem<Solution>,
  asked: Target,
  { gap = 0, onProgress, method = "auto" }: SolveOptions<Solution>,
  start?: unknown,
): Promise<Result<Solution>> {
  const { program } = problem;
  const limits = problem.rules?.limits ?? [];
  const norms = checkNorms(problem, asked, limits);
  const target = program.outcomes.length === 0 && asked !== "any" ? "objective" : asked;
  const isNorm = typeof target !== "string";
  const isLifted = isNorm ? problem.maximize : program.objective.isMaximized;
  const proved = { bound: -Infinity, order: !isNorm || target.kind !== "leximax" };
  let search = new PointSearch(settingOf(problem, limits), run, report);

  function report(): void {
    const result = onProgress && resultOf("abort");
    if (!result || result.value === null) return;
    const { value, lowerBound, upperBound, gap, stats } = result;
    onProgress({ value, lowerBound, ...(isLifted && { upperBound }), gap, seconds: stats.seconds }, () => result);
  }

  function resultOf(otherwise: "abort" | "method"): Result<Solution> {
    const { leader, setting } = search;
    const head = { version: 1, problem: problem.name, norm: isNorm ? target.spec : "objective" } as const;
    const tail = { method: typeof method === "string" ? method : method.name, stats: run.stats };
    const stoppedBy = run.clock.stoppedBy ?? otherwise;
    const inUserUnits = isNorm
      ? proved.bound * setting.unit
      : (isLifted ? -proved.bound : proved.bound) + program.objective.constant;
    // A result is plain JSON, which has no infinity.
    const known = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, inUserUnits)) + 0;
    if (!leader) {
      const nothing = { value: null, lowerBound: null, gap: null, selected: [], costs: [], solution: null };
      const reason = "no point meets all the model's rows and bounds";
      if (search.isInfeasible)
        return { ...head, status: "infeasible", stoppedBy: "proof", ...nothing, reason, ...tail };
      const bound = proved.bound > -Infinity && { [isLifted ? "upperBound" : "lowerBound"]: known };
      return { ...head, status: "unknown", stoppedBy, ...nothing, ...bound, ...tail };
    }
    const { selected, costs, solution } = pickAt(problem, leader.values);
    const value = isNorm ? normOfVector(problem, target, costs) : objectiveAt(problem, leader.values);
    const isClosed = target !== "any" && search.closes(aimOf(search, target), proved.bound);
    const bound = isClosed ? value : isLifted ? Math.max(known, value) : Math.min(known, value);
    const share = bound === value ? 0 : value === 0 ? 1 : Math.min(Number.MAX_VALUE, Math.abs((value - bound) / value));
    const isOptimal = proved.order && share <= OPTIMAL_GAP;
    return {
      ...head,
      status: isOptimal ? "optimal" : "feasible",
      stoppedBy: isOptimal ? "proof" : proved.order && gap > 0 && share <= gap * (1 + OPTIMAL_GAP) ? "gap" : stoppedBy,
      value,
      ...(isLifted ? { lowerBound: value, upperBound: bound } : { lowerBound: bound }),
      gap: share,
      selected,
      costs,
      solution: solution as Solution,
      ...tail,
    };
  }

  function onBound(bound: number): void {
    proved.bound = Math.max(proved.bound, bound);
    report();
  }

  async function work(): Promise<void> {
    search = new PointSearch(await withSignsChecked(search.setting, norms, run), run, report);
    if (start) search.leader = search.pointAt(program.valuesIn(start));
    if (target === "any") return void (await search.minimize(ANY_POINT));
    if (!isNorm) return void (await search.minimize(aimOf(search, target), { gap, onBound }));
    if (target.kind === "leximax") proved.order = await settleRanks(search, { onBound });
    else {
      if (!isPolyhedral(target)) await search.minimize(normAim(search, sum), { gap: 0.5 });
      if (!search.isInfeasible) await search.minimize(aimOf(search, target), { gap, onBound });
    }
    if (search.leader && proved.order) await untilStopped(() => breakTies(search, target, gap));
  }

  await run.perform(work).catch((error) => {
    if (!(error instanceof Unbounded)) throw error;
    const what = isNorm ? `the ${target.spec} of the outcomes` : "the objective";
    throw new InputError(
      `the model is unbounded: ${what} can ${isLifted ? "rise" : "fall"} without end; add the bound or the row that is missing`,
    );
  });
  return resultOf("method");
}

function aimOf(search: PointSearch, target: Norm | "objective"): Aim {
  if (target === "objective") return objectiveAim(search.setting.problem);
  return normAim(search, target.kind === "leximax" ? max : target);
}

/** Also undoes what the slack of an integer program has let the continuous columns take. */
async function breakTies(search: PointSearch, norm: Norm, gap: number): Promise<void> {
  const { problem, least } = search.setting;
  const hasObjective = Array.prototype.some.call(problem.costs, (cost: number) => cost !== 0);
  const hasSlack = slackFor(search) > slackFor(search, true);
  const holdFor = (leader: Point, slack: number): Hold => {
    // A curved norm is held by the leader's own vector, as cuts would let a point slide along the curve.
    if (!isPolyhedral(norm)) return holdRanks(leader, least.length, slack);
    const [value, size] = normAim(search, norm).measure(leader);
    return (model) => model.holdNorm(norm, value + slack * size);
  };
  const lowerObjective = async (isPinned: boolean): Promise<void> => {
    const hold = holdFor(search.leader as Point, slackFor(search, isPinned));
    await search.minimize(objectiveAim(problem, hold), { gap, isPinned }).catch((error) => {
      // Any optimum will do where the objective has no least value among them.
      if (!(error instanceof Unbounded)) throw error;
    });
  };
  if (hasSlack && norm.kind === "leximax") await settleRanks(search, { isPinned: true });
  if (!hasObjective) return;
  const before = search.leader as Point;
  try {
    await lowerObjective(false);
    if (!hasSlack) return;
    if (norm.kind === "leximax") await settleRanks(search, { isPinned: true });
    else await search.minimize(normAim(search, norm), { isPinned: true });
    await lowerObjective(true);
  } finally {
    // Among large numbers, the slack lets integer columns move too.
    if (isWorse(search, norm, before)) search.leader = before;
  }
}

function isWorse(search: PointSearch, norm: Norm, other: Point): boolean {
  const leader = search.leader as Point;
  if (norm.kind !== "leximax") {
    const { measure } = normAim(search, norm);
    const [[own], [value, size]] = [measure(leader), measure(other)];
    return own > value + 1e-10 * size;
  }
  const noise = 1e-11 * other.sorted.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const rank = other.sorted.findIndex(
    (entry, at) => Math.abs(leader.sorted[at] - entry) > noise + 1e-10 * Math.abs(entry),
  );
  return leader.sorted[rank] > other.sorted[rank];
}
