import { checkNorm, compareCounted, compareLeximax, countedValue, InputError, type Norm } from "@minnorm/norms";
import { CostGrid } from "../algorithms/cost-grid.js";
import type { ElementPlace, Problem } from "../problem.js";
import { type Vector, vectorLength } from "../vector.js";
import { Counting, type TopForm, topFormOf } from "./counting.js";
import { type TotalRanges, totalRanges } from "./total-ranges.js";

/** Above this, totals could overflow, so all costs are scaled down by an exact power of two. */
const HUGE = 2 ** 900;
const SHRINK = 2 ** -200;
/** Below this, doubles lose digits. */
const TINY = 2 ** -1000;
/** A norm may rate a single cost at most this many times larger, or smaller, than it is. */
const MAX_WEIGHT = 1e20;
const TOTALS_ROUNDING = 1e-13;

/** A problem's costs under a norm, turned into a minimisation that cannot overflow. */
export class Objective {
  /** The problem's costs times `scale`. Negative ones remain: shifting them could round distinct costs together. */
  readonly costs: Float64Array;
  /** Negative when maximising. */
  readonly scale: number;
  /** The least of 0, the costs, and the totals that owners can have. */
  readonly lowest: number;
  /** The least magnitude of a cost other than 0. */
  readonly grain: number;
  /** The length of every solution's vector, if that is one number. */
  readonly length: number | undefined;
  /** Where some cost is negative, the norm is ordered and these are its weights. */
  readonly signedWeights: Float64Array | undefined;
  /** Their sum, or 0. */
  readonly totalSignedWeight: number;
  /** Only where the norm is of totals. */
  readonly ranges: TotalRanges | undefined;
  /** Only where the costs are counted. */
  readonly counting: Counting | undefined;
  private knownCostStep: number | undefined;
  private knownStep: number | undefined;

  constructor(
    readonly problem: Problem,
    readonly norm: Norm,
  ) {
    this.counting = problem.counts && new Counting(problem, problem.counts);
    checkFit(problem, norm);
    const { isUnlisted } = problem;
    const given =
      problem.costs instanceof Float64Array || isUnlisted
        ? (problem.costs as Float64Array)
        : Float64Array.from(problem.costs);
    let least = 0;
    let most = 0;
    let grain = Infinity;
    for (let element = 0, end = isUnlisted ? 0 : given.length; element < end; element++) {
      const cost = given[element];
      // Most costs lie within what has been seen.
      if ((cost <= most && cost >= grain) || cost === Infinity || cost === 0) continue;
      if (!(cost > 0)) checkNegative(problem, norm, element);
      if (cost < least) least = cost;
      if (cost > most) most = cost;
      if (Math.abs(cost) < grain) grain = Math.abs(cost);
    }
    // Under `linear`, the weights sum to the square of the people.
    const reach = Math.max(most, -least) * Math.max(1, this.counting?.most ?? 1) ** 2;
    const shrink = reach > HUGE ? SHRINK : 1;
    if ((shrink < 1 && problem.owners) || (this.counting && most * shrink * this.counting.most ** 2 > 2 ** 1000)) {
      throw new InputError(
        `the costs reach ${Math.max(most, -least)}, too large to add up; divide all by a common factor`,
      );
    }
    if (shrink < 1 && grain * shrink < TINY) {
      throw new InputError(
        `the costs run from ${grain} to ${Math.max(most, -least)}, too wide for double precision; ` +
          "round the smallest to 0, or remove the largest",
      );
    }
    const scale = problem.maximize ? -shrink : shrink;
    this.scale = scale;
    const borne = this.counting && !isUnlisted ? this.counting.borne(given) : given;
    this.costs = scale === 1 ? borne : borne.map((cost) => (cost === Infinity ? cost : cost * scale + 0));
    this.ranges = problem.owners && totalRanges(problem, problem.owners, this.costs);
    const leastCost = (problem.maximize ? most : least) * scale + 0;
    this.lowest = this.ranges?.least.reduce((a, b) => Math.min(a, b), leastCost) ?? leastCost;
    this.grain = grain * shrink;
    this.length = vectorLength(problem);
    if (this.lowest < 0) this.signedWeights = this.weights(this.length ?? 0);
    this.totalSignedWeight = this.signedWeights?.reduce((a, b) => a + b, 0) ?? 0;
  }

  /** For an ordered norm or leximax, whose value is that of `max`. */
  weights(size: number): Float64Array {
    return this.norm.kind === "ordered" ? this.norm.weights(size) : new Float64Array(size).fill(1, 0, 1);
  }

  /** For counted costs, and for a vector of one length. */
  get topForm(): TopForm | undefined {
    const range = this.counting ?? (this.length ? { least: 1, most: this.length } : undefined);
    return range && topFormOf(this.norm, range);
  }

  /** The least norm that one cost of 1 can have. */
  get single(): number {
    return singleOf(this.problem, this.norm, this.counting?.least);
  }

  /** Of costs sorted from the largest. */
  value(sorted: Float64Array, counts?: Float64Array): number {
    if (counts) return countedValue(this.norm, { costs: sorted, counts }, this.length);
    if (this.signedWeights) return dot(this.signedWeights, sorted);
    // A bi-criteria pick may be short, and a norm such as `linear` must still see the full size.
    const missing = (this.length ?? 0) - sorted.length;
    const value = this.norm.value(missing > 0 ? [...sorted, ...new Float64Array(missing)] : sorted);
    // A value that has rounded to 0 would pass for optimal.
    if (value < TINY && sorted[0] > 0) {
      throw new InputError(`the ${this.norm.spec} of these costs underflows; multiply all costs by a common factor`);
    }
    return value;
  }

  /** Every cost is a multiple of this, up to rounding; 0 if there is no such step. */
  get costStep(): number {
    this.knownCostStep ??= new CostGrid(this.lowest < 0 ? this.costs.map(Math.abs) : this.costs).step;
    return this.knownCostStep;
  }

  /** The same for every subset's value. Leximax on single costs has no use for one. */
  get step(): number {
    if (this.knownStep === undefined) {
      const { kind } = this.norm;
      const hasStep = (kind === "ordered" || (kind === "leximax" && this.ranges)) && !this.problem.isUnlisted;
      const costStep = hasStep ? this.costStep : 0;
      this.knownStep = costStep && costStep * this.weightStep();
    }
    return this.knownStep;
  }

  /** Negative if leximax prefers the first of two sorted vectors. Totals that differ only by rounding are equal. */
  compareInOrder({ sorted: first, counts: own }: Vector, { sorted: second, counts: other }: Vector): number {
    if (own && other) return compareCounted({ costs: first, counts: own }, { costs: second, counts: other });
    if (!this.ranges) return compareLeximax(first, second);
    const rank = first.findIndex((total, at) => !this.areEqualTotals(total, second[at]));
    return rank < 0 ? 0 : first[rank] - second[rank];
  }

  areEqualTotals(first: number, second: number): boolean {
    return Math.abs(first - second) <= TOTALS_ROUNDING * Math.max(Math.abs(first), Math.abs(second), this.grain);
  }

  toUserUnits(value: number): number {
    // Adding 0 turns -0 into 0.
    return value / this.scale + 0;
  }

  private weightStep(): number {
    const { counting, topForm } = this;
    if (!counting) return new CostGrid(this.weights(this.length ?? this.costs.length)).step;
    return counting.areWhole && topForm && Number.isInteger(topForm.count) ? topForm.factor : 0;
  }
}

function singleOf(problem: Problem, norm: Norm, count = 1): number {
  const size = vectorLength(problem);
  if (problem.counts) return countedValue(norm, { costs: [1], counts: [count] }, size) || 1;
  return norm.value(new Float64Array(size || 1).fill(1, 0, 1)) || 1;
}

export function dot(weights: Float64Array, sorted: Float64Array): number {
  let total = 0;
  const length = Math.min(weights.length, sorted.length);
  for (let rank = 0; rank < length; rank++) total += weights[rank] * sorted[rank];
  return total;
}

/** An ordered norm is Σ (w_k − w_{k+1})·Top_k: these are the factors, with all ranks past `ranks` on the last. */
export function topFactors(weights: Float64Array, ranks: number): Float64Array {
  return new Float64Array(ranks).map((_, k) => (weights[k] ?? 0) - (k + 1 < ranks ? (weights[k + 1] ?? 0) : 0));
}

export function ignoresShifts(norm: Norm): boolean {
  return norm.kind === "ordered" || norm.kind === "leximax";
}

/** Costs can be shifted up to 0 where every solution has as many. Otherwise the oracle must take them as they are. */
function allowsSigns(problem: Problem): boolean {
  const { solutionSize, owners, takesNegativeCosts, createOracle, program, rules, counts } = problem;
  if (counts) return false;
  if (rules) return allowsSigns(rules.base);
  return solutionSize !== undefined || Boolean(program ?? (owners && takesNegativeCosts && createOracle));
}

function isBlackBox(norm: Norm): boolean {
  if (norm.kind === "combination") return norm.terms.some((term) => isBlackBox(term.norm));
  return norm.kind === "maximum" ? norm.norms.some(isBlackBox) : norm.kind === "custom";
}

export const ORDERED_NORMS = "an ordered norm (sum, max, top:K, ordered, harmonic, geometric, linear) or leximax";

export function checkFit(problem: Problem, norm: Norm): void {
  // The checks of a norm's values need only a short vector.
  const size = problem.counts?.total === undefined ? vectorLength(problem) : 6;
  const place = { path: ["norm"] };
  const lacksSize = norm.needsSize && size === undefined;
  if (lacksSize || (problem.maximize && !allowsSigns(problem))) {
    const [what, fix] = lacksSize
      ? [`the norm ${norm.spec}`, "give counts or weights outright, as in top:3 or ordered:3,2,1"]
      : ["maximize", "minimise costs instead"];
    throw new InputError(`${what} needs solutions of one size, which ${problem.name} does not have; ${fix}`, place);
  }
  if (problem.maximize && !ignoresShifts(norm)) {
    throw new InputError(`maximize does not work with ${norm.spec}; use ${ORDERED_NORMS}`, place);
  }
  const single = norm.value(new Float64Array(size || (isBlackBox(norm) ? 6 : 1)).fill(1, 0, 1));
  if (!(single >= 1 / MAX_WEIGHT && single <= MAX_WEIGHT)) {
    throw new InputError(`${norm.spec} rates a cost of 1 as ${single}; bring its factors nearer to 1`, place);
  }
  if (!isBlackBox(norm) || size === 0) return;
  // Every bound rests on the axioms, so a function that plainly breaks one is refused.
  const violation = checkNorm(norm, { size: size ?? 6, trials: (size ?? 0) > 100 ? 4 : 60, padding: !size });
  if (violation) {
    throw new InputError(
      `"${norm.spec}" is not a symmetric monotone norm: ${violation.message}; checkNorm shows the costs`,
      place,
    );
  }
}

function checkNegative(problem: Problem, norm: Norm, element: number): void {
  const cost = problem.costs[element];
  if (Number.isFinite(cost) && allowsSigns(problem) && ignoresShifts(norm)) return;
  const place: ElementPlace = problem.locate?.(element) ?? { name: `element ${element}`, path: ["costs", element] };
  const fix =
    Number.isFinite(cost) && allowsSigns(problem)
      ? `${norm.spec} needs costs of 0 or more; negative ones work with ${ORDERED_NORMS}`
      : "give a finite cost of 0 or more";
  throw new InputError(`${place.name} has cost ${cost}; ${fix}`, { path: place.path });
}

/** Such as 3 and ℓ2 for `3*lp:2`. */
export function withoutFactor(norm: Norm): [factor: number, inner: Norm] {
  if (norm.kind !== "combination" || norm.terms.length > 1) return [1, norm];
  const [factor, inner] = withoutFactor(norm.terms[0].norm);
  return [factor * norm.terms[0].factor, inner];
}
