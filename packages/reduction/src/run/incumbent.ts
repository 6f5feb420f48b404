import type { Infeasibility } from "../problem.js";
import { type Vector, worstFirst } from "../vector.js";
import type { Objective } from "./objective.js";

/** A feasible subset. */
export interface Candidate extends Vector {
  readonly selected: Int32Array;
  readonly value: number;
  readonly total: number;
  /** The guess under which a budget method found it. */
  readonly thresholds?: readonly number[];
}

export interface Listeners {
  /** The best solution or the bound has improved. */
  readonly onImprovement?: () => void;
  readonly onCandidate?: (candidate: Candidate) => void;
}

interface Findings {
  best?: Candidate;
  /** No feasible subset has a lower value. */
  bound: number;
  /** False for leximax until the whole order is proved, not only the largest cost. */
  orderProved: boolean;
  infeasibility?: Infeasibility;
  /** Factors that the method's theorem gives, each to be reported only if the bound bears it out. */
  factors: readonly number[];
  /** Under a bi-criteria method: the subsets that count besides the feasible ones. */
  accepts?: (selected: readonly number[]) => boolean;
}

/** The best solution of a run, and all that has been proved of it. In the units of its `Objective`. */
export class Incumbent {
  private readonly known: Findings;

  constructor(
    readonly objective: Objective,
    private readonly listeners: Listeners = {},
  ) {
    const bound = objective.lowest * objective.totalSignedWeight;
    this.known = { bound, orderProved: objective.norm.kind !== "leximax", factors: [] };
  }

  get findings(): Readonly<Findings> {
    return this.known;
  }

  get gap(): number {
    const { best, bound } = this.known;
    if (!best) return Infinity;
    if (bound >= best.value) return 0;
    return best.value === 0 ? 1 : Math.min(Number.MAX_VALUE, (best.value - bound) / Math.abs(best.value));
  }

  /** Records a feasible subset, and keeps the array. Equal values go to the lower total. */
  offer(selected: Int32Array, thresholds?: readonly number[]): Candidate {
    const { problem, costs, norm } = this.objective;
    const { sorted, counts } = worstFirst(problem, costs, selected);
    if (!Number.isFinite(sorted[0] ?? 0)) throw new Error(`${problem.name} chose a forbidden element`);
    let total = 0;
    for (let rank = sorted.length - 1; rank >= 0; rank--) total += counts ? counts[rank] * sorted[rank] : sorted[rank];
    const candidate: Candidate = {
      selected,
      sorted,
      counts,
      value: this.objective.value(sorted, counts),
      total,
      thresholds,
    };

    this.listeners.onCandidate?.(candidate);
    const { best } = this.known;
    const order = !best
      ? -1
      : norm.kind === "leximax"
        ? this.objective.compareInOrder(candidate, best)
        : candidate.value - best.value || total - best.total;
    if (order < 0) {
      this.known.best = candidate;
      this.listeners.onImprovement?.();
    }
    return candidate;
  }

  proveBound(bound: number): void {
    if (!(bound > this.known.bound) || bound === Infinity) return;
    this.known.bound = bound;
    this.listeners.onImprovement?.();
  }

  proveOrder(): void {
    this.known.orderProved = true;
  }

  proveInfeasible(infeasibility: Infeasibility): void {
    this.known.infeasibility = infeasibility;
  }

  claimFactor(factor: number): void {
    this.known.factors = [...this.known.factors, factor];
  }

  acceptAlso(accepts: (selected: readonly number[]) => boolean): void {
    this.known.accepts = accepts;
  }
}
