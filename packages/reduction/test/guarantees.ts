// Checks named methods and budget solvers against a list of the feasible subsets.
import { expect } from "vitest";
import { checkResult } from "../src/conformance/check-result.js";
import { solve, solveBudgets } from "../src/index.js";
import { GENERAL } from "./brute-force.js";

export const APPROXIMABLE = ["sum", "max", "top:2", "harmonic", "lp:2", ...GENERAL.slice(0, 3)];

/** The least c for which the subset is c-valid. A group of `null` has no budget, and group 0 is forbidden. */
export function validity(subset, groups) {
  const shareOf = (group) => subset.filter((e) => groups[e] === group).length / 2 ** group;
  return Math.max(0, ...subset.map((e) => (groups[e] === 0 ? Infinity : groups[e] === null ? 0 : shareOf(groups[e]))));
}

/** The answer is `factor`-valid, or no listed subset is 1-valid. Returns the result. */
export async function expectBudgetAnswer(problem, feasible, groups, factor, options) {
  const result = await solveBudgets(problem, groups, { timeLimit: 60, ...options });
  expect(result.factor).toBeLessThanOrEqual(factor * (1 + 1e-12));
  if (result.status === "refuted") expect(feasible.filter((subset) => validity(subset, groups) <= 1)).toEqual([]);
  else {
    expect(result.status).toBe("valid");
    expect(feasible.map(String)).toContain(String(result.selected));
    expect(result.validity).toBe(validity(result.selected, groups));
    expect(result.validity).toBeLessThanOrEqual(result.factor);
  }
  return result;
}

/** The run earns a guarantee of at most `factor`, and brute force bears it out. */
export async function expectGuarantee(problem, feasible, norm, factor, options) {
  const result = await solve(problem, norm, { timeLimit: 60, ...options });
  checkResult(problem, feasible, norm, result);
  expect(result.status === "infeasible").toBe(feasible.length === 0);
  if (feasible.length === 0) return result;
  expect(result.guarantee).toBeLessThanOrEqual(factor * (1 + 1e-12));
  return result;
}
