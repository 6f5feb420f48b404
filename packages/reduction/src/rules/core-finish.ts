// Gives the backend the elements of low reduced cost, more of them each time, until those left out cannot be in a
// cheaper subset. A small core is quickly solved, and its optimum rules out much of the next.
import { MAX_MODELLED } from "../milp/element-model.js";
import type { ModelOracle } from "../milp/model-oracle.js";
import type { PriceSearch, Reduced } from "./price-search.js";
import { inPart } from "./priced-part.js";

/** The first core has so many elements for each of a solution's, and each further one so many times more. */
const CORE = { breadth: 3, least: 400, growth: 4 };

export async function finishOnCores(search: PriceSearch, reduced: Reduced, backend: ModelOracle): Promise<void> {
  const { costs, part, problem, isSigned } = search;
  const { limits } = search.request;
  // The backend's oracle takes no negative costs, but it can still find a first solution.
  if (isSigned && search.best) return;
  const ranked = reduced.costs.filter((_, e) => costs[e] < Infinity).sort();
  const useful = new Float64Array(problem.costs.length);
  const offer = (selected: ArrayLike<number>): void => search.add(inPart(part, selected));
  let size = Math.max(CORE.least, CORE.breadth * (search.columns[0]?.selected.length ?? 0));
  for (let isLast = false; !isLast && !search.isClosed && !limits.expired(); size *= CORE.growth) {
    const needed = search.enough - reduced.from;
    isLast = !(ranked[2 * size] <= needed);
    const limit = isLast ? needed : ranked[size];
    useful.fill(Infinity);
    let [outside, count] = [Infinity, 0];
    for (let e = 0; e < costs.length; e++) {
      if (costs[e] === Infinity) continue;
      if (reduced.costs[e] > limit) outside = Math.min(outside, reduced.from + reduced.costs[e]);
      else {
        useful[part.elements?.[e] ?? e] = isSigned ? 0 : costs[e];
        count++;
      }
    }
    if (count > MAX_MODELLED) return;
    const cutoff = isSigned ? Infinity : search.cutoff;
    const answer = await backend.minimize(useful, { effort: "exact", cutoff, limits, offer });
    if (!answer.infeasible && answer.selected) offer(answer.selected);
    if (isSigned && !answer.infeasible) return;
    search.bound = Math.max(search.bound, Math.min(outside, answer.infeasible ? Infinity : answer.lowerBound));
  }
}
