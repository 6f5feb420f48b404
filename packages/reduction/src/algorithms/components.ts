/** Disjoint sets of nodes, with union by size and path halving. */
export class Components {
  /** A node's parent, or for a root, minus the size of its set. */
  private readonly parent: Int32Array;

  constructor(nodeCount: number) {
    this.parent = new Int32Array(nodeCount).fill(-1);
  }

  rootOf(start: number): number {
    const { parent } = this;
    let node = start;
    for (; parent[node] >= 0; node = parent[node]) {
      if (parent[parent[node]] >= 0) parent[node] = parent[parent[node]];
    }
    return node;
  }

  sizeOf(node: number): number {
    return -this.parent[this.rootOf(node)];
  }

  /** Returns false if the two were in one set already. */
  join(a: number, b: number): boolean {
    const { parent } = this;
    const first = this.rootOf(a);
    const second = this.rootOf(b);
    if (first === second) return false;
    const larger = parent[first] <= parent[second] ? first : second;
    parent[larger] = parent[first] + parent[second];
    parent[first + second - larger] = larger;
    return true;
  }
}
