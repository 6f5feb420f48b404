import { type Buckets, bucketsBy } from "@minnorm/reduction/authoring";

export class Forest {
  readonly children: Buckets;
  /** Parents before their children. Shorter than the list of nodes if the parents form a cycle. */
  readonly topDown: Int32Array;

  /** A node at the top has parent -1. */
  constructor(readonly parent: Int32Array) {
    this.children = bucketsBy(parent, parent.length);
    const order = Array.from(parent.keys()).filter((node) => parent[node] < 0);
    for (const node of order) for (const child of this.childrenOf(node)) order.push(child);
    this.topDown = Int32Array.from(order);
  }

  childrenOf(node: number): Int32Array {
    return this.children.members.subarray(this.children.start[node], this.children.start[node + 1]);
  }

  isLeaf(node: number): boolean {
    return this.children.start[node] === this.children.start[node + 1];
  }

  leaves(): Int32Array {
    return this.topDown.filter((node) => this.isLeaf(node));
  }

  /** The nodes that pass and have no ancestor that does; undefined if they leave a leaf uncovered. */
  topmost(passes: (node: number) => boolean): number[] | undefined {
    const covered = new Uint8Array(this.parent.length);
    const nodes: number[] = [];
    for (const node of this.topDown) {
      if (this.parent[node] >= 0 && covered[this.parent[node]]) covered[node] = 1;
      else if (passes(node)) {
        covered[node] = 1;
        nodes.push(node);
      } else if (this.isLeaf(node)) return undefined;
    }
    return nodes;
  }

  topmostOf(chosen: readonly number[]): number[] | undefined {
    const set = new Set(chosen);
    return this.topmost((node) => set.has(node));
  }
}
