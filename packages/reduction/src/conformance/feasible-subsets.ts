import { InputError } from "@minnorm/norms";
import type { Problem } from "../problem.js";

const MAX_SUBSETS = 300_000;

/** Each in ascending order. Where solutions have one size, only subsets of that size are tried. */
export function feasibleSubsets(problem: Problem): number[][] {
  const { costs, solutionSize } = problem;
  const found: number[][] = [];
  let tried = 0;
  const extend = (subset: number[], next: number): void => {
    if (++tried > MAX_SUBSETS) {
      throw new InputError(
        `${costs.length} elements are too many for brute force; use a smaller instance, or pass feasible`,
      );
    }
    if (subset.length === (solutionSize ?? subset.length) && problem.isFeasible(subset)) found.push(subset);
    for (let e = next; e < costs.length && subset.length !== solutionSize; e++) {
      if (costs[e] < Infinity) extend([...subset, e], e + 1);
    }
  };
  extend([], 0);
  return found;
}
