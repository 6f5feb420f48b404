// Best-first branch and bound on the counts of a box. The oracle is not told of the counts: only the secants change.
// Outside its box a secant lies above W, so a subset can be undervalued only where a count is strictly inside.
// Splitting there shrinks the box, and a subset that is not undervalued closes its node.
import FlatQueue from "flatqueue";
import { CountBox } from "./count-box.js";

/** A node is the list of its splits. */
interface Node {
  readonly parent: Node | undefined;
  readonly level: number;
  readonly least: number;
  readonly most: number;
}

export async function branchOnCounts(root: CountBox, rootBound: number, lastCall: number): Promise<void> {
  const { levels } = root;
  const { scope } = levels;
  const { search } = scope;
  const box = new CountBox(levels);
  const counts = new Int32Array(levels.count);
  const queue = new FlatQueue<Node | undefined>();
  queue.push(undefined, rootBound);
  // The least bound among the nodes that the oracle could not decide.
  let undecided = Infinity;

  while (queue.length > 0) {
    let bound = queue.peekValue() as number;
    search.raiseBound(Math.min(bound, undecided));
    if (search.closes(bound) || search.oracleCalls >= lastCall) return;
    const node = queue.pop();
    box.copyFrom(root);
    for (let split = node; split; split = split.parent) {
      box.atLeast(split.level, split.least);
      box.atMost(split.level, split.most);
    }
    if (box.isEmpty) continue;

    const constant = box.costBySecants();
    let level = 0;
    for (const effort of ["quick", "exact"] as const) {
      const call = await scope.minimize({ effort, cutoff: search.cutoff - constant });
      bound = Math.max(bound, constant + call.bound);
      if (search.closes(bound)) break;
      if (call.selected) {
        levels.countInto(counts, call.selected);
        level = levelToSplit(box, counts);
      }
      if (level > 0 || call.exact) break;
    }
    if (search.closes(bound)) continue;
    if (level === 0) {
      undecided = Math.min(undecided, bound);
      continue;
    }
    const count = countToSplit(box, level);
    queue.push({ parent: node, level, least: box.least[level], most: count }, bound);
    queue.push({ parent: node, level, least: count + 1, most: box.most[level] }, bound);
  }
  search.raiseBound(undecided);
}

/** The median level of the subset's undervaluation, or 0 if there is none. */
function levelToSplit(box: CountBox, counts: Int32Array): number {
  let total = 0;
  for (let level = 1; level < counts.length; level++) total += box.shortfall(level, counts[level]);
  if (total === 0) return 0;
  let level = 0;
  for (let gathered = 0; gathered < total / 2 || gathered === 0; ) {
    level++;
    gathered += box.shortfall(level, counts[level]);
  }
  return level;
}

/** Where W is furthest above its secant. With few distinct weights that is a corner of W. */
function countToSplit(box: CountBox, level: number): number {
  const { weights } = box.levels;
  let count = box.least[level];
  for (let high = box.most[level] - 1; count < high; ) {
    const middle = (count + high) >> 1;
    if (weights[middle] > box.slopes[level]) count = middle + 1;
    else high = middle;
  }
  return count;
}
