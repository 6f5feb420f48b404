import { max, type Norm, supportingWeights } from "@minnorm/norms";
import { dearestUsefulCost } from "../milp/norm-milp.js";
import type { Candidate } from "../run/incumbent.js";
import { dot } from "../run/objective.js";
import { OPTIMAL_GAP } from "../run/report.js";
import type { Search } from "../run/search.js";
import { Tolerances } from "../run/tolerances.js";

/** The sum of the totals' parts above a level. */
export interface Excess {
  readonly kind: "excess";
  readonly level: number;
}

/** A step of leximax after its first. */
export interface Stage {
  readonly aim: Norm | Excess;
  /** Only solutions with no more excess than this above each level count. The leader is always one. */
  readonly kept: readonly { readonly level: number; readonly excess: number }[];
}

export function excessAbove(level: number, totals: Float64Array): number {
  return totals.reduce((sum, total) => sum + Math.max(0, total - level), 0);
}

/** What is being minimised, and its bound: the run's own norm, or a stage of leximax. */
export class Goal {
  readonly aim: Norm | Excess;
  readonly kept: Stage["kept"];
  readonly isStage: boolean;
  private readonly tolerances: Tolerances;
  private readonly weights: Float64Array | undefined;
  private stageBound = -Infinity;
  private valued: { readonly leader?: Candidate; readonly value: number } = { value: Infinity };

  constructor(
    readonly search: Search,
    stage?: Stage,
  ) {
    const { objective } = search;
    const isLeximax = objective.norm.kind === "leximax";
    this.aim = stage?.aim ?? (isLeximax ? max : objective.norm);
    this.kept = stage?.kept ?? [];
    this.isStage = stage !== undefined;
    this.tolerances = isLeximax ? new Tolerances(objective, 0) : search.tolerances;
    this.weights = this.aim.kind === "ordered" ? this.aim.weights(objective.length ?? 0) : undefined;
  }

  /** Of totals sorted from the largest. */
  value(sorted: Float64Array): number {
    const { aim, weights } = this;
    if (aim.kind === "excess") return excessAbove(aim.level, sorted);
    return weights ? dot(weights, sorted) : aim.value(sorted);
  }

  /** An ordered norm that touches the aim at these totals. Unless the aim is an excess, it never exceeds it. */
  weightsAt(sorted: Float64Array): Float64Array {
    const { aim, weights } = this;
    if (aim.kind === "excess") return sorted.map((total, rank) => +(total > aim.level || rank === 0));
    return weights ?? supportingWeights(aim, sorted);
  }

  /** The leader's value. */
  get ceiling(): number {
    const { leader } = this.search;
    if (!this.isStage) return leader.value;
    if (this.valued.leader !== leader) this.valued = { leader, value: this.value(leader.sorted) };
    return this.valued.value;
  }

  get bound(): number {
    return this.isStage ? this.stageBound : this.search.incumbent.findings.bound;
  }

  /** Solutions from this value up are of no interest. */
  get cutoff(): number {
    const { tolerances, ceiling } = this;
    return Math.min(tolerances.cutoff(ceiling), ceiling - (OPTIMAL_GAP / 2) * Math.abs(ceiling));
  }

  /** No total is above this in a solution that is as good as the leader. */
  get largestTotal(): number {
    const { search } = this;
    if (search.objective.norm.kind !== "leximax") return dearestUsefulCost(search);
    return search.ceiling + 1e-12 * Math.abs(search.ceiling) + search.tolerances.noise;
  }

  get isClosed(): boolean {
    const { ceiling } = this;
    const size = Math.max(Math.abs(ceiling), this.isStage ? this.search.objective.grain : 0);
    return this.bound >= ceiling - 0.99 * OPTIMAL_GAP * size;
  }

  /** What a bound on the solutions that beat the leader proves of them all. */
  provedBy(bound: number): number {
    const { ceiling, weights } = this;
    const { ranges, grain } = this.search.objective;
    // No relative gap closes at 0. But if no cost is positive, a total below 0 is below it by a whole cost.
    const leastWeight = ceiling === 0 && ranges?.most.every((most) => most <= 0) && weights?.findLast((w) => w > 0);
    return leastWeight && bound > (-grain * leastWeight) / 2 ? 0 : this.tolerances.provedBy(bound, ceiling);
  }

  raiseBound(bound: number): void {
    if (!this.isStage) this.search.incumbent.proveBound(this.provedBy(bound));
    else if (this.provedBy(bound) > this.stageBound) this.stageBound = this.provedBy(bound);
  }
}
