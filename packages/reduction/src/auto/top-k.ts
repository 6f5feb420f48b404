// Top-k by best-first branch and bound on the threshold, the k-th largest cost. See threshold-line.ts for the bound.
import FlatQueue from "flatqueue";
import type { Scope } from "../run/scope.js";
import { costForRange } from "./threshold-line.js";
import { ValueRange } from "./value-range.js";

interface Node {
  readonly range: ValueRange;
  /** A quick call has been made, and left a gap on a single threshold. */
  readonly needsProof: boolean;
}

/** Minimises `factor` times the sum of the `count` largest costs. */
export async function minimizeTopK(scope: Scope, count: number, factor: number): Promise<void> {
  const { search } = scope;
  // The k-th largest cost is at most the mean of the k largest.
  const root = ValueRange.between(scope.costs, search.floor, (search.ceiling + search.noise) / factor / count);
  const queue = new FlatQueue<Node>();
  queue.push({ range: root, needsProof: false }, factor * count * root.low);
  // The least bound among the thresholds that the oracle could not decide.
  let undecided = Infinity;

  while (queue.length > 0) {
    const inherited = queue.peekValue() as number;
    search.raiseBound(Math.min(inherited, undecided));
    if (search.closes(inherited)) break;
    const { range, needsProof } = queue.pop() as Node;
    let bound = inherited;
    let exact = false;
    // The whole range has a bound of nearly 0, which is not worth a call.
    if (range !== root || range.isSingle) {
      costForRange(scope, range);
      const cutoff = search.cutoff / factor - count * range.low;
      const call = await scope.minimize({ effort: needsProof ? "exact" : "quick", cutoff });
      bound = Math.max(bound, factor * (count * range.low + call.bound));
      exact = call.exact;
    }
    if (search.closes(bound)) continue;
    if (!range.isSingle) {
      for (const part of range.split()) {
        queue.push({ range: part, needsProof: false }, Math.max(bound, factor * count * part.low));
      }
    } else if (exact || needsProof) undecided = Math.min(undecided, bound);
    else queue.push({ range, needsProof: true }, bound);
  }
  search.raiseBound(undecided);
}
