// Top-k on an oracle with a duality gap, where no range of thresholds is narrow enough for quick calls to close it.
// Each range keeps only the elements, and so the thresholds, that its reduced costs leave. Once splitting gains little
// it gets exact calls. A range undervalues only a subset with a counted cost inside it, and is then split at that cost.
import FlatQueue from "flatqueue";
import { OPTIMAL_GAP } from "../run/report.js";
import type { Call, Scope } from "../run/scope.js";
import { costForRange, valueOnLine } from "./threshold-line.js";
import { ValueRange } from "./value-range.js";

interface Node {
  readonly scope: Scope;
  readonly range: ValueRange;
  /** The bound of the last call on the range that it was split from. */
  readonly before: number;
  /** Absent until it is due for one. */
  readonly exactCalls?: number;
}

/** Splitting goes on while it closes at least this share of a range's gap. */
const MIN_GAIN = 0.25;
const WORTH_NARROWING = 0.8;
/** The first exact calls close only a share of the gap: another range may hold a better pick, and spare the rest. */
const PARTIAL = { calls: 2, share: 1 / 3 };

/** Minimises `factor` times the sum of the `count` largest costs. */
export async function minimizePricedTopK(whole: Scope, count: number, factor: number): Promise<void> {
  const { search } = whole;
  const queue = new FlatQueue<Node>();
  const known: Float64Array[] = [];
  const keepsOpen = (range: ValueRange, sorted: Float64Array): boolean =>
    !range.isSingle && !search.closes(factor * valueOnLine(range, count, { sorted }));
  const add = (node: Node, bound: number): void => queue.push(node, Math.max(bound, factor * count * node.range.low));

  function split({ scope, range: { low, high }, before }: Node, bound: number, undervalued?: Float64Array): void {
    const left = ValueRange.between(scope.costs, low, high);
    const inside = undervalued?.filter((cost, rank) => rank < count && cost > low && cost <= left.high) ?? [];
    for (const range of left.isSingle ? [left] : left.split(inside[inside.length >> 1]))
      add({ scope, range, before }, bound);
  }

  function call({ scope, range, exactCalls }: Node, aim: number): Promise<Call> {
    costForRange(scope, range);
    const cutoff = aim / factor - count * range.low;
    if (exactCalls === undefined) return scope.minimize({ cutoff, wantReducedCosts: true });
    return scope.minimize({ effort: "exact", cutoff, endsCall: ({ sorted }) => keepsOpen(range, sorted) });
  }

  const highest = (search.ceiling + search.tolerances.noise) / factor / count;
  add(
    { scope: whole, range: ValueRange.between(whole.costs, search.tolerances.floor, highest), before: -Infinity },
    -Infinity,
  );
  // The least bound among the ranges that the oracle has closed only nearly, or could not close.
  let undecided = Infinity;
  while (queue.length > 0) {
    const inherited = queue.peekValue() as number;
    search.raiseBound(Math.min(inherited, undecided));
    if (search.closes(inherited)) break;
    const node = queue.pop() as Node;
    const { range, before, exactCalls } = node;
    const undervalued = exactCalls === undefined ? undefined : known.find((sorted) => keepsOpen(range, sorted));
    if (undervalued) {
      split(node, inherited, undervalued);
      continue;
    }

    const partialAim = inherited + PARTIAL.share * (search.ceiling - inherited);
    const isPartial = exactCalls !== undefined && exactCalls < PARTIAL.calls && partialAim < search.cutoff;
    const answer = await call(node, isPartial ? partialAim : search.cutoff);
    if (answer.candidate) known.push(answer.candidate.sorted);
    const own = factor * (count * range.low + answer.bound);
    const bound = Math.max(inherited, own);
    if (search.closes(bound)) continue;

    const slack = (search.closingBound - own) / factor;
    const scope = answer.reducedCosts ? node.scope.keepUpTo(answer.reducedCosts, slack, WORTH_NARROWING) : node.scope;
    const hasStalled = own - before < MIN_GAIN * (search.ceiling - before) && range.high - range.low < slack;
    if (search.ceiling - bound <= (OPTIMAL_GAP / 2) * Math.abs(search.ceiling)) undecided = Math.min(undecided, bound);
    else if (exactCalls === undefined ? range.isSingle || hasStalled : isPartial)
      add({ ...node, scope, exactCalls: (exactCalls ?? -1) + 1 }, bound);
    else if (range.isSingle) undecided = Math.min(undecided, bound);
    else split({ scope, range, before: own }, bound, exactCalls === undefined ? undefined : answer.candidate?.sorted);
  }
  search.raiseBound(undecided);
}
