import type {
  IntervalCoverInstance,
  KnapsackCoverInstance,
  SetCoverInstance,
  VertexCoverInstance,
} from "@minnorm/covering";
import { between, type Generator, listOf, MAX_SIZE, randomCost } from "./generator.js";

const KNAPSACK_DIMENSIONS = 2;

/** There are half as many items. Each set holds one by turns, so that all are covered, and up to five at random. */
export const randomSets: Generator<SetCoverInstance> = {
  unit: "sets",
  maxSize: MAX_SIZE,
  generate(size, random) {
    const itemCount = Math.ceil(size / 2);
    const extras = (): number[] => listOf(between(1, 5, random), () => between(0, itemCount - 1, random));
    return {
      sets: listOf(size, (set) => ({ covers: [...new Set([set % itemCount, ...extras()])], cost: randomCost(random) })),
    };
  },
};

/** Each vertex is joined to one or two earlier ones. */
export const randomVertices: Generator<VertexCoverInstance> = {
  unit: "vertices",
  maxSize: MAX_SIZE,
  generate: (size, random) => ({
    vertices: listOf(size, (id) => ({ id, cost: randomCost(random) })),
    edges: listOf(size - 1, (last) =>
      [...new Set(listOf(2, () => between(0, last, random)))].map((from) => ({ from, to: last + 1 })),
    ).flat(),
  }),
};

/** Interval i holds the stretch from 10i to 10(i + 1), and reaches beyond it at random. */
export const randomIntervals: Generator<IntervalCoverInstance> = {
  unit: "intervals",
  maxSize: MAX_SIZE,
  generate: (size, random) => ({
    target: [0, 10 * size],
    intervals: listOf(size, (index) => ({
      start: Math.max(0, 10 * index - between(0, 30, random)),
      end: 10 * (index + 1) + between(0, 30, random),
      cost: randomCost(random),
    })),
  }),
};

/** The demand is a third of all the weight. */
export const randomItems: Generator<KnapsackCoverInstance> = {
  unit: "items",
  maxSize: MAX_SIZE,
  generate(size, random) {
    const weights = (): number[] => listOf(KNAPSACK_DIMENSIONS, () => between(1, 100, random));
    const items = listOf(size, () => ({ weights: weights(), cost: randomCost(random) }));
    const total = (dimension: number): number => items.reduce((sum, item) => sum + item.weights[dimension], 0);
    return { demand: listOf(KNAPSACK_DIMENSIONS, (dimension) => Math.ceil(total(dimension) / 3)), items };
  },
};
