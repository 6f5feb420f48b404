import type { AssignmentInstance, Edge, RouteInstance, SpanningTreeInstance } from "@minnorm/graphs";
import type { SteinerTreeInstance } from "@minnorm/steiner";
import { between, type Generator, listOf, MAX_SIZE, type Random, randomCost } from "./generator.js";

/** Nodes fill a square row by row, and each is joined to the next one across and down. */
function gridEdges(size: number, random: Random): Edge[] {
  const width = Math.ceil(Math.sqrt(size));
  return listOf(size, (from) =>
    [...((from + 1) % width === 0 ? [] : [from + 1]), from + width]
      .filter((to) => to < size)
      .map((to) => ({ from, to, cost: randomCost(random) })),
  ).flat();
}

export const gridRoute: Generator<RouteInstance> = {
  unit: "nodes of a grid",
  maxSize: MAX_SIZE,
  generate: (size, random) => ({ source: 0, target: size - 1, directed: false, edges: gridEdges(size, random) }),
};

/** The ends are joined to whole sides, as the few edges at a corner would always be the cut. */
export const gridCut: Generator<RouteInstance> = {
  unit: "nodes of a grid between the ends",
  maxSize: MAX_SIZE,
  generate(size, random) {
    const width = Math.ceil(Math.sqrt(size));
    const ends = listOf(width, (place) => [
      { from: "source", to: place, cost: randomCost(random) },
      { from: size - 1 - place, to: "target", cost: randomCost(random) },
    ]);
    return { source: "source", target: "target", directed: false, edges: [...gridEdges(size, random), ...ends.flat()] };
  },
};

export const gridTree: Generator<SpanningTreeInstance> = {
  unit: "nodes of a grid",
  maxSize: MAX_SIZE,
  generate: (size, random) => ({ edges: gridEdges(size, random) }),
};

/** Rounded distances between two sets of points in a square. */
export const planeAssignment: Generator<AssignmentInstance> = {
  unit: "rows, and as many columns",
  maxSize: 3000,
  generate(size, random) {
    const points = (): number[][] => listOf(size, () => [between(0, 1000, random), between(0, 1000, random)]);
    const [rows, columns] = [points(), points()];
    return { costs: rows.map(([x, y]) => columns.map(([u, v]) => Math.round(Math.sqrt((x - u) ** 2 + (y - v) ** 2)))) };
  },
};

/** The first and the last node are terminals, and about one in five of the others. */
export const gridSteinerTree: Generator<SteinerTreeInstance> = {
  unit: "nodes of a grid",
  maxSize: MAX_SIZE,
  generate: (size, random) => ({
    terminals: listOf(size, (node) => node).filter((node) => node === 0 || node === size - 1 || random() < 0.2),
    edges: gridEdges(size, random),
  }),
};
