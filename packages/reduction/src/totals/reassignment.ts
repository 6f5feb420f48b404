// Local search by the oracle. If each owner gives up one element and takes one, its penalty depends on that element
// alone. So one min-sum call finds the best of all such exchanges at once, however long their chains.
import type { Owners } from "../problem.js";
import type { Candidate } from "../run/incumbent.js";
import type { Scope } from "../run/scope.js";
import { totalsOf } from "../vector.js";
import type { Penalty } from "./penalty.js";

/** A little of the weighted sum steers the owners that have no penalty. */
const WEIGHTED_SHARE = 0.1;

export async function reassign(
  scope: Scope,
  { selected }: Candidate,
  { penalty, weights, random }: { penalty: Penalty; weights: Float64Array; random: () => number },
): Promise<Candidate | undefined> {
  const { costs, transformed, elements, search } = scope;
  const owners = search.objective.problem.owners as Owners;
  const givenUp = new Int32Array(weights.length).fill(-1);
  const seen = new Int32Array(weights.length);
  for (const e of selected) if (random() * ++seen[owners.of[e]] < 1) givenUp[owners.of[e]] = e;
  const kept = new Set(selected.filter((e) => givenUp[owners.of[e]] !== e));
  const rests = totalsOf(owners, search.objective.costs, [...kept]);

  let largest = 0;
  for (let e = 0; e < costs.length; e++) {
    const owner = owners.of[elements?.[e] ?? e];
    const rise = penalty.at(rests[owner] + costs[e]) - penalty.at(rests[owner]);
    transformed[e] = rise + WEIGHTED_SHARE * weights[owner] * costs[e];
    if (Number.isFinite(transformed[e])) largest = Math.max(largest, Math.abs(transformed[e]));
    else transformed[e] = Infinity;
  }
  // Every new element pays a toll, so that the oracle keeps what the owners have not given up.
  for (let e = 0; e < costs.length; e++)
    transformed[e] = kept.has(elements?.[e] ?? e) ? 0 : transformed[e] + 4 * largest;
  return (await scope.minimize()).candidate;
}
