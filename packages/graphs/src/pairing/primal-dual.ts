// Edmonds' primal-dual algorithm for a cheapest perfect matching. One alternating tree is grown at a time, and a queue
// holds the moments at which edges become tight or blossoms run out of dual value. Within a tree, a dual is stored as
// it would be at moment 0, so that time passes for free. A search reads only the edges near its tree, though nested
// blossoms can make it O(n² + m log m).
//
// Each odd set B has a dual z_B ≥ 0, and a vertex's potential is its own dual plus those of the sets that hold it.
// The slack of an edge uv is then cost − potential_u − potential_v + 2·Σ z_B over the sets that hold both ends.
import { type Buckets, bucketsBy } from "@minnorm/reduction/authoring";
import FlatQueue from "flatqueue";
import { Blossoms } from "./blossoms.js";

/** Also the rate at which a dual changes with time. */
export const [INNER, FREE, OUTER] = [-1, 0, 1];

export class PrimalDual {
  readonly blossoms: Blossoms;
  /** A vertex's potential, or a blossom's z. */
  readonly dual: Float64Array;
  /** By outermost node. A tree that could not be matched keeps its labels. */
  readonly label: Int8Array;
  /** Arcs read so far. */
  work = 0;
  private readonly arcs: Buckets;
  /** By inner node: the arc by which the tree reaches it. */
  private readonly entry: Int32Array;
  /** By vertex: it is in a tree that could not be matched, where no later path can gain by going. */
  private readonly isStuck: Uint8Array;
  private readonly seenIn: Int32Array;
  /** An arc, or the complement of an inner blossom. */
  private readonly events: FlatQueue<number> = new FlatQueue();
  private labelled: number[] = [];
  private now = 0;
  private shrinks = 0;

  /** Edge e joins `ends[2e]` and `ends[2e + 1]`, which differ, at a finite cost of 0 or more. */
  constructor(
    private readonly vertexCount: number,
    private readonly ends: Int32Array,
    private readonly costs: Float64Array,
  ) {
    this.blossoms = new Blossoms(vertexCount, ends);
    this.arcs = bucketsBy(ends, vertexCount);
    this.dual = new Float64Array(2 * vertexCount);
    this.label = new Int8Array(2 * vertexCount);
    this.entry = new Int32Array(2 * vertexCount);
    this.seenIn = new Int32Array(2 * vertexCount);
    this.isStuck = new Uint8Array(vertexCount);
    this.matchGreedily();
  }

  /** Matches the vertex without unmatching any other. False means that one more vertex must be left out. */
  match(root: number): boolean {
    const { blossoms, events, label } = this;
    // A stuck tree leaves out one vertex, which has been counted.
    if (blossoms.mate[blossoms.outermost[root]] >= 0 || this.isStuck[root]) return true;
    events.clear();
    this.now = 0;
    this.labelled = [];
    this.addToTree(root, OUTER);
    while (events.length > 0) {
      const moment = events.peekValue() as number;
      const event = events.pop() as number;
      if (moment !== this.momentOf(event)) continue;
      this.now = Math.max(this.now, moment);
      const head = event < 0 ? ~event : blossoms.headOf(event);
      if (event < 0) this.expand(head);
      else if (label[head] === OUTER) this.shrink(event);
      else if (blossoms.mate[head] < 0) return this.augment(event);
      else {
        this.entry[head] = event;
        this.addToTree(head, INNER);
        this.addToTree(blossoms.headOf(blossoms.mate[head]), OUTER);
      }
    }
    for (const node of this.treeNodes())
      blossoms.forEachVertex(node, (vertex) => this.isStuck.fill(1, vertex, vertex + 1));
    return false;
  }

  /** The edges of a perfect matching. It opens every blossom, so it comes last. */
  matchedEdges(): Int32Array {
    const { blossoms, vertexCount } = this;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (blossoms.outermost[vertex] >= vertexCount) blossoms.expand(blossoms.outermost[vertex], () => true);
    }
    return blossoms.mate
      .subarray(0, vertexCount)
      .filter((arc) => arc % 2 === 0)
      .map((arc) => arc >> 1);
  }

  private matchGreedily(): void {
    const { blossoms, dual, ends, costs } = this;
    const { start, members } = this.arcs;
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      let least = Infinity;
      for (let i = start[vertex]; i < start[vertex + 1]; i++) least = Math.min(least, costs[members[i] >> 1]);
      dual[vertex] = least < Infinity ? least / 2 : 0;
    }
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      if (blossoms.mate[vertex] >= 0 || start[vertex] === start[vertex + 1]) continue;
      let [least, best] = [Infinity, -1];
      for (let i = start[vertex]; i < start[vertex + 1]; i++) {
        const arc = members[i];
        const room = costs[arc >> 1] - dual[ends[arc ^ 1]];
        if (room < least) [least, best] = [room, -1];
        if (room === least && best < 0 && blossoms.mate[ends[arc ^ 1]] < 0) best = arc;
      }
      dual[vertex] = least;
      if (best >= 0) blossoms.match(best);
    }
  }

  /** When the event happens as things now stand; `Infinity` for never. One that was queued for another moment is stale. */
  private momentOf(event: number): number {
    const { blossoms, dual, ends, label } = this;
    if (event < 0) return label[~event] === INNER ? dual[~event] : Infinity;
    const head = blossoms.headOf(event);
    if (label[head] === INNER || head === blossoms.tailOf(event) || this.isStuck[ends[event ^ 1]]) return Infinity;
    const slack = this.costs[event >> 1] - dual[ends[event]] - dual[ends[event ^ 1]];
    return label[head] === OUTER ? slack / 2 : slack;
  }

  private queue(event: number): void {
    const moment = this.momentOf(event);
    if (moment < Infinity) this.events.push(event, moment);
  }

  private relabel(node: number, label: number): void {
    const { dual } = this;
    const shift = (this.label[node] - label) * this.now;
    this.label[node] = label;
    if (shift === 0) return;
    if (node >= this.vertexCount) dual[node] += shift;
    this.blossoms.forEachVertex(node, (vertex) => {
      dual[vertex] += shift;
    });
  }

  private addToTree(node: number, label: number): void {
    this.relabel(node, label);
    this.labelled.push(node);
    if (label === OUTER) this.scan(node, true);
    else if (node >= this.vertexCount) this.queue(~node);
  }

  /** Queues the arcs that leave the node, or else those that enter it from outer nodes. */
  private scan(node: number, isLeaving: boolean): void {
    const { blossoms, label } = this;
    const { start, members } = this.arcs;
    blossoms.forEachVertex(node, (vertex) => {
      this.work += start[vertex + 1] - start[vertex];
      for (let i = start[vertex]; i < start[vertex + 1]; i++) {
        if (isLeaving) this.queue(members[i]);
        else if (label[blossoms.headOf(members[i])] === OUTER) this.queue(members[i] ^ 1);
      }
    });
  }

  /** The arc from a node of the tree towards its root, or -1. */
  private arcUp(node: number): number {
    return this.label[node] === OUTER ? this.blossoms.mate[node] : this.entry[node] ^ 1;
  }

  private shrink(arc: number): void {
    const { blossoms, seenIn, label, dual } = this;
    const stamp = ++this.shrinks;
    // Climb from both ends in turn, until one comes to a node that the other has passed.
    let [meeting, other] = [blossoms.tailOf(arc), blossoms.headOf(arc)];
    while (meeting < 0 || seenIn[meeting] !== stamp) {
      if (meeting >= 0) seenIn[meeting] = stamp;
      const up = meeting < 0 ? -1 : this.arcUp(meeting);
      [meeting, other] = [other, up < 0 ? -1 : blossoms.headOf(up)];
    }
    const climb = (from: number): number[] => {
      const arcs: number[] = [];
      for (let node = from; node !== meeting; node = blossoms.headOf(this.arcUp(node))) arcs.push(this.arcUp(node));
      return arcs;
    };
    const down = climb(blossoms.tailOf(arc)).map((up) => up ^ 1);
    const links = [...down.reverse(), arc, ...climb(blossoms.headOf(arc))];
    const children = links.map((link) => blossoms.tailOf(link));
    const turned = children.filter((child) => label[child] === INNER);
    for (const child of children) {
      this.relabel(child, OUTER);
      // Its vertices go on rising, but its own z stays as it now is.
      if (child >= this.vertexCount) dual[child] += this.now;
      label[child] = FREE;
    }
    const blossom = blossoms.shrink(children, links);
    label[blossom] = OUTER;
    dual[blossom] = -this.now;
    this.labelled.push(blossom);
    for (const child of turned) this.scan(child, true);
  }

  /** The even way round an inner blossom, from where the tree enters to where it leaves, stays in the tree. */
  private expand(blossom: number): void {
    const { blossoms, ends, entry } = this;
    const [children, links] = [blossoms.children[blossom], blossoms.links[blossom]];
    const size = children.length;
    const from = blossoms.placeOf(blossom, ends[entry[blossom] ^ 1]);
    const to = blossoms.placeOf(blossom, ends[blossoms.mate[blossom]]);
    const direction = ((to - from + size) % size) % 2 === 0 ? 1 : size - 1;
    this.relabel(blossom, FREE);
    blossoms.expand(blossom);
    entry[children[from]] = entry[blossom];
    this.addToTree(children[from], INNER);
    for (let place = from; place !== to; ) {
      const outer = (place + direction) % size;
      place = (outer + direction) % size;
      entry[children[place]] = direction === 1 ? links[outer] : links[place] ^ 1;
      this.addToTree(children[place], INNER);
      this.addToTree(children[outer], OUTER);
    }
    for (const child of children) if (this.label[child] === FREE) this.scan(child, false);
  }

  private augment(lastArc: number): true {
    const { blossoms, dual } = this;
    for (let arc = lastArc; ; ) {
      const old = blossoms.mate[blossoms.tailOf(arc)];
      blossoms.match(arc);
      if (old < 0) break;
      arc = this.entry[blossoms.headOf(old)];
    }
    const isSpent = (blossom: number): boolean => !(dual[blossom] > 0);
    for (const node of this.treeNodes()) {
      this.relabel(node, FREE);
      if (node >= this.vertexCount && isSpent(node)) blossoms.expand(node, isSpent);
    }
    return true;
  }

  private treeNodes(): Set<number> {
    return new Set(this.labelled.filter((node) => this.label[node] !== FREE));
  }
}
