// What a rule asks of a subset: linear rows where that can be done, and otherwise a cap on a norm.
import type { Norm } from "@minnorm/norms";
import { bucketsBy } from "../algorithms/buckets.js";
import { firstAtLeast } from "../algorithms/sorted-search.js";
import type { Problem } from "../problem.js";
import { dot, Objective, withoutFactor } from "../run/objective.js";
import { ROUNDING } from "../run/tolerances.js";
import { countOf, worstFirst } from "../vector.js";
import type { Limit } from "./limits.js";

/** The amounts of the chosen elements come to `limit` at most. */
export interface Row {
  /** Ascending. */
  readonly elements: Int32Array;
  readonly amounts: Float64Array;
  readonly limit: number;
  /** So are the amounts and the limit. */
  readonly isWhole: boolean;
}

/** In the objective's units. */
export interface Cap {
  readonly objective: Objective;
  readonly asked: number;
  /** That, with more than any subset's rounding. */
  readonly limit: number;
}

export interface Conditions {
  readonly rows: readonly Row[];
  readonly caps: readonly Cap[];
}

/** The limit forgives rounding, so that 0.1 + 0.2 is at most 0.3. */
export function rowOf(elements: Int32Array, amounts: Float64Array, limit: number): Row {
  let [least, most, size, isWhole] = [0, 0, 0, true];
  for (const amount of amounts) {
    if (amount < least) least = amount;
    if (amount > most) most = amount;
    size += Math.abs(amount);
    isWhole &&= Number.isInteger(amount) && size < 2 ** 53;
  }
  if (isWhole)
    return { elements, amounts, limit: Math.floor(limit + Math.min(0.25, 1e-15 * Math.abs(limit))), isWhole };
  // Where terms cancel, the rounding is that of the chosen ones, so each forgives its own.
  const eased = least < 0 && most > 0 ? amounts.map((amount) => amount - 4e-15 * Math.abs(amount)) : amounts;
  return { elements, amounts: eased, limit: limit + ROUNDING * Math.abs(limit), isWhole };
}

/** `amountOf` is asked only of the elements with a finite cost. */
export function rowOver(costs: Float64Array, amountOf: (cost: number, element: number) => number, limit: number): Row {
  const elements = new Int32Array(costs.length);
  const amounts = new Float64Array(costs.length);
  let count = 0;
  for (let e = 0; e < costs.length; e++) {
    const amount = costs[e] < Infinity ? amountOf(costs[e], e) : 0;
    if (amount === 0) continue;
    elements[count] = e;
    amounts[count++] = amount;
  }
  return rowOf(elements.slice(0, count), amounts.slice(0, count), limit);
}

/** A run asks several times, and a row may have millions of amounts. A limit belongs to one problem. */
const worked: WeakMap<Limit, Conditions> = new WeakMap();

export function conditionsOf(problem: Problem, limits: readonly Limit[]): Conditions {
  const each = limits.map((limit) => {
    if (!worked.has(limit)) worked.set(limit, conditionsFor(problem, limit));
    return worked.get(limit) as Conditions;
  });
  return { rows: each.flatMap(({ rows }) => rows), caps: each.flatMap(({ caps }) => caps) };
}

function conditionsFor(problem: Problem, limit: Limit): Conditions {
  const { min, max } = limit;
  if (limit.kind === "norm") {
    const objective = new Objective(problem, limit.norm as Norm);
    const most = (problem.maximize ? min : max) * objective.scale;
    if (most === Infinity) return { rows: [], caps: [] };
    const rows = linearForm(objective, most);
    const slack = ROUNDING * Math.max(Math.abs(most), -objective.lowest * (objective.signedWeights?.[0] ?? 0));
    return rows ? { rows, caps: [] } : { rows: [], caps: [{ objective, asked: most, limit: most + slack }] };
  }
  const { elements, amounts } = limit;
  const above = max < Infinity ? [rowOf(elements, amounts, max)] : [];
  const negated = min > -Infinity ? [amounts.map((amount) => -amount)] : [];
  return { rows: [...above, ...negated.map((each) => rowOf(elements, each, -min))], caps: [] };
}

/** For `sum` and `max`, and for ℓp of single costs. */
function linearForm(objective: Objective, most: number): Row[] | undefined {
  const { costs, norm, lowest, problem, length, counting, topForm } = objective;
  const people = (e: number): number => (counting ? countOf(counting.counts, e) : 1);
  const isMetByNothing = most < 0 && (lowest === 0 || length === 0);
  if (isMetByNothing || length === 0) return [rowOver(costs, () => 0, isMetByNothing ? -1 : 0)];
  const forbidAbove = (level: number): Row[] => [rowOver(costs, (cost) => +(cost > level), 0)];
  if (most === 0 && lowest === 0) return forbidAbove(0);
  const [factor, inner] = withoutFactor(norm);
  if (inner.kind === "lp" && !problem.owners) {
    const unit = (most / factor) * (1 + ROUNDING);
    return [rowOver(costs, (cost, e) => Math.min(2, people(e) * (cost / unit) ** inner.p), 1)];
  }
  if (counting && topForm?.isTotal) return [rowOver(costs, (cost, e) => people(e) * cost, most / topForm.factor)];
  if (counting) return topForm?.isLargest ? forbidAbove((most / objective.single) * (1 + 1e-15)) : undefined;
  if (norm.kind !== "ordered") return undefined;
  const weights = norm.weights(length ?? Math.max(1, costs.length));
  const each = most / weights[0];
  if (weights.at(-1) === weights[0]) return [rowOver(costs, (cost) => cost, each)];
  if (weights[1] > 0) return undefined;
  const { owners } = problem;
  if (!owners) return forbidAbove(each + 1e-15 * Math.abs(each));
  const ownerOf = Int32Array.from(costs, (cost, e) => (cost !== 0 && cost < Infinity ? owners.of[e] : -1));
  const { start, members } = bucketsBy(ownerOf, owners.names.length);
  return owners.names.map((_, owner) => {
    const own = members.subarray(start[owner], start[owner + 1]);
    return rowOf(
      own,
      Float64Array.from(own, (e) => costs[e]),
      each,
    );
  });
}

export function isWithin({ objective, asked, limit }: Cap, selected: ArrayLike<number>): boolean {
  const { sorted, counts } = worstFirst(objective.problem, objective.costs, selected);
  const size = objective.signedWeights ? dot(objective.signedWeights, sorted.map(Math.abs)) : Math.abs(asked);
  return objective.value(sorted, counts) <= Math.min(limit, asked + ROUNDING * size);
}

/** On these elements, numbered by their place in the list. */
export function rowWithin(row: Row, elements: Int32Array): Row {
  const places = row.elements.map((e) => firstAtLeast(elements, e));
  const isKept = (_: number, k: number): boolean => elements[places[k]] === row.elements[k];
  return { ...row, elements: places.filter(isKept), amounts: row.amounts.filter(isKept) };
}
