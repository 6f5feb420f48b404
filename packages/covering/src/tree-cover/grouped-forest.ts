import type { Model } from "@minnorm/lp";
import { budgetModel } from "../budget-model.js";
import { Forest } from "./forest.js";

/** A tree cover instance with budgets. In the paper's (Definition 12), groups rise from parent to child. */
export interface GroupedForest {
  readonly forest: Forest;
  /** By node. */
  readonly groupOf: Int32Array;
  readonly groupCount: number;
  /** By node: what it stands for in the instance that this one was made from. */
  readonly source: Int32Array;
}

/**
 * The instance in which only some nodes may be chosen and only `targets` need be covered; undefined if one cannot be.
 * `keeps` is also given the nearest ancestor kept, or -1. Nodes that no cover needs are left out.
 */
export function contract(
  { forest, groupOf, groupCount }: Omit<GroupedForest, "source">,
  keeps: (node: number, keptAbove: number) => boolean,
  targets: Iterable<number>,
): GroupedForest | undefined {
  const { parent, topDown } = forest;
  const nearestKept = new Int32Array(parent.length);
  const keptAbove = (node: number): number => (parent[node] < 0 ? -1 : nearestKept[parent[node]]);
  for (const node of topDown) nearestKept[node] = keeps(node, keptAbove(node)) ? node : keptAbove(node);

  // The last node that can cover a target must itself be covered, so it becomes a leaf.
  const isLeaf = new Uint8Array(parent.length);
  for (const target of targets) {
    if (nearestKept[target] < 0) return undefined;
    isLeaf[nearestKept[target]] = 1;
  }
  const isNeeded = isLeaf.slice();
  for (const node of topDown.toReversed()) if (isNeeded[node] && keptAbove(node) >= 0) isNeeded[keptAbove(node)] = 1;

  const numberOf = new Int32Array(parent.length).fill(-1);
  const nodes: number[] = [];
  for (const node of topDown) {
    const above = keptAbove(node);
    if (isNeeded[node] && (above < 0 || (numberOf[above] >= 0 && !isLeaf[above])))
      numberOf[node] = nodes.push(node) - 1;
  }
  const source = Int32Array.from(nodes);
  return {
    forest: new Forest(source.map((node) => (keptAbove(node) < 0 ? -1 : numberOf[keptAbove(node)]))),
    groupOf: source.map((node) => groupOf[node]),
    groupCount,
    source,
  };
}

/** The paper's LP-Tree-Cover: the values on the way to each leaf add up to 1. */
export function treeLp({ forest, groupOf, groupCount }: GroupedForest, budgetOf: (group: number) => number): Model {
  const model = budgetModel(groupOf, groupCount, budgetOf);
  for (const leaf of forest.leaves()) {
    const path: number[] = [];
    for (let node = leaf; node >= 0; node = forest.parent[node]) path.push(node);
    model.addRow(path, 1, { lower: 1, upper: 1 });
  }
  return model;
}

/**
 * The paper's T₀ and T₁, about log log log n and log log n. They are the least for which 2^j ≥ T past the middle
 * groups and 2^j ≥ T₁ past the early ones, which is what the rounding needs for every n.
 */
export function stagesOf(groupCount: number): { lastEarly: number; lastMiddle: number } {
  const lastBelow = (size: number): number => Math.max(0, Math.ceil(Math.log2(size)) - 1);
  const lastMiddle = lastBelow(groupCount);
  return { lastEarly: lastBelow(lastMiddle), lastMiddle };
}
