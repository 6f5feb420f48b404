// a·max + b·sum, the cent-dian. Let S(t) be the least sum with no cost above t, so that the optimum is the least
// a·t + b·S(t). S never rises with t: one call at t bounds the sums of all lower thresholds, and its reduced costs
// hold for them too.
import FlatQueue from "flatqueue";
import type { Scope } from "../run/scope.js";
import { findBottleneck } from "./bottleneck.js";
import { ValueRange } from "./value-range.js";

interface Node {
  readonly scope: Scope;
  /** The largest cost lies from `low` to `high`. */
  readonly low: number;
  readonly high: number;
  /** A bound on the sum's part of the value. */
  readonly sumPart: number;
}

const WORTH_NARROWING = 0.6;

/** `leastTotal` bounds the sum of the costs above the floor. */
export async function minimizeLargestPlusSum(
  whole: Scope,
  [largestFactor, sumFactor]: readonly [number, number],
  leastTotal: number,
): Promise<void> {
  const { search } = whole;
  const { floor, noise } = search.tolerances;
  const offset = floor && floor * (search.objective.length ?? 0);
  const sumPartOf = (total: number): number => sumFactor * (offset + total);
  const queue = new FlatQueue<Node>();
  const add = (node: Node): void => queue.push(node, largestFactor * node.low + node.sumPart);

  const leastSumPart = sumPartOf(leastTotal);
  const low = await findBottleneck(whole, (cost) => search.raiseBound(largestFactor * cost + leastSumPart));
  add({ scope: whole, low, high: Number.MAX_VALUE, sumPart: leastSumPart });
  // The least bound among the thresholds that the oracle could not decide.
  let undecided = Infinity;
  while (queue.length > 0) {
    const bound = queue.peekValue() as number;
    search.raiseBound(Math.min(bound, undecided));
    if (search.closes(bound)) break;
    const node = queue.pop() as Node;
    const { scope } = node;
    const room = search.ceiling - node.sumPart + noise + 2 ** -50 * Math.abs(search.ceiling);
    const range = ValueRange.between(scope.costs, node.low, Math.min(node.high, room / largestFactor));
    const [lower, upper] = range.isSingle ? [range] : range.split();
    if (upper) add({ ...node, low: upper.low, high: upper.high });

    const threshold = lower.high;
    costUpTo(scope, threshold);
    const cutoff = (search.cutoff - largestFactor * lower.low) / sumFactor - offset;
    let call = await scope.minimize({ cutoff, wantReducedCosts: true });
    const { reducedCosts, bound: quickBound } = call;
    const isOpen = (total: number): boolean => !search.closes(largestFactor * threshold + sumPartOf(total));
    if (!call.exact && isOpen(quickBound)) {
      const aim = (search.cutoff - largestFactor * threshold) / sumFactor - offset;
      call = await scope.minimize({ effort: "exact", cutoff: aim });
    }
    const sumPart = Math.max(node.sumPart, sumPartOf(Math.max(quickBound, call.bound)));
    if (!search.closes(largestFactor * threshold + sumPart))
      undecided = Math.min(undecided, largestFactor * threshold + sumPart);
    if (lower.isSingle || search.closes(largestFactor * lower.low + sumPart)) continue;

    const slack = (search.closingBound - largestFactor * lower.low - sumPartOf(quickBound)) / sumFactor;
    const useful = reducedCosts ? scope.keepUpTo(reducedCosts, slack, WORTH_NARROWING) : scope;
    add({ scope: useful, low: lower.low, high: lower.split(threshold)[0].high, sumPart });
  }
  search.raiseBound(undecided);
}

function costUpTo({ costs, transformed, search }: Scope, threshold: number): void {
  const { floor } = search.tolerances;
  for (let e = 0; e < costs.length; e++)
    transformed[e] = costs[e] <= threshold ? Math.max(0, costs[e] - floor) : Infinity;
}
