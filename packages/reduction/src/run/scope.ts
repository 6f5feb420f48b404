import type { MinSumOracle, OracleRequest, OrderAnswer } from "../oracle.js";
import { type Infeasibility, NO_POINT } from "../problem.js";
import { countOf } from "../vector.js";
import type { Candidate } from "./incumbent.js";
import { MaskedOracle } from "./masked-oracle.js";
import type { Search } from "./search.js";
import { ROUNDING } from "./tolerances.js";

export interface CallOptions {
  readonly effort?: OracleRequest["effort"];
  readonly cutoff?: number;
  readonly wantReducedCosts?: boolean;
  /** Some transformed costs are negative, as the problem allows. */
  readonly isSigned?: boolean;
  /** Asked of each subset that the oracle offers on the way. After a yes, its limits tell it to stop. */
  readonly endsCall?: (candidate: Candidate) => boolean;
}

export interface Call {
  /** On the transformed costs; `Infinity` if nothing is feasible. */
  readonly bound: number;
  readonly candidate?: Candidate;
  /** The candidate in the scope's numbering. */
  readonly selected?: ArrayLike<number>;
  /** Whether `bound` is the minimum itself. */
  readonly exact: boolean;
  /** Valid until the scope is next asked for them. */
  readonly reducedCosts?: Float64Array;
  readonly explain?: () => Infeasibility;
}

/** The elements still worth considering, numbered afresh, with an oracle for them. */
export class Scope {
  private reducedCosts: Float64Array | undefined;
  private knownCounts: Float64Array | undefined;
  private counted: Float64Array | undefined;

  /** By default, all elements. */
  constructor(
    readonly search: Search,
    public oracle: MinSumOracle,
    /** `Infinity` where the problem forbids the element. */
    readonly costs: Float64Array = search.objective.costs,
    /** The problem's number for each element; absent while they are the same. */
    readonly elements?: Int32Array,
    /** The caller writes each call's transformed costs here. */
    readonly transformed: Float64Array = new Float64Array(costs.length),
  ) {
    search.run.own(oracle);
  }

  /** The same elements and oracle, for another search. */
  within(search: Search): Scope {
    return new Scope(search, this.oracle, this.costs, this.elements, this.transformed);
  }

  get size(): number {
    return this.costs.length;
  }

  /** The people behind each element, where costs are counted. */
  get counts(): Float64Array | undefined {
    const { counts } = this.search.objective.problem;
    const { elements } = this;
    this.knownCounts ??= counts && this.costs.map((_, e) => countOf(counts, elements ? elements[e] : e));
    return this.knownCounts;
  }

  /** `transformed` as the oracle gets it: times the counts. */
  countedCosts(): Float64Array {
    const { transformed, counts } = this;
    if (!counts) return transformed;
    this.counted ??= new Float64Array(this.size);
    const { counted } = this;
    for (let e = 0; e < counts.length; e++)
      counted[e] = transformed[e] === Infinity ? Infinity : transformed[e] * counts[e];
    return counted;
  }

  /** One oracle call on `transformed`. Whatever it finds is offered to the search. */
  async minimize(options: CallOptions = {}): Promise<Call> {
    const { effort = "quick", cutoff = Infinity, wantReducedCosts, isSigned, endsCall } = options;
    const { search } = this;
    await search.checkpoint();
    const transformed = this.countedCosts();
    search.run.count("oracleCalls");
    if (wantReducedCosts) this.reducedCosts ??= new Float64Array(this.size);
    const reducedCosts = wantReducedCosts ? this.reducedCosts : undefined;
    const { clock } = search.run;
    let isEnded = false;
    const answer = await this.oracle.minimize(transformed, {
      effort,
      cutoff,
      reducedCosts,
      limits: endsCall
        ? {
            expired: () => isEnded || clock.expired(),
            secondsLeft: () => clock.secondsLeft(),
            pause: () => clock.pause(),
          }
        : clock,
      offer: (selected) => {
        const candidate = this.offer(selected);
        isEnded ||= endsCall?.(candidate) === true;
      },
    });
    if (answer.infeasible) {
      // An oracle knows nothing of rules, so it could not say why.
      const explain = (): Infeasibility => (search.objective.problem.rules ? NO_POINT : answer.explain());
      return { bound: Infinity, exact: true, explain };
    }

    const { selected, lowerBound } = answer;
    let total = selected ? 0 : Infinity;
    for (let i = 0; selected && i < selected.length; i++) total += transformed[selected[i]];
    if ((selected && !(total < Infinity)) || !(lowerBound <= total + 1e-6 * Math.abs(total))) {
      throw new Error(
        `the oracle of ${search.objective.problem.name} is wrong: its bound is ${lowerBound}, and its subset costs ${total}`,
      );
    }
    return {
      bound: Math.max(isSigned ? -Infinity : 0, Math.min(lowerBound, total)),
      candidate: selected && this.offer(selected),
      selected,
      exact: selected !== undefined && lowerBound >= total * (1 - ROUNDING / 2),
      reducedCosts: answer.hasReducedCosts ? reducedCosts : undefined,
    };
  }

  /** The oracle's own search for `max` or `leximax`, from the leader, if it has one that fits. */
  async minimizeInOrder(onlyLargest: boolean): Promise<OrderAnswer | undefined> {
    const { search, oracle } = this;
    if (!oracle.minimizeInOrder || this.elements || search.objective.counting) return undefined;
    await search.checkpoint();
    search.run.count("oracleCalls");
    const start = search.leader.selected;
    const answer = await oracle.minimizeInOrder(this.costs, { start, onlyLargest, limits: search.run.clock });
    this.offer(answer.selected);
    return answer;
  }

  /** A quick call, and then an exact one if that settled nothing. */
  async minimizeExactly(cutoff = Infinity): Promise<Call> {
    const quick = await this.minimize({ cutoff });
    return quick.exact || quick.bound >= cutoff ? quick : this.minimize({ effort: "exact", cutoff });
  }

  /** Sets `transformed` to the part of each cost above `threshold`. */
  costAbove(threshold: number): void {
    const { costs, transformed } = this;
    if (threshold === 0 && this.search.objective.lowest === 0) transformed.set(costs);
    else for (let e = 0; e < costs.length; e++) transformed[e] = Math.max(0, costs[e] - threshold);
  }

  /** The elements whose `keys` are at most `limit`. Returns this scope unless at most `share` of them remain. */
  keepUpTo(keys: Float64Array, limit: number, share = 1): Scope {
    let count = 0;
    for (let e = 0; e < keys.length; e++) count += +(keys[e] <= limit);
    if (count === this.size || count > share * this.size) return this;
    const kept = new Int32Array(count);
    for (let e = 0, place = 0; place < count; e++) if (keys[e] <= limit) kept[place++] = e;
    return this.restrict(kept);
  }

  restrict(kept: Int32Array): Scope {
    const costs = new Float64Array(kept.length);
    for (let place = 0; place < kept.length; place++) costs[place] = this.costs[kept[place]];
    const { elements } = this;
    const oracle = this.oracle.restrict?.(kept) ?? new MaskedOracle(this.oracle, this.size, kept);
    return new Scope(this.search, oracle, costs, elements ? kept.map((e) => elements[e]) : kept);
  }

  private offer(selected: ArrayLike<number>): Candidate {
    const numbers = new Int32Array(selected);
    const { elements } = this;
    for (let i = 0; elements && i < numbers.length; i++) numbers[i] = elements[numbers[i]];
    return this.search.offer(numbers);
  }
}
