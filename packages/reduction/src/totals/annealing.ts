// Simulated annealing on the problem's own walk. The energy is a weighted sum of the totals, which keeps a solution
// efficient, plus a growing share of a penalty, which makes it fair. The temperature follows a falling rate of uphill
// steps, so it needs no knowledge of the costs.
import type { Candidate } from "../run/incumbent.js";
import { Annealer } from "./annealer.js";
import type { Core } from "./core.js";
import type { Penalty } from "./penalty.js";

export interface Schedule {
  /** It ends after whichever comes first. */
  readonly steps: number;
  readonly seconds: number;
  /** By owner, at most 1. */
  readonly weights: Float64Array;
  /** At the start and at the end: the share of uphill steps that are taken, and the penalty's share of the energy. */
  readonly uphillRate: readonly [number, number];
  readonly penaltyShare: readonly [number, number];
  /** Asked again after each round, with the sorted totals of the moment. */
  penalty(current: Float64Array): Penalty;
  isDone(): boolean;
}

const MAX_STEPS_A_ROUND = 20_000;
const MIN_ROUNDS = 60;

const between = ([first, last]: readonly [number, number], progress: number): number =>
  first * (last / first) ** progress;

/** Starts from the leader, which the core must hold, and offers what it finds. Returns where it ended. */
export async function anneal(core: Core, random: () => number, schedule: Schedule): Promise<Candidate> {
  const { search } = core;
  const { clock } = search.run;
  const state = new Annealer(core, schedule.weights, schedule.penalty(search.leader.sorted), random);
  const steps = Math.ceil(
    Math.min(Math.max(MAX_STEPS_A_ROUND, 6 * search.leader.selected.length), schedule.steps / MIN_ROUNDS),
  );
  const start = clock.seconds();
  let temperature = 0;
  for (let round = 0, progress = 0; progress < 1 && !schedule.isDone(); round++) {
    await search.checkpoint();
    const rate = between(schedule.uphillRate, progress);
    const { uphill, taken, leastRise } = state.run(steps, temperature, between(schedule.penaltyShare, progress));
    // Where few steps are expected, the count says little, and the temperature moves little.
    const error = Math.log((rate * uphill + 3) / (taken + 3));
    temperature = temperature * Math.exp(0.3 * error) || leastRise;
    progress = Math.max(((round + 1) * steps) / schedule.steps, (clock.seconds() - start) / schedule.seconds);
    const record = state.takeRecord();
    if (record) core.offer(record);
    state.setPenalty(schedule.penalty(state.sorted), search.leader.sorted);
  }
  return core.offer(state.current);
}
