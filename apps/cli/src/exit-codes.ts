import type { Result } from "@minnorm/reduction";

export const EXIT = {
  success: 0,
  infeasible: 1,
  mismatch: 1,
  failedJobs: 1,
  badInput: 2,
  noSolution: 3,
  interrupted: 3,
  bug: 70,
} as const;

export function exitCodeOf(results: readonly Pick<Result, "status">[]): number {
  if (results.some(({ status }) => status === "infeasible")) return EXIT.infeasible;
  return results.some(({ status }) => status === "unknown") ? EXIT.noSolution : EXIT.success;
}
