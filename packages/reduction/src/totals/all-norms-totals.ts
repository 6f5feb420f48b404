import { seededRandom } from "@minnorm/lp";
import { lp, top } from "@minnorm/norms";
import { Incumbent } from "../run/incumbent.js";
import { Objective } from "../run/objective.js";
import type { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { Goal } from "./goal.js";
import type { IdealTotals } from "./ideal-totals.js";
import { TotalsSearch } from "./totals-search.js";

/** A short search under ℓ2 and under Top_1, Top_3, Top_9, … raises the ideal vector, and offers picks of each kind. */
export async function sketchAllNorms(whole: Scope, ideal: IdealTotals, seed: number): Promise<void> {
  const { search } = whole;
  const { problem, length = 0 } = search.objective;
  const random = seededRandom(seed);
  for (let count = 0; count < length; count = 3 * count || 1) {
    const objective = new Objective(problem, count > 0 ? top(count) : lp(2));
    const incumbent = new Incumbent(objective, { onCandidate: ({ selected }) => void search.offer(selected) });
    incumbent.offer(search.leader.selected);
    const own = new Search(search.run, incumbent);
    try {
      await new TotalsSearch(new Goal(own), whole.within(own), ideal, random).sketch();
    } finally {
      if (count > 0) ideal.know(count, incumbent.findings.bound);
    }
  }
}
