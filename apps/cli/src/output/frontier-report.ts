import type { FrontierResult } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { formatPercent } from "./percent.js";
import { table } from "./table.js";
import { STOPS } from "./verdict.js";

/** How much worse a total is than the first, as a share of that. */
function priceOf(total: number, { points: [{ total: best }] }: FrontierResult): number | null {
  return total === best ? 0 : best > 0 ? Math.abs(total - best) / best : null;
}

export function frontierRows(curve: FrontierResult): (string | number | null)[][] {
  return [
    ["point", "sum", curve.norm, "price of fairness", "proved"],
    ...curve.points.map(({ total, value, proved }, at) => [
      at + 1,
      total,
      value,
      priceOf(total, curve),
      proved ? "yes" : "no",
    ]),
  ];
}

function conclusionOf({ status, stoppedBy, complete, reason, points }: FrontierResult): string[] {
  if (status === "infeasible") return [`Infeasible: ${reason}`];
  if (status === "unknown") return ["No solution was found.", STOPS[stoppedBy]];
  if (complete)
    return [points.length > 1 ? "This is the whole curve." : "One pick is best in both, so fairness is free."];
  if (stoppedBy === "proof")
    return ["No pick beats any of these in both. There may be others between them; --points lists more."];
  return [
    status === "optimal"
      ? "There may be others between these."
      : "A point that is not proved may be beaten, and an end of the curve may be missing.",
    STOPS[stoppedBy],
  ];
}

export function frontierReport({ title, notes }: Loaded, curve: FrontierResult): string[] {
  const [headings, ...rows] = frontierRows(curve);
  const shown = rows.map((row) =>
    row.map((cell, column) =>
      typeof cell !== "number" ? (cell ?? "") : column === 3 ? formatPercent(cell) : formatNumber(cell),
    ),
  );
  const lines =
    rows.length > 0 ? [...table([headings.map(String), ...shown], ["right", "right", "right", "right"]), ""] : [];
  return [title, ...notes, "", ...lines, ...conclusionOf(curve)];
}
