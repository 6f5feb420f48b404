// Section 1 of the paper: an α-approximation for min-sum gives α for Top_k, and α + ε for an ordered norm.
// Write the norm as Σ a_i·Top_(k_i). If each of a subset's k_i-th largest costs lies in [low_i, high_i], then its norm
// is at least Σ a_i·k_i·low_i plus its total under the costs Σ a_i·(v − low_i)·[v > high_i] (threshold-line.ts).
// The oracle's total is within α of the least, so a box of thresholds is closed once the best value is at most that
// constant plus that total, times 1 + ε/α where there are several terms. A box of single thresholds always is, as the
// sum then bounds the oracle's own subset from above. So m distinct costs and q terms take at most 2·m^q calls.

import { InputError } from "@minnorm/norms";
import FlatQueue from "flatqueue";
import { boxStep, checkApproximable, pickStep } from "../methods/method-context.js";
import { oracleFor } from "../milp/oracle-for.js";
import { DEFAULT_EPSILON, type MethodOptions } from "../options.js";
import { topFactors } from "../run/objective.js";
import { Scope } from "../run/scope.js";
import type { Search } from "../run/search.js";
import { ROUNDING } from "../run/tolerances.js";

/** `factor` times the sum of the `count` largest costs, with the range of its threshold as indices of levels. */
interface Term {
  readonly factor: number;
  readonly count: number;
  readonly low: number;
  readonly high: number;
}

export async function guessThresholds(
  search: Search,
  { epsilon = DEFAULT_EPSILON, onTrace }: MethodOptions,
): Promise<void> {
  checkApproximable(search, "thresholds");
  const { norm, problem, costs } = search.objective;
  if (norm.kind !== "ordered") {
    throw new InputError(`thresholds needs an ordered norm such as top:K, not ${norm.spec}; use weighted-sum`, {
      path: ["method"],
    });
  }
  const scope = new Scope(search, problem.createApproximation?.() ?? oracleFor(problem, search.run));
  const alpha = scope.oracle.factor ?? 1;
  const levels = Float64Array.from(new Set([0, ...costs.filter((cost) => cost < Infinity)])).sort();
  const root = termsOf(search.objective.weights(problem.solutionSize ?? costs.length), levels.length - 1);
  const slack = root.filter(({ high }) => high > 0).length > 1 ? 1 + epsilon / alpha : 1 + ROUNDING / 2;
  for (const factor of [alpha, alpha + epsilon]) search.incumbent.claimFactor(factor);

  const open = new FlatQueue<readonly Term[]>();
  open.push(root, 0);
  let leastClosed = Infinity;
  while (open.length > 0) {
    const inherited = open.peekValue() as number;
    const box = open.pop() as readonly Term[];
    const constant = box.reduce((total, { factor, count, low }) => total + factor * count * levels[low], 0);
    let bound = Math.max(inherited, constant);
    let estimate = bound;
    if (search.ceiling > slack * bound) {
      onTrace?.(
        boxStep(
          search,
          box.map(({ low }) => levels[low]),
          box.map(({ high }) => levels[high]),
          bound,
        ),
      );
      costForBox(scope, box, levels);
      const call = await scope.minimize({ effort: "exact" });
      if (call.explain) search.incumbent.proveInfeasible(call.explain());
      if (!call.candidate) return;
      onTrace?.(pickStep(search, call.candidate));
      const total = call.candidate.selected.reduce((sum, e) => sum + scope.transformed[e], 0);
      const keptFactor = scope.oracle.factor !== undefined && !search.run.clock.expired();
      bound = Math.max(bound, constant + Math.max(call.bound, keptFactor ? total / alpha : 0));
      estimate = constant + total;
    }
    const parts = search.ceiling > slack * estimate ? split(box, levels) : [];
    if (parts.length === 0) leastClosed = Math.min(leastClosed, bound);
    for (const part of parts) open.push(part, bound);
    search.raiseBound(Math.min(leastClosed, open.peekValue() ?? Infinity));
  }
}

/** Top_k and Top_(k+1) share a threshold, so they make one term with a count in between. The whole sum needs none. */
function termsOf(weights: Float64Array, topLevel: number): Term[] {
  const factors = topFactors(weights, weights.length);
  const terms: Term[] = [];
  for (let count = 1; count <= factors.length; count++) {
    const [own, next = 0] = factors.subarray(count - 1, count + 1);
    if (own === 0) continue;
    const factor = own + next;
    terms.push({ factor, count: count + next / factor, low: 0, high: count === factors.length ? 0 : topLevel });
    count++;
  }
  return terms;
}

function costForBox({ costs, transformed }: Scope, box: readonly Term[], levels: Float64Array): void {
  for (let e = 0; e < costs.length; e++) transformed[e] = costs[e] < Infinity ? 0 : Infinity;
  for (const { factor, low, high } of box) {
    for (let e = 0; e < costs.length; e++)
      if (costs[e] > levels[high]) transformed[e] += factor * (costs[e] - levels[low]);
  }
}

/** Halves the range that leaves most of the norm in doubt. Thresholds fall as the count grows. */
function split(box: readonly Term[], levels: Float64Array): Term[][] {
  const doubts = box.map(({ factor, count, low, high }) => factor * count * (levels[high] - levels[low]));
  const chosen = doubts.reduce((most, doubt, i) => (doubt > doubts[most] ? i : most), 0);
  if (!(doubts[chosen] > 0)) return [];
  const middle = (box[chosen].low + box[chosen].high) >> 1;
  return [
    box.map((term, i) => (i < chosen ? term : { ...term, high: Math.min(term.high, middle) })),
    box.map((term, i) => (i > chosen ? term : { ...term, low: Math.max(term.low, middle + 1) })),
  ];
}
