// Instances on which the budget LP's extreme point is fractional, so that the paper's roundings have work to do.
// `solve` guesses first from the ideal vector, whatever the norm. The costs are set so that this guess gives `groups`.
// Element counts double in steps: each family takes the step nearest to `size` in ratio.
import type { IntervalCoverInstance, KnapsackCoverInstance, TreeCoverInstance } from "@minnorm/covering";
import { seededRandom } from "@minnorm/reduction/authoring";

export interface HardInstance<Instance> {
  readonly instance: Instance;
  /** For `solveBudgets`, by element. */
  readonly groups: readonly number[];
}

interface Shape {
  readonly group: number;
  readonly cost: number;
  readonly children: readonly Shape[];
}

/** A shape's place in its forest. It lies over the leaves from `start` up to `end`. */
interface PlacedShape extends Shape {
  readonly parent?: number;
  readonly start: number;
  end: number;
}

/** The tree LP allows group j this many times 2^j. */
const TREE_ROOM = 2;
const INTERVAL_ROOM = 12;
/** Up to 256 nodes, the second LP has other groups than 2 and 3. */
const MIN_TREE_LEAF_GROUP = 6;
/** In an earlier group, three leaves would take more share than their parent. */
const MIN_INTERVAL_LEAF_GROUP = 5;

/** More than 4, which makes group 2 an early one for both knapsack methods. */
const DIMENSIONS = 5;
const MIN_ITEMS = 64;
const LIGHT_WEIGHT = 1000;

/** 398 nodes, 791, 1,574, 3,143 and so on. The cover comes from the second LP. */
export function hardTreeCover(size: number): HardInstance<TreeCoverInstance> {
  const placed = place(splitInThirds(size, TREE_ROOM, MIN_TREE_LEAF_GROUP));
  return {
    instance: { nodes: placed.map(({ parent, cost }, id) => ({ id, parent, cost })) },
    groups: placed.map(({ group }) => group),
  };
}

/** 1,163 intervals, 2,318, 4,631 and so on: the same forest on a line, for the wider budgets that intervals get. */
export function hardIntervalCover(size: number): HardInstance<IntervalCoverInstance> {
  const placed = place(splitInThirds(size, INTERVAL_ROOM, MIN_INTERVAL_LEAF_GROUP));
  const intervals = placed.map(({ start, end, cost }) => ({ start, end, cost }));
  return {
    instance: { intervals, target: [0, intervals[intervals.length - 1].end] },
    groups: placed.map(({ group }) => group),
  };
}

/**
 * 64 items, 128 and so on, for both knapsack methods. One in eight is heavy and dear, and a cover needs three of those
 * with nearly all the light ones. The LP fills the heavy group's budget of four with fractions.
 */
export function hardKnapsackCover(size: number, seed: number = 1): HardInstance<KnapsackCoverInstance> {
  const random = seededRandom(seed);
  const lastGroup = Math.round(Math.log2(Math.max(MIN_ITEMS, size)));
  const count = 2 ** lastGroup;
  const isHeavy = (item: number): boolean => item < count / 8;
  const items = Array.from({ length: count }, (_, item) => {
    // The same total for all of a kind, so that none is better in every dimension.
    const total = isHeavy(item) ? (LIGHT_WEIGHT * count) / 8 : LIGHT_WEIGHT;
    const parts = Array.from({ length: DIMENSIONS }, random);
    const sum = parts.reduce((a, b) => a + b);
    return { weights: parts.map((part) => Math.round((total * part) / sum)), cost: isHeavy(item) ? count : 1 };
  });
  const planted = items.filter((_, item) => item < 3 || (!isHeavy(item) && item % 32 > 0));
  const demand = Array.from({ length: DIMENSIONS }, (_, i) =>
    planted.reduce((sum, { weights }) => sum + weights[i], 0),
  );
  return { instance: { items, demand }, groups: items.map((_, item) => (isHeavy(item) ? 2 : lastGroup)) };
}

/**
 * The LP prefers leaves, but two groups of them overflow their budgets, and only one small tree can relieve them. Its
 * top, its inner node and the leaves under that each get ⅓, which the first stage of the rounding leaves bare.
 */
function splitInThirds(size: number, room: number, minLeafGroup: number): Shape[] {
  const group = Math.max(minLeafGroup, Math.round(Math.log2(size / (3 * room + 0.25))));
  const budget = 2 ** group;
  const node = (group: number, cost: number, children: readonly Shape[] = []): Shape => ({ group, cost, children });
  const dearLeaves = (count: number): Shape[] => new Array(count).fill(node(group, 2));
  const cheapLeaves = (count: number): Shape[] => new Array(count).fill(node(group + 1, 1));
  // Three times this many leaves must take less share than the ⅛ of a node in group 3.
  const third = Math.floor((budget / 8 - 1) / 3);
  return [
    node(2, 4, [node(3, 3, dearLeaves(3 * third)), ...cheapLeaves(3 * third)]),
    // Every cover has these, so the ideal vector's costs of rank 2 and 4 are those of groups 2 and 3.
    ...[node(2, 4), node(2, 4), node(3, 3), node(3, 3)],
    // The guess forbids these two tops, but the ideal vector uses them. Their costs set the ranks at which it falls
    // from 2 to 1 and from 1 to 0, and so the groups of the leaves.
    node(0, (5 * budget) / 8, dearLeaves(room * budget - third)),
    node(0, (5 * budget) / 4, cheapLeaves(2 * room * budget - 2 * third - budget / 4)),
    // The ideal vector has only four ranks for each node of the cheapest cover. These make it long enough.
    ...cheapLeaves(budget / 4),
  ];
}

/** Parents come before their children. */
function place(shapes: readonly Shape[]): PlacedShape[] {
  const placed: PlacedShape[] = [];
  let leaves = 0;
  const add = (shape: Shape, parent?: number): void => {
    const id = placed.push({ ...shape, parent, start: leaves, end: leaves }) - 1;
    for (const child of shape.children) add(child, id);
    if (shape.children.length === 0) leaves++;
    placed[id].end = leaves;
  };
  for (const shape of shapes) add(shape);
  return placed;
}
