// Theorem 14: the choices in the early groups, up to T₀, as a search tree. If a c₀-valid cover exists, some complete
// choice extends to a 2c₀-valid one. A node whose subtree can be covered for a share of at most 1/T is never chosen:
// replacing all such nodes of a c₀-valid cover adds at most c₀·2^j to group j. At most 2c₀T² others are ever open.
import { type GroupedForest, stagesOf } from "./grouped-forest.js";

export interface PartialCover {
  /** The paper's D. */
  readonly chosen: readonly number[];
  /** The early nodes that were passed over for their children. */
  readonly skipped: readonly number[];
  /** The nodes of the paper's P that are still to be decided, earliest group first. Empty once it is complete. */
  readonly open: readonly number[];
  /** No extension uses less than this total share of the budgets 2^j. */
  readonly share: number;
}

export class PartialEnumeration {
  /** By node, the paper's C₂: the least total share that covers its subtree. */
  private readonly leastShare: Float64Array;
  /** By node: the same without the node itself. */
  private readonly shareBelow: Float64Array;
  private readonly lastEarly: number;

  /** `validity` is c₀. */
  constructor(
    private readonly tree: GroupedForest,
    private readonly validity: number,
  ) {
    const { forest, groupOf, groupCount } = tree;
    this.lastEarly = stagesOf(groupCount).lastEarly;
    this.shareBelow = Float64Array.from(groupOf, (_, node) => (forest.isLeaf(node) ? Infinity : 0));
    this.leastShare = new Float64Array(groupOf.length);
    for (const node of forest.topDown.toReversed()) {
      this.leastShare[node] = Math.min(2 ** -groupOf[node], this.shareBelow[node]);
      if (forest.parent[node] >= 0) this.shareBelow[forest.parent[node]] += this.leastShare[node];
    }
  }

  /** Whether the node is early and yet never chosen. So are then all the early nodes under it. */
  isNegligible(node: number): boolean {
    return this.tree.groupOf[node] <= this.lastEarly && this.leastShare[node] <= 1 / this.tree.groupCount;
  }

  /** Like `take` and `skip`, it gives undefined where no 2c₀-valid extension can exist. */
  start(): PartialCover | undefined {
    const { topDown, parent } = this.tree.forest;
    const tops = topDown.filter((node) => parent[node] < 0);
    const share = tops.reduce((total, node) => total + this.leastShare[node], 0);
    return this.ifAffordable({ chosen: [], skipped: [], open: this.undecided(tops), share });
  }

  /** Chooses the first open node. */
  take({ chosen, skipped, open: [node, ...open], share }: PartialCover): PartialCover | undefined {
    const { groupOf } = this.tree;
    const group = groupOf[node];
    if (chosen.filter((other) => groupOf[other] === group).length + 1 > 2 * this.validity * 2 ** group)
      return undefined;
    const added = 2 ** -group - this.leastShare[node];
    return this.ifAffordable({ chosen: [...chosen, node], skipped, open, share: share + added });
  }

  /** Replaces the first open node with its children. */
  skip({ chosen, skipped, open: [node, ...rest], share }: PartialCover): PartialCover | undefined {
    const open = this.undecided([...rest, ...this.tree.forest.childrenOf(node)]);
    const added = this.shareBelow[node] - this.leastShare[node];
    return this.ifAffordable({ chosen, skipped: [...skipped, node], open, share: share + added });
  }

  private undecided(nodes: ArrayLike<number>): number[] {
    const { groupOf } = this.tree;
    return Array.from(nodes)
      .filter((node) => groupOf[node] <= this.lastEarly && !this.isNegligible(node))
      .sort((a, b) => groupOf[a] - groupOf[b]);
  }

  /** Shares are short binary fractions, so their sums are exact. */
  private ifAffordable(partial: PartialCover): PartialCover | undefined {
    return partial.share <= 2 * this.validity * this.tree.groupCount ? partial : undefined;
  }
}
