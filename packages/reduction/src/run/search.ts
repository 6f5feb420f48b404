import type { Backend } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { compareLeximax } from "@minnorm/norms";
import type { Infeasibility } from "../problem.js";
import type { Clock } from "./clock.js";
import { dot, type Objective } from "./objective.js";

/** A bound this close to a value, relatively, differs from it only by rounding. */
export const ROUNDING = 1e-12;

/** Unwinds an algorithm when the run is over. What it has proved is already in the `Search`. */
export class Stopped extends Error {}

/** A feasible subset. */
export interface Candidate {
  readonly selected: Int32Array;
  /** Its costs, largest first. */
  readonly sorted: Float64Array;
  readonly value: number;
  readonly total: number;
  /** The guess under which a budget method found it. */
  readonly thresholds?: readonly number[];
}

/** An ordered norm that never exceeds the real one, so that its bounds hold for both. */
interface Minorant {
  readonly weights: Float64Array;
  leader: Candidate;
  value: number;
}

interface Disposable {
  dispose?(): void;
}

/** The state of one run: the best solution, the best bound, and when to stop. In the units of its `Objective`. */
export class Search {
  best: Candidate | undefined;
  /** Proved: no feasible subset has a lower value. */
  bound: number;
  infeasibility: Infeasibility | undefined;
  /** The run goes on when bound and value meet, to choose among the optima. */
  breakingTies: boolean;
  /** False for leximax until the whole order is proved, not only the largest cost. */
  orderProved: boolean;
  oracleCalls = 0;
  lpSolves = 0;
  budgetCalls = 0;
  /** Factors that the method's theorem gives, each to be reported only if the bound bears it out. */
  readonly claims: Set<number> = new Set();
  /** Under a bi-criteria method: the subsets that count besides the feasible ones. */
  accepts: ((selected: readonly number[]) => boolean) | undefined;
  onImprovement: (() => void) | undefined;
  onCandidate: ((candidate: Candidate) => void) | undefined;
  private readonly resources: Set<Disposable> = new Set();
  private minorant: Minorant | undefined;
  private lowestCost: number;
  private readonly totalWeight: number;
  private readonly firstWeight: number;

  constructor(
    readonly objective: Objective,
    readonly clock: Clock,
    readonly targetGap: number,
    readonly backend: Backend = highs,
  ) {
    const weights = objective.weights(objective.lowest < 0 ? (objective.problem.solutionSize ?? 0) : 0);
    this.totalWeight = weights.reduce((a, b) => a + b, 0);
    this.firstWeight = weights[0] ?? 0;
    this.lowestCost = objective.lowest;
    this.bound = this.lowestCost * this.totalWeight;
    this.breakingTies = objective.norm.kind === "leximax";
    this.orderProved = !this.breakingTies;
  }

  /** Transformed costs are measured from here: 0, unless costs are negative. */
  get floor(): number {
    return this.lowestCost;
  }

  /** The caller has proved that no cost below `floor` is ever counted by the norm. */
  raiseFloor(floor: number): void {
    this.lowestCost = floor;
  }

  /** How far a bound may be off because it is a positive total plus a negative offset. */
  get noise(): number {
    return Math.max(0, -this.lowestCost) * this.totalWeight * 2 ** -47;
  }

  /** The best solution under the norm now being searched: the real one, or its minorant. */
  get leader(): Candidate {
    const leader = this.minorant?.leader ?? this.best;
    if (!leader) throw new Stopped();
    return leader;
  }

  /** The leader's value. Only solutions below it are of interest. */
  get ceiling(): number {
    return this.minorant?.value ?? this.best?.value ?? Infinity;
  }

  /** The bound that would be enough for the user. */
  get cutoff(): number {
    const { ceiling } = this;
    if (ceiling === Infinity) return ceiling;
    return ceiling - Math.max(this.targetGap * Math.abs(ceiling) - this.noise, this.step / 2 || -this.noise);
  }

  get gap(): number {
    if (!this.best) return Infinity;
    const { value } = this.best;
    if (this.bound >= value) return 0;
    return value === 0 ? 1 : Math.min(Number.MAX_VALUE, (value - this.bound) / Math.abs(value));
  }

  /** The least bound which shows that nothing beats the leader. */
  get closingBound(): number {
    const { ceiling, step } = this;
    return step > 0 ? ceiling - step + this.stepMargin : this.roundedCeiling;
  }

  closes(bound: number): boolean {
    // The first test spares a pass over the costs in search of their step.
    return bound >= this.roundedCeiling || bound >= this.closingBound;
  }

  /** `bound` need only hold for the solutions that beat the leader. */
  raiseBound(bound: number): void {
    let proved = this.ceiling;
    if (!this.closes(bound)) {
      const { step } = this;
      proved = Math.max(bound - this.noise, step > 0 ? Math.ceil((bound - this.stepMargin) / step) * step : -Infinity);
    }
    if (!(proved > this.bound) || proved === Infinity) return;
    this.bound = proved;
    this.onImprovement?.();
  }

  /** The ceiling, less what may be put down to rounding. */
  private get roundedCeiling(): number {
    const { ceiling, noise } = this;
    if (ceiling === Infinity) return ceiling;
    const resolution = Math.max(Math.abs(ceiling), this.objective.grain * this.firstWeight);
    const negligible = noise <= 100 * ROUNDING * resolution;
    return negligible ? ceiling - Math.max(ROUNDING * Math.abs(ceiling), noise) : ceiling + noise;
  }

  /** The step between possible values, where it is wide enough to round bounds up to; otherwise 0. */
  private get step(): number {
    if (this.minorant) return 0;
    const { step } = this.objective;
    return step > 4 * this.stepMargin ? step : 0;
  }

  /** More than any bound is off by, even a solver's. */
  private get stepMargin(): number {
    return 1e-8 * Math.abs(this.ceiling) + 2 ** 20 * this.noise + 1e-6 * this.objective.step;
  }

  /** Records a feasible subset, which becomes the search's own. Equal values go to the lower total. */
  offer(selected: Int32Array, thresholds?: readonly number[]): Candidate {
    const { costs, norm } = this.objective;
    const sorted = new Float64Array(selected.length);
    for (let i = 0; i < selected.length; i++) sorted[i] = costs[selected[i]];
    sorted.sort().reverse();
    if (!Number.isFinite(sorted[0] ?? 0)) throw new Error(`${this.objective.problem.name} chose a forbidden element`);
    let total = 0;
    for (let rank = sorted.length - 1; rank >= 0; rank--) total += sorted[rank];
    const candidate: Candidate = { selected, sorted, value: this.objective.value(sorted), total, thresholds };

    const { best, minorant } = this;
    if (minorant && dot(minorant.weights, sorted) < minorant.value) this.aimAt(minorant.weights, candidate);
    this.onCandidate?.(candidate);
    const order = !best
      ? -1
      : norm.kind === "leximax"
        ? compareLeximax(sorted, best.sorted)
        : candidate.value - best.value || total - best.total;
    if (order < 0) {
      this.best = candidate;
      this.onImprovement?.();
    }
    return candidate;
  }

  /** Searches under the ordered norm with these weights, which must never exceed the real norm. */
  aimAt(weights: Float64Array, leader: Candidate): void {
    this.minorant = { weights, leader, value: dot(weights, leader.sorted) };
  }

  aimAtNorm(): void {
    this.minorant = undefined;
  }

  /** Has `resource` disposed of when the run ends. */
  own<Resource extends Disposable>(resource: Resource): Resource {
    if (resource.dispose) this.resources.add(resource);
    return resource;
  }

  release(resource: Disposable): void {
    if (this.resources.delete(resource)) resource.dispose?.();
  }

  /** Runs `work` until it ends or the run is over, and then frees what it has used. */
  async run(work: () => Promise<void>): Promise<void> {
    try {
      await untilStopped(work);
    } finally {
      for (const resource of this.resources) resource.dispose?.();
      this.resources.clear();
    }
  }

  /** Throws `Stopped` if the run is over. */
  async checkpoint(): Promise<void> {
    await this.clock.pause();
    if (this.gap <= this.targetGap && !this.breakingTies) throw new Stopped();
    // The first call goes ahead whatever the time: on a small input it gives an answer at no cost.
    const hasBegun = this.oracleCalls + this.lpSolves + this.budgetCalls > 0;
    if ((hasBegun || this.clock.aborted) && this.clock.expired()) throw new Stopped();
  }
}

/** Runs `work` until it ends or the run is over. */
export async function untilStopped(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
}
