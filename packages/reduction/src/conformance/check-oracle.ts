import { seededRandom } from "@minnorm/lp";
import { sum } from "@minnorm/norms";
import { oracleFor } from "../milp/oracle-for.js";
import type { RunOptions } from "../options.js";
import type { MinSumOracle } from "../oracle.js";
import type { Problem } from "../problem.js";
import { Incumbent } from "../run/incumbent.js";
import { Objective } from "../run/objective.js";
import { Run } from "../run/run.js";
import { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import { demand } from "./demand.js";

const CALLS = 24;
const SLACK = 1 + 1e-9;

/** Calls the oracle as a search would: with zeros, forbidden elements, cutoffs and fewer elements. True if it is exact. */
export async function checkOracle(
  problem: Problem,
  feasible: readonly (readonly number[])[],
  { backend, seed = 0 }: RunOptions,
  given?: MinSumOracle,
): Promise<boolean> {
  const random = seededRandom(seed);
  const search = new Search(
    new Run({ timeLimit: 60, backend }),
    new Incumbent(new Objective({ ...problem, counts: undefined }, sum)),
  );
  const listed = new Set(feasible.map(String));
  const minimal = feasible.filter((subset) => subset.every((e) => !listed.has(String(subset.filter((f) => f !== e)))));
  let isExact = true;
  await search.run.perform(async () => {
    const whole = new Scope(search, given ?? oracleFor(search.objective.problem, search.run));
    const { factor = 1 } = whole.oracle;
    isExact = factor === 1;
    const part = whole.keepUpTo(whole.costs.map(random), 0.85);
    for (let call = 0; call < CALLS; call++) {
      const scope = call % 3 === 2 ? part : whole;
      const elementAt = (place: number): number => scope.elements?.[place] ?? place;
      const costs = new Float64Array(whole.size).fill(Infinity);
      for (let place = 0; place < scope.size; place++) {
        const draw = Math.max(0, call % 4 < 2 ? Math.floor(12 * random()) - 3 : 10 * random() - 1);
        const isAllowed = scope.costs[place] < Infinity && (call < 4 || random() > 0.1);
        scope.transformed[place] = costs[elementAt(place)] = isAllowed ? draw : Infinity;
      }
      const totalOf = (subset: readonly number[]): number => subset.reduce((total, e) => total + costs[e], 0);
      const cheapest = (subsets: typeof feasible): number =>
        subsets.reduce((least, s) => Math.min(least, totalOf(s)), Infinity);
      const least = cheapest(feasible);
      const effort = call % 2 === 0 ? "exact" : "quick";
      const cutoff = call % 5 === 4 ? 20 * random() : Infinity;
      const { bound, candidate, reducedCosts } = await scope.minimize({ effort, cutoff, wantReducedCosts: true });

      const under = `under the costs [${costs}]`;
      demand(bound <= least * SLACK, `its bound is ${bound} ${under}, but a subset costs ${least}`);
      const selected = Array.from(candidate?.selected ?? []).sort((a, b) => a - b);
      demand(!candidate || problem.isFeasible(selected), `[${selected}] is not feasible`);
      if (effort === "exact") {
        const isProved = !isExact || bound * SLACK >= Math.min(least, cutoff);
        demand(isProved, `an exact call proved only ${bound} of ${least} ${under}`);
        demand(
          factor * least * SLACK >= cutoff || (candidate && totalOf(selected) <= factor * least * SLACK),
          `it missed the optimum${isExact ? "" : ` by more than its factor of ${factor}`} ${under}`,
        );
      }
      for (const [place, extra] of reducedCosts?.entries() ?? []) {
        const using = cheapest(minimal.filter((subset) => subset.includes(elementAt(place))));
        demand(bound + extra <= using * SLACK, `element ${elementAt(place)} has too high a reduced cost ${under}`);
      }
    }
  });
  return isExact;
}
