import { InputError } from "./input-error.js";
import type { Norm, OrderedNorm, Term } from "./norm.js";
import { orderedNorm } from "./ordered.js";

function refuseLeximax(norms: readonly Norm[]): void {
  if (norms.some((norm) => norm.kind === "leximax")) {
    throw new InputError("leximax is an order, not a norm, so it cannot be combined; use it alone, or use max here");
  }
}

function weightedSum(length: number, terms: readonly Term[], vectorOf: (norm: Norm) => Float64Array): Float64Array {
  const total = new Float64Array(length);
  for (const { factor, norm } of terms) {
    const vector = vectorOf(norm);
    for (let i = 0; i < length; i++) total[i] += factor * vector[i];
  }
  return total;
}

function termSpec({ factor, norm }: Term): string {
  if (factor === 1) return norm.spec;
  return /^\d|\+/.test(norm.spec) ? `${factor}*(${norm.spec})` : `${factor}*${norm.spec}`;
}

function allSubgradients(norms: readonly Norm[]): boolean {
  return norms.every((norm) => norm.subgradient !== undefined);
}

/** A non-negative combination of norms. A combination of ordered norms is itself ordered. */
export function combination(given: readonly Term[]): Norm {
  if (given.length === 1 && given[0].factor === 1) return given[0].norm;
  refuseLeximax(given.map((term) => term.norm));
  for (const { factor, norm } of given) {
    if (!(Number.isFinite(factor) && factor >= 0)) {
      throw new InputError(`the factor of ${norm.spec} is ${factor}; factors must be finite and at least 0`);
    }
  }
  const terms = given.filter((term) => term.factor > 0);
  if (terms.length === 0) throw new InputError("a combination needs a factor above 0, as in 0.5*max+0.5*sum");

  const norms = terms.map((term) => term.norm);
  const spec = terms.map(termSpec).join("+");
  const needsSize = norms.some((norm) => norm.needsSize);
  if (norms.every((norm) => norm.kind === "ordered")) {
    const weights = (size: number): Float64Array =>
      weightedSum(size, terms, (norm) => (norm as OrderedNorm).weights(size));
    const weightUpTo = (count: number, size: number): number =>
      terms.reduce((total, { factor }, at) => total + factor * (norms[at].weightUpTo?.(count, size) as number), 0);
    return orderedNorm(spec, needsSize, weights, norms.every((norm) => norm.weightUpTo) ? weightUpTo : undefined);
  }
  const subgradient = (costs: ArrayLike<number>): Float64Array =>
    weightedSum(costs.length, terms, (norm) => norm.subgradient?.(costs) as Float64Array);
  return {
    kind: "combination",
    spec,
    needsSize,
    terms,
    value: (costs: ArrayLike<number>): number =>
      terms.reduce((total, { factor, norm }) => total + factor * norm.value(costs), 0),
    subgradient: allSubgradients(norms) ? subgradient : undefined,
  };
}

/** The largest of several norms. */
export function maximum(given: readonly Norm[]): Norm {
  refuseLeximax(given);
  if (given.length === 0) throw new InputError("max(…) needs at least one norm, as in max(top:2,0.6*sum)");
  if (given.length === 1) return given[0];
  const norms = [...given];
  const values = (costs: ArrayLike<number>): number[] => norms.map((norm) => norm.value(costs));
  const subgradient = (costs: ArrayLike<number>): Float64Array => {
    const all = values(costs);
    const largest = all.reduce((best, value, index) => (value > all[best] ? index : best), 0);
    return norms[largest].subgradient?.(costs) as Float64Array;
  };
  return {
    kind: "maximum",
    spec: `max(${norms.map((norm) => norm.spec).join(",")})`,
    needsSize: norms.some((norm) => norm.needsSize),
    norms,
    value: (costs: ArrayLike<number>): number => values(costs).reduce((a, b) => Math.max(a, b)),
    subgradient: allSubgradients(norms) ? subgradient : undefined,
  };
}
