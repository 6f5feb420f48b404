import { InputError } from "@minnorm/norms";
import type { Owners, Problem } from "../problem.js";

/** By owner: no feasible subset gives it a total outside these. */
export interface TotalRanges {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Also checks that every element that may be chosen has an owner. */
export function totalRanges({ name }: Problem, { names, of, max }: Owners, costs: Float64Array): TotalRanges {
  const [least, most, cheapest, dearest] = Array.from({ length: 4 }, () => new Float64Array(names.length));
  for (let e = 0; e < costs.length; e++) {
    const cost = costs[e];
    if (cost === Infinity) continue;
    const owner = of[e];
    if (least[owner] === undefined) {
      throw new InputError(`${name} gives element ${e} the owner ${owner}; give a place in owners.names, from 0`);
    }
    if (cost < 0) least[owner] += cost;
    else most[owner] += cost;
    if (cost < cheapest[owner]) cheapest[owner] = cost;
    if (cost > dearest[owner]) dearest[owner] = cost;
  }
  const countOf = (owner: number): number => Math.min(max?.[owner] ?? Infinity, costs.length);
  return {
    least: least.map((total, owner) => Math.max(total, countOf(owner) * cheapest[owner])),
    most: most.map((total, owner) => Math.min(total, countOf(owner) * dearest[owner])),
  };
}
