// Turns each `within` rule into a fixed limit, by solving for its norm first.
import type { Problem } from "../problem.js";
import type { Result, SolvedResult } from "../result.js";
import type { Attempts } from "./attempts.js";
import { isOpen, type Limit, type NormLimit, withBest } from "./limits.js";
import type { RuleUse } from "./rule.js";
import { ruleUses } from "./with-rules.js";

export interface Bests {
  /** None is open, unless there is a `failure`. */
  readonly limits: readonly Limit[];
  /** By the rule's place: the search for its optimum. The last one's pick keeps all the rules. */
  readonly searches: ReadonlyMap<number, SolvedResult>;
  /** A search that found no pick. */
  readonly failure?: Result;
}

export async function settleBests(attempts: Attempts, given: readonly Limit[]): Promise<Bests> {
  const limits = [...given];
  const searches = new Map<number, SolvedResult>();
  for (const [index, limit] of given.entries()) {
    if (!isOpen(limit)) continue;
    const fixed = limits.filter((each) => !isOpen(each));
    const starts = [...searches.values()].slice(-1);
    const result = await attempts.aside(fixed, limit.norm, 1 / (1 + limits.length - fixed.length), { starts });
    if (result.value === null) return { limits, searches, failure: result };
    limits[index] = withBest(limit, result.value);
    searches.set(index, result);
  }
  return { limits, searches };
}

/** A pick is optimal under a `within` rule only if it keeps the rule whatever the true optimum turns out to be. */
export function withUses<Found extends Result>(base: Problem, { limits, searches }: Bests, result: Found): Found {
  if (result.value === null || limits.length === 0) return result;
  const usesUnder = (own: readonly Limit[]): RuleUse[] => ruleUses({ rules: { base, limits: own } }, result);
  const open = [...searches].find(([, { status }]) => status !== "optimal");
  if (!open) return { ...result, rules: usesUnder(limits) };
  const [first, { lowerBound, upperBound, stoppedBy }] = open;
  const [strictest] = usesUnder([withBest(limits[first] as NormLimit, upperBound ?? lowerBound)]);
  const isUnproved = (index: number): boolean =>
    index === first ? strictest.broken === true : index > first && searches.has(index);
  const rules = usesUnder(limits).map((use, index) => (isUnproved(index) ? { ...use, unproved: true as const } : use));
  const isDemoted = result.status === "optimal" && rules.some(({ unproved }) => unproved);
  return { ...result, ...(isDemoted && { status: "feasible", stoppedBy }), rules };
}
