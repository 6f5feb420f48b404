const NONE = -1;

/** The spanning tree of a simplex basis. The root is the last node. */
export class BasisTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly arc: Int32Array;
  /** The number of nodes in each subtree. */
  readonly size: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  /** What `list` last found, each parent before its children. */
  readonly listed: Int32Array;

  /** A star, in which node v hangs by the arc `firstArc + v`. */
  constructor(nodeCount: number, firstArc: number) {
    const perNode = (): Int32Array => new Int32Array(nodeCount).fill(NONE);
    this.root = nodeCount - 1;
    this.parent = perNode();
    this.arc = perNode();
    this.size = new Int32Array(nodeCount).fill(1).fill(nodeCount, this.root);
    this.firstChild = perNode();
    this.nextSibling = perNode();
    this.previousSibling = perNode();
    this.listed = perNode();
    for (let node = 0; node < this.root; node++) this.attach(node, this.root, firstArc + node);
  }

  commonAncestor(first: number, second: number): number {
    const { parent, size } = this;
    let a = first;
    let b = second;
    while (a !== b) {
      if (size[a] < size[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Cuts off the subtree of `top`, and hangs it by its node `inner` under `parent`. Both places are below `apex`. */
  regraft(top: number, inner: number, parent: number, arc: number, apex: number): void {
    const { size } = this;
    const moved = size[top];
    for (let node = this.parent[top]; node !== apex; node = this.parent[node]) size[node] -= moved;
    for (let node = parent; node !== apex; node = this.parent[node]) size[node] += moved;
    for (let node = inner, above = parent, by = arc, below = 0; above !== top; ) {
      const oldParent = this.parent[node];
      const oldArc = this.arc[node];
      const oldSize = size[node];
      this.detach(node);
      this.attach(node, above, by);
      size[node] = moved - below;
      above = node;
      by = oldArc;
      below = oldSize;
      node = oldParent;
    }
  }

  /** Fills `listed` with the subtree of `top`, less that of `skipped`, and returns the number of nodes. */
  list(top: number, skipped: number = NONE): number {
    const { listed, firstChild, nextSibling } = this;
    listed[0] = top;
    let count = 1;
    for (let i = 0; i < count; i++) {
      for (let child = firstChild[listed[i]]; child !== NONE; child = nextSibling[child]) {
        if (child !== skipped) listed[count++] = child;
      }
    }
    return count;
  }

  private detach(node: number): void {
    const before = this.previousSibling[node];
    const after = this.nextSibling[node];
    if (before === NONE) this.firstChild[this.parent[node]] = after;
    else this.nextSibling[before] = after;
    if (after !== NONE) this.previousSibling[after] = before;
  }

  private attach(node: number, parent: number, arc: number): void {
    const after = this.firstChild[parent];
    this.parent[node] = parent;
    this.arc[node] = arc;
    this.previousSibling[node] = NONE;
    this.nextSibling[node] = after;
    if (after !== NONE) this.previousSibling[after] = node;
    this.firstChild[parent] = node;
  }
}
