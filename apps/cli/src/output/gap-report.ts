import type { IntegralityGapResult } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import { table } from "./table.js";
import { STOPS } from "./verdict.js";

/** Six decimals are as many as every backend gets right. */
function figure(value: number | null): string {
  return value === null ? "?" : formatNumber(Number(value.toFixed(6)));
}

export function gapReport(results: readonly IntegralityGapResult[]): string[] {
  const rows = results.map(({ problem, elementCount, lpValue, integerValue, ratio }) => [
    problem,
    String(elementCount),
    ...[lpValue, integerValue, ratio].map(figure),
  ]);
  const stops = results
    .filter(({ status }) => status === "unknown")
    .map(({ problem, elementCount, stoppedBy }) => `${problem}, n = ${elementCount}: ${STOPS[stoppedBy]}`);
  return [
    "The least z for which a pick holds at most z·2^j of the elements in each group j:",
    "",
    ...table([["problem", "n", "LP", "integer", "ratio"], ...rows], ["left", "right", "right", "right", "right"]),
    ...(stops.length > 0 ? ["", ...stops] : []),
  ];
}
