import type { Model } from "@minnorm/lp";
import { type Formulation, InputError, type Problem } from "@minnorm/reduction";
import { checkInstance } from "@minnorm/reduction/definition";
import { Elements } from "../elements.js";
import { NamedElements } from "../named-elements.js";
import { TREE_COVER, type TreeCoverInstance, type TreeCoverSolution } from "./definition.js";
import { Forest } from "./forest.js";
import { treeCoverMethod } from "./rising-groups.js";
import { SubtreeOracle } from "./tree-oracle.js";

/** Nodes of a forest such that every leaf is chosen or lies under a chosen node. The elements are the nodes. */
export function treeCover(instance: TreeCoverInstance): Problem<TreeCoverSolution> {
  checkInstance("tree-cover", [TREE_COVER], instance);
  const { nodes } = instance;
  const elements = new Elements(nodes, "nodes", "node");
  const named = new NamedElements(nodes, "nodes");
  const forest = new Forest(
    Int32Array.from(nodes, ({ parent }, e) => (parent === undefined ? -1 : named.find(parent, "nodes", e, "parent"))),
  );
  if (forest.topDown.length < nodes.length) {
    const rooted = new Set(forest.topDown);
    const lost = nodes.findIndex((_, e) => !rooted.has(e));
    throw new InputError(`the parents of ${elements.locate(lost).name} run in a circle; leave a top node without one`, {
      path: ["nodes", lost, "parent"],
    });
  }
  return {
    name: "tree-cover",
    costs: elements.costs,
    spare: "any",
    methods: [treeCoverMethod(forest)],
    locate: (element) => elements.locate(element),
    createOracle: () => new SubtreeOracle(forest),
    formulate: (model, favoured) => formulateTreeCover(model, forest, favoured ? nodes.length : 1),
    isFeasible: (selected) => forest.topmostOf(selected) !== undefined,
    describe: (selected) => ({ nodes: selected.map((e) => ({ id: named.nameOf(e), ...elements.describe(e) })) }),
  };
}

/** A column for each node counts the chosen nodes from the top down to it, which must come to 1 or more at a leaf. */
function formulateTreeCover(model: Model, forest: Forest, most: number): Formulation {
  const depth = forest.parent.map((_, node) => model.addColumn({ lower: +forest.isLeaf(node), upper: most }));
  for (const [node, parent] of forest.parent.entries()) {
    const parts = parent < 0 ? [node] : [node, depth[parent]];
    model.addRow([depth[node], ...parts], [-1, ...parts.map(() => 1)], { lower: 0, upper: 0 });
  }
  return {};
}
