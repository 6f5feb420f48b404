// What the problems on a matrix of costs share.
import type { AssignmentSolution } from "@minnorm/graphs";
import type { NetworkLink } from "../drawings/network.tsx";
import type { Name, Place } from "../state.ts";
import type { InstanceOf, Paint } from "./view.ts";

type Input = InstanceOf<"assignment" | "allocation">;

export function distancesBetween(rows: readonly Place[], columns: readonly Place[]): number[][] {
  return rows.map(([, x, y]) => columns.map(([, u, v]) => Math.round(Math.hypot(x - u, y - v))));
}

const widthOf = ({ costs }: Input): number => costs?.[0]?.length ?? 0;

export function sidesOf(instance: Input): readonly [rows: string[], columns: string[]] {
  const { costs, edges, rows, columns } = instance;
  const distinct = (names: readonly Name[]): string[] => [...new Set(names.map(String))];
  return [
    distinct(rows ?? (costs ? [...costs.keys()] : edges.map(({ from }) => from))),
    distinct(columns ?? (costs ? [...Array(widthOf(instance)).keys()] : edges.map(({ to }) => to))),
  ];
}

export function pairsOf(
  { pairs }: Pick<AssignmentSolution, "pairs">,
  paint: (element: number) => Paint,
): (NetworkLink & { cost: number })[] {
  return pairs.map(({ row, column, cost, element }) => ({
    from: String(row),
    to: String(column),
    cost,
    ...paint(element),
  }));
}
