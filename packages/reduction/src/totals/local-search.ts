// Better picks for one goal: runs of annealing, and then exchanges by the oracle. No one setting of the annealer suits
// both many small jobs and a few large ones, so each run draws its own, near any that has just improved the leader.
import type { Candidate } from "../run/incumbent.js";
import type { Scope } from "../run/scope.js";
import { Annealer } from "./annealer.js";
import { anneal } from "./annealing.js";
import { Core } from "./core.js";
import type { Goal } from "./goal.js";
import { hingesAt, Penalty, penaltyFor } from "./penalty.js";
import { Ranking } from "./ranking.js";
import { reassign } from "./reassignment.js";
import { callWeighted } from "./weighted-calls.js";

interface Setting {
  /** Of the core; see `Ranking`. */
  readonly breadth: number;
  /** See `penaltyFor`. */
  readonly reach: number;
  /** At the start: the rate of uphill steps, and the penalty's weight beside the weighted sum. */
  readonly uphillRate: number;
  readonly penaltyWeight: number;
  /** The same at the end. */
  readonly lastPenaltyWeight: number;
}

/** Weights for the owners as they were `given`, the same scaled for the energy, and the elements that they favour. */
interface Guide {
  readonly given: Float64Array;
  readonly weights: Float64Array;
  readonly ranking: Ranking;
}

const RANGES: Readonly<Record<keyof Setting, readonly [number, number]>> = {
  breadth: [2, 30],
  reach: [0.05, 1],
  uphillRate: [0.005, 0.1],
  penaltyWeight: [0.03, 4],
  lastPenaltyWeight: [8, 100],
};
const FIRST: Setting = { breadth: 4, reach: 0.15, uphillRate: 0.015, penaltyWeight: 1, lastPenaltyWeight: 30 };
const COOLING = 40;
/** For an effort of 1, and each element of a solution. */
const STEPS = 100;
const CALLS_A_RUN = 4;
const MAX_CALLS = 60;
const ELITE_SIZE = 6;
/** With up to this many elements an owner, exchanging one of them is a large step. */
const FEW_ELEMENTS = 5;

export class LocalSearch {
  /** The best ends of runs. A solver can often combine them into a better one. */
  elite: Candidate[] = [];
  private guide: Guide | undefined;
  private lastGood: Setting = FIRST;
  private hasImproved = true;

  constructor(
    private readonly goal: Goal,
    private readonly whole: Scope,
    private readonly random: () => number,
  ) {}

  /** Anneals on the elements that these weights for the owners favour. */
  async improve(given: Float64Array, runs: number, effort: number): Promise<void> {
    const { goal, whole, random } = this;
    const { search } = goal;
    if (goal.isClosed) return;
    // The weights sum to those of the norm, in units of its first, as the penalty's slopes do.
    const limits = goal.weightsAt(search.leader.sorted);
    const meanSlope = limits.reduce((a, b) => a + b) / limits[0] / limits.length;
    if (this.guide?.given !== given) {
      const mean = given.reduce((a, b) => a + b) / given.length || 1;
      // An owner with no weight at all would be offered elements at random.
      const weights = given.map((weight) => meanSlope * (weight / mean + 0.01));
      const call = await callWeighted(whole, weights, goal.largestTotal, { wantReducedCosts: true });
      this.guide = { given, weights, ranking: new Ranking(whole, call, RANGES.breadth[1], random) };
    }
    const { createWalk } = search.objective.problem;
    for (let run = 0; createWalk && run < runs && !goal.isClosed; run++) {
      const setting = this.nextSetting();
      const decay = random();
      const { leader } = search;
      const ended = await anneal(new Core(search, this.guide.ranking.mixed(setting.breadth)), random, {
        steps: effort * STEPS * leader.selected.length,
        seconds: 0.9 * search.run.clock.secondsLeft(),
        weights: this.guide.weights,
        uphillRate: [setting.uphillRate, setting.uphillRate / COOLING],
        penaltyShare: [
          Math.min(0.9, setting.penaltyWeight * meanSlope),
          Math.min(0.999, setting.lastPenaltyWeight * meanSlope),
        ],
        penalty: (current) => penaltyFor(goal, current, setting.reach, decay),
        isDone: () => goal.isClosed,
      });
      this.hasImproved = search.leader !== leader;
      if (this.hasImproved) this.lastGood = setting;
      this.elite = [...this.elite, ended]
        .sort((a, b) => goal.value(a.sorted) - goal.value(b.sorted))
        .slice(0, ELITE_SIZE);
    }
    const { selected, sorted } = search.leader;
    if (createWalk && selected.length > FEW_ELEMENTS * sorted.length) return;
    await this.reassign(this.guide, Math.min(MAX_CALLS, runs * effort * CALLS_A_RUN));
  }

  private async reassign({ weights, ranking }: Guide, calls: number): Promise<void> {
    const { goal, whole, random } = this;
    const scope = whole.restrict(ranking.mixed(FIRST.breadth));
    let current: Candidate | undefined = goal.search.leader;
    for (let call = 0; current && call < calls && !goal.isClosed; call++) {
      const penalty = penaltyFor(goal, current.sorted, random() * (1 - call / calls), random());
      current = await reassign(scope, current, { penalty, weights, random });
    }
  }

  /** Near the last good one after a success, and often otherwise; or else anywhere in the ranges. */
  private nextSetting(): Setting {
    const { random, lastGood } = this;
    const isNear = this.hasImproved || random() < 0.3;
    const setting = { ...lastGood };
    for (const key of Object.keys(RANGES) as (keyof Setting)[]) {
      const [least, most] = RANGES[key];
      const near = lastGood[key] * 2 ** (2 * random() - 1);
      setting[key] = isNear ? Math.min(most, Math.max(least, near)) : least * (most / least) ** random();
    }
    return setting;
  }
}

/** An ordered norm leaves the totals that it does not count arbitrary. Lowers their sum, by downhill steps alone. */
export async function lowerUncountedTotals(whole: Scope, weights: Float64Array, random: () => number): Promise<void> {
  const { search } = whole;
  const { problem, lowest } = search.objective;
  if (!problem.createWalk) return;
  const even = weights.map(() => 1);
  const call = await callWeighted(whole, even, Infinity, { wantReducedCosts: true });
  const core = new Core(search, new Ranking(whole, call, FIRST.breadth, random).best());
  const annealer = new Annealer(core, even, new Penalty(hingesAt(weights, search.leader.sorted, lowest)), random);
  for (let round = 0; round < 30; round++) {
    await search.checkpoint();
    annealer.run(Math.min(200_000, 10 * core.ownerOf.length), 0, 1 - 1e-9);
    const record = annealer.takeRecord();
    if (!record) return;
    core.offer(record);
  }
}
