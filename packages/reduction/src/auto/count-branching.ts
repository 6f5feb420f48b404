// Best-first branch and bound on the counts of a box. The oracle is not told of the counts: only the secants change.
// Outside its box a secant lies above W, so a subset can be undervalued only where a count is strictly inside.
// Splitting there shrinks the box, and a subset that is not undervalued closes its node. Tightening does far more
// for each call than splitting, so a node is split only once that stalls.
import FlatQueue from "flatqueue";
import type { Call } from "../run/scope.js";
import { CountBox, Levels } from "./count-box.js";
import { chooseSplit, NO_SPLIT, type Split } from "./count-split.js";
import { Tightening } from "./tightening.js";

/** Tightening goes on while a round leaves at most this share of the node's gap. */
const STALLED = 0.95;
/** A scope is narrowed once at most this share of it is still useful. */
const WORTH_NARROWING = 0.85;

interface Branch {
  readonly earlier: Branch | undefined;
  readonly level: number;
  readonly least: number;
  readonly most: number;
}

interface Node {
  /** Shared with other nodes, and never changed. */
  readonly base: CountBox;
  readonly splits: Branch | undefined;
  readonly tightening: Tightening;
  /** The secants' gap before the last round; `Infinity` if the node has had none. */
  readonly lastGap: number;
  readonly rounds: number;
  /** Splits to make before tightening again, and how many that was last time. It grows while tightening fails. */
  readonly wait: number;
  readonly lastWait: number;
}

export async function branchOnCounts(root: CountBox, lastCall: number): Promise<void> {
  const { search } = root.levels.scope;
  const queue = new FlatQueue<Node>();
  const fresh = { splits: undefined, lastGap: Infinity, rounds: 0 };
  queue.push({ ...fresh, base: root, tightening: new Tightening(), wait: 0, lastWait: 0 }, -Infinity);
  // The least bound among the nodes that the oracle could not decide.
  let undecided = Infinity;

  while (queue.length > 0) {
    const inherited = queue.peekValue() as number;
    search.raiseBound(Math.min(inherited, undecided));
    if (search.closes(inherited) || search.run.stats.oracleCalls >= lastCall) return;
    const node = queue.pop() as Node;
    const box = boxOf(node);
    if (box.isEmpty) continue;
    const { constant, call, level, count } = await evaluate(box, node.wait === 0);
    const bound = Math.max(inherited, constant + call.bound);
    search.raiseBound(Math.min(bound, queue.peekValue() ?? Infinity, undecided));
    if (search.closes(bound)) continue;

    const gap = search.closingBound - constant - call.bound;
    const hasStalled = gap > STALLED * node.lastGap && (node.rounds > 2 || node.lastWait > 0 || gap >= node.lastGap);
    if (level === 0) undecided = Math.min(undecided, bound);
    else if (node.wait === 0 && !hasStalled) {
      const base = narrowed(box, call, gap);
      const tightening = await node.tightening.round(base, gap);
      queue.push({ ...node, base, splits: undefined, tightening, lastGap: gap, rounds: node.rounds + 1 }, bound);
    } else {
      const lastWait = node.wait > 0 ? node.lastWait : node.rounds > 1 ? 0 : Math.min(8, node.lastWait + 1);
      const child = { ...node, ...fresh, lastWait, wait: node.wait > 0 ? node.wait - 1 : lastWait };
      const next = box.levels.sums.areWhole ? count + 1 : count;
      queue.push({ ...child, splits: { earlier: node.splits, level, least: box.least[level], most: count } }, bound);
      queue.push({ ...child, splits: { earlier: node.splits, level, least: next, most: box.most[level] } }, bound);
    }
  }
  search.raiseBound(undecided);
}

function boxOf({ base, splits }: Node): CountBox {
  const box = base.copy();
  for (let split = splits; split; split = split.earlier) {
    box.atLeast(split.level, split.least);
    box.atMost(split.level, split.most);
  }
  return box;
}

/** The secants' bound, and where to split. */
async function evaluate(box: CountBox, wantReducedCosts: boolean): Promise<{ constant: number; call: Call } & Split> {
  const { scope } = box.levels;
  const constant = box.costBySecants();
  const cutoff = scope.search.cutoff - constant;
  const splitFor = ({ selected }: Call): Split => (selected ? chooseSplit(box, selected) : NO_SPLIT);
  const quick = await scope.minimize({ cutoff, wantReducedCosts });
  const split = splitFor(quick);
  if (split.level > 0 || quick.exact || scope.search.closes(constant + quick.bound))
    return { constant, call: quick, ...split };
  const exact = await scope.minimize({ cutoff, effort: "exact" });
  return { constant, call: { ...exact, bound: Math.max(quick.bound, exact.bound) }, ...splitFor(exact) };
}

/** The box on the elements that could be in a better solution within it. */
function narrowed(box: CountBox, { reducedCosts, bound }: Call, gap: number): CountBox {
  const { scope, sums } = box.levels;
  const useful = scope.keepUpTo(
    reducedCosts ?? scope.countedCosts(),
    reducedCosts ? gap : gap + bound,
    WORTH_NARROWING,
  );
  if (useful === scope) return box;
  const narrow = CountBox.whole(new Levels(useful, sums));
  narrow.inherit(box);
  return narrow;
}
