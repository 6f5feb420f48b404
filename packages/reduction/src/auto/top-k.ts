// Top-k by branch and bound on the threshold, the k-th largest cost. See threshold-line.ts for a range's bound.
// Any known subset shows how high that bound could be at most. A range that could not be closed is split without a
// call, which saves about a third of them.
import { Scope } from "../run/scope.js";
import type { Vector } from "../vector.js";
import { costForRange, valueOnLine } from "./threshold-line.js";
import { ValueRange } from "./value-range.js";

interface Node {
  readonly range: ValueRange;
  bound: number;
  /** The range's bound is no higher than this. */
  boundAtMost: number;
  /** The last call made on it. */
  effort: "none" | "quick" | "exact";
}

/** By then the lowest thresholds are mostly ruled out, and a search that is still going has many calls ahead. */
const CALLS_BEFORE_CONTRACTING = 5;

/** Minimises `factor` times the sum of the `count` largest costs. */
export async function minimizeTopK(whole: Scope, count: number, factor: number): Promise<void> {
  const { search } = whole;
  let scope = whole;
  let calls = 0;
  const known = [search.leader];
  const boundAtMostOf = (range: ValueRange, vector: Vector): number => factor * valueOnLine(range, count, vector);
  const nodeFor = (range: ValueRange, inherited: number): Node => ({
    range,
    bound: Math.max(inherited, factor * count * range.low),
    boundAtMost: known.reduce((least, vector) => Math.min(least, boundAtMostOf(range, vector)), Infinity),
    effort: "none",
  });
  // The k-th largest cost is at most the mean of the k largest.
  const highest = (search.ceiling + search.tolerances.noise) / factor / count;
  let open = [nodeFor(ValueRange.between(scope.costs, search.tolerances.floor, highest), -Infinity)];

  for (;;) {
    open = open.filter(({ bound }) => !search.closes(bound));
    search.raiseBound(open.reduce((least, { bound }) => Math.min(least, bound), Infinity));
    const node = nextNode(open);
    if (!node) return;
    const { range } = node;
    if (!range.isSingle && (node.effort === "quick" || !search.closes(node.boundAtMost))) {
      await search.checkpoint();
      open.splice(open.indexOf(node), 1, ...range.split().map((part) => nodeFor(part, node.bound)));
      continue;
    }

    const lowest = Math.min(...open.map((other) => other.range.low));
    if (scope === whole && ++calls > CALLS_BEFORE_CONTRACTING) scope = withFreeUpTo(whole, lowest);
    costForRange(scope, range);
    const effort = node.effort === "none" ? "quick" : "exact";
    const call = await scope.minimize({ effort, cutoff: search.cutoff / factor - count * range.low });
    node.bound = Math.max(node.bound, factor * (count * range.low + call.bound));
    node.effort = call.exact && range.isSingle ? "exact" : effort;
    const { candidate } = call;
    if (!candidate) continue;
    known.push(candidate);
    for (const other of open) other.boundAtMost = Math.min(other.boundAtMost, boundAtMostOf(other.range, candidate));
  }
}

/** No call to come charges anything for the costs up to `threshold`. */
function withFreeUpTo(whole: Scope, threshold: number): Scope {
  const { search, oracle, costs, elements, transformed } = whole;
  if (!oracle.assumeFree) return whole;
  whole.costAbove(threshold);
  return new Scope(search, oracle.assumeFree(transformed) ?? oracle, costs, elements, transformed);
}

/** The lowest bound first; but exact calls on a hard problem are slow, so they come last. */
function nextNode(open: readonly Node[]): Node | undefined {
  const cheap = open.filter(({ effort, range }) => effort === "none" || !range.isSingle);
  const waiting = cheap.length > 0 ? cheap : open.filter(({ effort }) => effort === "quick");
  return waiting.reduce((a, b) => (b.bound < a.bound ? b : a), waiting[0]);
}
