/**
 * The nested odd cycles of Edmonds' algorithm. A node is a vertex, or a blossom with a number above the vertices'.
 * Edge e has the arcs 2e and 2e + 1, and arc a leads from `ends[a]` to `ends[a ^ 1]`. Only outermost nodes have a
 * mate: the matching inside a blossom follows from the vertex at which its own mate leaves.
 */
export class Blossoms {
  /** By vertex: the outermost node that holds it. */
  readonly outermost: Int32Array;
  /** By outermost node: the matched arc that leaves it, or -1. */
  readonly mate: Int32Array;
  readonly parent: Int32Array;
  /** By blossom, around its cycle. */
  readonly children: (readonly number[])[] = [];
  /** By blossom: the arc from each child to the next. */
  readonly links: (readonly number[])[] = [];
  /** A node's vertices are a stretch of a linked list. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly next: Int32Array;
  private readonly unused: number[] = [];
  private count: number;

  constructor(
    readonly vertexCount: number,
    private readonly ends: Int32Array,
  ) {
    const own = new Int32Array(2 * vertexCount).map((_, node) => node);
    this.outermost = own.slice(0, vertexCount);
    this.first = own.slice();
    this.last = own;
    this.next = new Int32Array(vertexCount);
    this.mate = new Int32Array(2 * vertexCount).fill(-1);
    this.parent = this.mate.slice();
    this.count = vertexCount;
  }

  tailOf(arc: number): number {
    return this.outermost[this.ends[arc]];
  }

  headOf(arc: number): number {
    return this.outermost[this.ends[arc ^ 1]];
  }

  match(arc: number): void {
    this.mate[this.tailOf(arc)] = arc;
    this.mate[this.headOf(arc)] = arc ^ 1;
  }

  forEachVertex(node: number, visit: (vertex: number) => void): void {
    for (let vertex = this.first[node]; ; vertex = this.next[vertex]) {
      visit(vertex);
      if (vertex === this.last[node]) return;
    }
  }

  /** The new blossom keeps the mate of the first child. */
  shrink(children: readonly number[], links: readonly number[]): number {
    const blossom = this.unused.pop() ?? this.count++;
    for (const [i, child] of children.entries()) {
      this.parent[child] = blossom;
      if (i > 0) this.next[this.last[children[i - 1]]] = this.first[child];
    }
    this.children[blossom] = children;
    this.links[blossom] = links;
    this.first[blossom] = this.first[children[0]];
    this.last[blossom] = this.last[children[children.length - 1]];
    this.mate[blossom] = this.mate[children[0]];
    this.makeOutermost(blossom);
    return blossom;
  }

  /** The place in the cycle of the child that holds this vertex. */
  placeOf(blossom: number, vertex: number): number {
    let child = vertex;
    while (this.parent[child] !== blossom) child = this.parent[child];
    return this.children[blossom].indexOf(child);
  }

  /** Opens a matched outermost blossom, and then each blossom within it that `opensToo` accepts. */
  expand(outer: number, opensToo: (blossom: number) => boolean = () => false): void {
    const { mate, parent } = this;
    for (const pending = [outer]; pending.length > 0; ) {
      const blossom = pending.pop() as number;
      const [children, links] = [this.children[blossom], this.links[blossom]];
      const base = this.placeOf(blossom, this.ends[mate[blossom]]);
      mate[children[base]] = mate[blossom];
      for (let step = 1; step < children.length; step += 2) {
        const place = (base + step) % children.length;
        mate[children[place]] = links[place];
        mate[children[(place + 1) % children.length]] = links[place] ^ 1;
      }
      for (const child of children) {
        parent[child] = -1;
        if (child >= this.vertexCount && opensToo(child)) pending.push(child);
        else this.makeOutermost(child);
      }
      this.unused.push(blossom);
    }
  }

  private makeOutermost(node: number): void {
    const { outermost, next } = this;
    const last = this.last[node];
    for (let vertex = this.first[node]; vertex !== last; vertex = next[vertex]) outermost[vertex] = node;
    outermost[last] = node;
  }
}
