// A cap on a norm as linear rows. Whatever is rounded here is rounded down, so the rows never exclude a subset wrongly.
import type { Model } from "@minnorm/lp";
import { CostTerms } from "../milp/cost-terms.js";
import { MIN_COST_SHARE, scaleFor } from "../milp/element-model.js";
import { NormModel, type Terms } from "../milp/norm-model.js";
import { TotalTerms } from "../milp/total-terms.js";
import type { Cap } from "./conditions.js";

/** A cut is added for a point that is this far above the cap, relatively. */
const VIOLATION = 1e-7;

/** No entry of a vector within the cap is above this. */
export function largestEntry({ objective, limit }: Cap): number {
  const { lowest, totalSignedWeight, single } = objective;
  return lowest + ((limit - lowest * totalSignedWeight) / single) * (1 + 1e-12) - 1e-12 * lowest;
}

/** Where rows cannot say it all, returns what adds a cut for a point above the cap, and says whether it did. */
export function addCap(
  model: Model,
  cap: Cap,
  groups: ArrayLike<number> | undefined,
): ((values: Float64Array) => boolean) | undefined {
  const { costs, lowest, norm, problem, ranges, length, totalSignedWeight, counting } = cap.objective;
  const dearest = largestEntry(cap) - (ranges ? lowest : 0);
  const shift = ranges ? 0 : -lowest;
  const useful = costs.map((cost, e) => {
    if (cost <= dearest) return cost + shift;
    model.setBounds(e, 0, 0);
    return 0;
  });
  const largest = useful.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const [scale, tiny] = [scaleFor(largest), MIN_COST_SHARE * largest];
  const scaled = useful.map((cost) => scale * (Math.abs(cost) >= tiny ? cost : cost < 0 ? -tiny : 0));
  let terms: Terms;
  if (ranges && problem.owners) {
    const least = ranges.least.map((total) => 2 * total * scale);
    const most = ranges.most.map((total) => Math.max(0, Math.min(2 * total, dearest)) * scale);
    terms = new TotalTerms(model, scaled, problem.owners.of, { least, most }, false);
  } else terms = new CostTerms(model, scaled, groups, length, counting);
  const limit = (cap.limit + shift * totalSignedWeight * (1 + 1e-15)) * scale;
  const normModel = new NormModel(model, norm, terms);
  normModel.holdUnder(limit);
  return normModel.needsCuts ? (values) => normModel.cutAbove(values, limit, VIOLATION) : undefined;
}
