// What generators share.
import type { Edge } from "../checking/edge-list.js";
import type { Point } from "./sources.js";

type Random = () => number;

/** Both ends are included. */
export function between(least: number, most: number, random: Random): number {
  return least + Math.floor(random() * (most - least + 1));
}

export function randomCost(random: Random): number {
  return between(1, 100, random);
}

export function listOf<Element>(length: number, make: (index: number) => Element): Element[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** Nodes fill a square row by row, and each is joined to the next one across and down. */
export function gridEdges(size: number, random: Random): Edge[] {
  const width = Math.ceil(Math.sqrt(size));
  return listOf(size, (from) =>
    [...((from + 1) % width === 0 ? [] : [from + 1]), from + width]
      .filter((to) => to < size)
      .map((to) => ({ from, to, cost: randomCost(random) })),
  ).flat();
}

/** In a square of side 1000. */
export function randomPoints(count: number, random: Random): Point[] {
  return listOf(count, () => [between(0, 1000, random), between(0, 1000, random)]);
}

export function roundedDistances(rows: readonly Point[], columns: readonly Point[]): number[][] {
  return rows.map(([x, y]) => columns.map(([u, v]) => Math.round(Math.sqrt((x - u) ** 2 + (y - v) ** 2))));
}
