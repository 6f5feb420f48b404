const NONE = -1;

/** The spanning tree of a simplex basis. The root is the last node. */
export class BasisTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly arc: Int32Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  /** What `listSubtree` last found, each parent before its children. */
  readonly listed: Int32Array;

  /** A star, in which node v hangs by the arc `firstArc + v`. */
  constructor(nodeCount: number, firstArc: number) {
    const perNode = (): Int32Array => new Int32Array(nodeCount).fill(NONE);
    this.root = nodeCount - 1;
    this.parent = perNode();
    this.arc = perNode();
    this.depth = new Int32Array(nodeCount).fill(1, 0, this.root);
    this.firstChild = perNode();
    this.nextSibling = perNode();
    this.previousSibling = perNode();
    this.listed = perNode();
    for (let node = 0; node < this.root; node++) this.attach(node, this.root, firstArc + node);
  }

  commonAncestor(first: number, second: number): number {
    const { parent, depth } = this;
    let a = first;
    let b = second;
    while (a !== b) {
      if (depth[a] > depth[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Cuts off the subtree of `top`, and hangs it by its node `inner` under `parent`. Call `listSubtree(inner)` next. */
  regraft(top: number, inner: number, parent: number, arc: number): void {
    for (let node = inner, above = parent, by = arc; above !== top; ) {
      const oldParent = this.parent[node];
      const oldArc = this.arc[node];
      this.detach(node);
      this.attach(node, above, by);
      above = node;
      by = oldArc;
      node = oldParent;
    }
  }

  /** Fills `listed`, brings those nodes' depths up to date, and returns their number. */
  listSubtree(top: number): number {
    const { listed, depth, firstChild, nextSibling } = this;
    depth[top] = top === this.root ? 0 : depth[this.parent[top]] + 1;
    listed[0] = top;
    let count = 1;
    for (let i = 0; i < count; i++) {
      const node = listed[i];
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
        depth[child] = depth[node] + 1;
        listed[count++] = child;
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
