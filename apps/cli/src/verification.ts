// Rechecks a saved result from the instance alone, with no search.
import { isDeepStrictEqual } from "node:util";
import type { SavedResult } from "@minnorm/formats";
import { sum } from "@minnorm/norms";
import {
  countsOf,
  normOfVector,
  type Problem,
  type RuleUse,
  recheckPoint,
  ruleUses,
  vectorOf,
  withBests,
} from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import type { Loaded } from "./input/load.js";
import { readNorm } from "./norms.js";
import { limitText } from "./output/rule-uses.js";

/** A saved result that holds a pick. Another program's may lack the bound, the costs or the solution. */
export type SavedPick = SavedResult & { readonly value: number };

/** The most that a result may be off, as a share of its value. It is also the largest gap that counts as optimal. */
const TOLERANCE = 1e-9;

function pickMismatch(problem: Problem, { selected, relaxed }: SavedPick): string | undefined {
  const stray = selected.find((element) => !Number.isFinite(problem.costs[element]));
  if (stray !== undefined) return `the instance ${stray in problem.costs ? "forbids" : "has no"} element ${stray}`;
  if (new Set(selected).size < selected.length) return "an element is selected twice";
  const size = problem.solutionSize ?? selected.length;
  if (relaxed) {
    const isPart = selected.length < size && problem.isPartial?.(selected);
    return isPart ? undefined : "the pick is marked relaxed, but is not a solution with elements left out";
  }
  if (selected.length !== size) return `a solution has ${size} elements, but the pick has ${selected.length}`;
  return problem.isFeasible(selected) ? undefined : "the pick is not feasible";
}

function ruleMismatch(uses: readonly RuleUse[], { rules = [] }: SavedPick): string | undefined {
  const open = uses.find(({ min, max }) => min === undefined && max === undefined);
  if (open) return `the result does not give the best that the rule "${open.name}" depends on; solve with that rule`;
  const broken = uses.find((use) => use.broken);
  if (broken)
    return `the pick breaks the rule "${broken.name}": it has ${formatNumber(broken.used)}, and needs ${limitText(broken)}`;
  const misstated = uses.find(({ name, used }) =>
    rules.some((saved) => saved.name === name && !(Math.abs(saved.used - used) <= TOLERANCE * Math.abs(used))),
  );
  return misstated && `the pick uses ${misstated.used} of the rule "${misstated.name}", which the result does not say`;
}

/** Whether the bound, the gap and the status agree with the value. That does not make the bound true. */
function claimMismatch(result: SavedPick, maximize: boolean): string | undefined {
  const { value, gap, status, relaxed } = result;
  if (status === "optimal" && (relaxed || (gap ?? 0) > TOLERANCE)) {
    return `the status is optimal, but ${relaxed ? "the pick is relaxed" : `the gap is ${gap}`}`;
  }
  const bound = maximize ? result.upperBound : result.lowerBound;
  if (typeof bound !== "number") return undefined;
  const distance = maximize ? bound - value : value - bound;
  if (distance < -TOLERANCE * Math.abs(value)) return `the bound ${bound} is beaten by the pick itself`;
  const impliedGap = distance <= 0 ? 0 : value === 0 ? 1 : distance / Math.abs(value);
  const claimedGap = gap ?? (status === "optimal" ? 0 : impliedGap);
  if (Math.abs(claimedGap - impliedGap) <= TOLERANCE * Math.max(1, impliedGap)) return undefined;
  return `the gap is given as ${claimedGap}, but the value and the bound make it ${impliedGap}`;
}

/** The first way in which the result contradicts the instance or itself, if any. */
export function findMismatch(loaded: Loaded, result: SavedPick): string | undefined {
  const problem = withBests(loaded.problem, result.rules);
  const maximize = problem.maximize === true;
  const norm = problem.program && result.norm === "objective" ? sum : readNorm(result.norm);
  if (!maximize && result.upperBound !== undefined) return "the result is maximised; give --maximize";
  const selected = result.selected.toSorted((a, b) => a - b);
  const point = problem.program && recheckPoint(problem, result.solution);
  const unfit = point ? point.fault : pickMismatch(problem.rules?.base ?? problem, { ...result, selected });
  if (unfit) return unfit;
  const unruly = ruleMismatch(ruleUses(problem, { selected, solution: result.solution }), result);
  if (unruly) return unruly;

  const costs = point?.costs ?? vectorOf(problem, selected);
  const counts = countsOf(problem, selected);
  if (result.counts && !counts) return "the result counts people; give the weights that it was solved with";
  const value = normOfVector(problem, norm, costs, counts);
  // Where signs cancel, the rounding is that of the terms.
  const noise = TOLERANCE * Math.abs(value) + 1e-14 * normOfVector(problem, norm, costs.map(Math.abs), counts);
  if (!(Math.abs(value - result.value) <= noise && noise < Infinity)) {
    return `the value is given as ${result.value}, but the pick has ${norm.spec} = ${value}`;
  }
  if (result.costs && String(costs) !== String(result.costs))
    return "the costs listed are not those of the selected elements";
  if (result.counts && String(counts) !== String(result.counts))
    return "the counts listed are not those of the selected elements";
  const described: unknown = JSON.parse(JSON.stringify(point?.solution ?? problem.describe(selected)));
  if (result.solution !== undefined && !isDeepStrictEqual(described, result.solution)) {
    return "the solution does not describe the selected elements";
  }
  return claimMismatch(result, maximize);
}
