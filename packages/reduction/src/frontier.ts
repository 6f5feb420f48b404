// The price of fairness: picks that no other beats in both the total and a norm. Each is the best under the norm
// within a budget for the total. The budgets halve the widest stretch of the curve that may still hide a pick.
import { InputError, type NormLike, sum, toNorm } from "@minnorm/norms";
import { checkOptions, RUN_OPTIONS, type RunOptions } from "./options.js";
import { type Problem, requireListed, requireProblem } from "./problem.js";
import type { Result, SolvedResult, Stats, StopReason } from "./result.js";
import { Attempts } from "./rules/attempts.js";
import { settleBests } from "./rules/bests.js";
import { explainConflict } from "./rules/conflict.js";
import { type Corner, TradeOff } from "./rules/trade-off.js";
import { Run } from "./run/run.js";
import { totalOf } from "./vector.js";

export interface FrontierOptions extends RunOptions {
  /** The most that are wanted. Default 10. */
  readonly points?: number;
}

export interface FrontierPoint<Solution = unknown> {
  readonly total: number;
  readonly value: number;
  /** No pick is as good in both the total and the norm, and better in one. */
  readonly proved: boolean;
  /** Of the norm, under a last rule that limits the total. */
  readonly result: SolvedResult<Solution>;
}

export interface FrontierResult<Solution = unknown> {
  readonly version: 1;
  readonly problem: string;
  readonly norm: string;
  /** `optimal` means that every point is proved, and that they include both ends of the curve. */
  readonly status: Result["status"];
  readonly stoppedBy: StopReason;
  /** From the best total to the best norm. */
  readonly points: readonly FrontierPoint<Solution>[];
  /** Proved: the curve has no other points. */
  readonly complete: boolean;
  readonly reason?: string;
  readonly witness?: Readonly<Record<string, unknown>>;
  readonly stats: Stats;
}

const DEFAULT_POINTS = 10;

/** Trades the total against a norm. The time limit is for the whole curve. */
export async function frontier<Solution>(
  problem: Problem<Solution>,
  given: NormLike,
  options: FrontierOptions = {},
): Promise<FrontierResult<Solution>> {
  requireProblem(problem);
  requireListed(problem, "a frontier");
  checkOptions(options, [...RUN_OPTIONS, "points"]);
  const { points: wanted = DEFAULT_POINTS } = options;
  const norm = toNorm(given);
  const { base, limits } = problem.rules ?? { base: problem, limits: [] };
  if (!(base.formulate ?? base.program))
    throw new InputError(`a frontier needs a linear model, which ${base.name} lacks; give the problem formulate`);
  const run = new Run(options);
  const attempts = new Attempts(run, base, options);
  const bests = await settleBests(attempts, limits);
  const tradeOff = new TradeOff(attempts, bests, norm);
  const cheapest =
    bests.failure ??
    (await attempts.aside(bests.limits, sum, 0.25, { starts: [...bests.searches.values()].slice(-1) }));
  const head = { version: 1, problem: problem.name, norm: norm.spec } as const;
  if (cheapest.value === null) {
    const why = cheapest.status === "infeasible" && (await explainConflict(attempts, bests.limits));
    const { status, stoppedBy } = cheapest;
    return { ...head, status, stoppedBy, points: [], complete: status === "infeasible", ...why, stats: run.stats };
  }

  const { corners, isComplete, hasEnds } = await traceCurve(tradeOff, cheapest, wanted, run);
  const points = corners.map(({ result, proved }) => ({
    total: totalOf(result),
    value: result.value,
    proved,
    result: result as SolvedResult<Solution>,
  }));
  const isProved = hasEnds && points.every(({ proved }) => proved);
  const isCutShort = !isComplete && points.length < wanted;
  const limit = run.clock.stoppedBy ?? (attempts.wasCutShort ? "time-limit" : "method");
  const stoppedBy = isProved && !isCutShort ? "proof" : run.clock.aborted ? "abort" : limit;
  return {
    ...head,
    status: isProved ? "optimal" : "feasible",
    stoppedBy,
    points,
    complete: isProved && isComplete,
    stats: run.stats,
  };
}

/** Between two neighbours. No budget up to `tried` has given anything better than `left`. */
interface Stretch {
  readonly left: Corner;
  readonly right: Corner;
  readonly tried: number;
  /** Its last search found nothing new. */
  readonly wasEmpty?: boolean;
}

async function traceCurve(
  tradeOff: TradeOff,
  cheapest: SolvedResult,
  wanted: number,
  { clock }: Run,
): Promise<{ corners: Corner[]; isComplete: boolean; hasEnds: boolean }> {
  const corners: Corner[] = [];
  // Most searches need far less than an even share, so one may take a few.
  const share = (): number => Math.min(0.5, 2 / (wanted - corners.length));
  const first = await tradeOff.cheapestCorner(cheapest, share());
  corners.push(first);
  const last = (await tradeOff.cornerWithin(Infinity, first, share())).corner ?? first;
  let isSure = tradeOff.isFairestProved;
  const hasEnds = isSure && cheapest.status === "optimal";
  const open: Stretch[] = [];
  if (last !== first) {
    corners.push(last);
    open.push({ left: first, right: last, tried: first.total });
  }
  const widthOf = ({ left, right, tried }: Stretch): number =>
    (right.total - tried) / (last.total - first.total) + ((left.value - right.value) / (first.value - last.value) || 0);
  while (open.length > 0 && !clock.expired()) {
    const [stretch] = open.sort((a, b) => widthOf(b) - widthOf(a));
    const { left, right, tried } = stretch;
    const highest = tradeOff.justBelow(right);
    if (highest > tried && corners.length >= wanted) break;
    open.shift();
    // Where large outcomes cancel, totals that count as equal may hide a good part of the curve.
    isSure &&= right.total - highest < 0.01 * Math.max(last.total - first.total, Math.abs(right.total));
    if (highest <= tried) continue;
    // Once half of a stretch has proved empty, one search settles the rest.
    const budget = stretch.wasEmpty ? highest : Math.min(highest, (tried + right.total) / 2);
    const { corner, isOptimal } = await tradeOff.cornerWithin(budget, left, share());
    isSure &&= isOptimal;
    if (corner) {
      corners.push(corner);
      open.push({ left, right: corner, tried });
    }
    open.push({ left: corner ?? left, right, tried: budget, wasEmpty: !corner });
  }
  const unbeaten = corners
    .sort((a, b) => a.total - b.total || tradeOff.compare(a.result, b.result))
    .filter((corner, at, all) => all.slice(0, at).every(({ result }) => tradeOff.compare(corner.result, result) < 0));
  return { corners: unbeaten, isComplete: isSure && open.length === 0, hasEnds };
}
