// Minimum-cost flow by the primal network simplex method, with Cunningham's strongly feasible trees against cycling.
// The basis stays feasible whatever the costs, so each solve starts from the last one's optimum. Arcs are priced in
// blocks from a shortlist, to which a pass over all arcs adds each node's best once it has nothing left to offer.
//
// An arc of infinite cost is forbidden. Flow on such arcs is minimised first, by potentials of its own (`penalty`),
// as a big M would round the real costs away. The first basis consists of such arcs alone.
import { BasisTree } from "./basis-tree.js";

/** The direction in which an arc's flow may change when it enters the tree. */
const [UP, DOWN, NOT_PRICED] = [1, -1, 0];
/** A gain below this share of the largest potential is rounding. */
const ROUNDING = 2 ** -48;
const UNLIMITED = 2 ** 30;
const BLOCK_SIZE = 32;
const PIVOTS_A_TURN = 256;
/** For each node. */
const SHORTLIST_ROOM = 8;
/** The most by which gains are blurred, so that the nodes do not all shortlist the first of many equal arcs. */
const BLUR = 2 ** -42;

export class NetworkSimplex {
  /** The caller's arcs come first. It fills in these three, calls `start`, and sets `cost` at any time. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: Int32Array;
  readonly cost: Float64Array;
  readonly flow: Int32Array;
  /** In size, of any node in the last `improve`. Reduced costs are exact only to a rounding of this. */
  largestPotential = 0;
  private readonly direction: Int8Array;
  private readonly potential: Float64Array;
  private readonly penalty: Int32Array;
  private readonly tree: BasisTree;
  private readonly shortlist: Int32Array;
  private shortlistLength = 0;
  /** When arcs are compared for entering, a unit of penalty counts as this much cost. */
  private penaltyWeight = 1;
  private nextPlace = 0;

  constructor(
    nodeCount: number,
    private readonly arcCount: number,
  ) {
    const withArtificial = arcCount + nodeCount - 1;
    this.tail = new Int32Array(withArtificial);
    this.head = new Int32Array(withArtificial);
    this.capacity = new Int32Array(withArtificial).fill(UNLIMITED, arcCount);
    this.cost = new Float64Array(withArtificial).fill(Infinity, arcCount);
    this.flow = new Int32Array(withArtificial);
    this.direction = new Int8Array(withArtificial);
    this.potential = new Float64Array(nodeCount);
    this.penalty = new Int32Array(nodeCount);
    this.tree = new BasisTree(nodeCount, arcCount);
    this.shortlist = new Int32Array(SHORTLIST_ROOM * nodeCount);
  }

  /** `supply` is each node's outflow less its inflow. The last node's is whatever balances the others. */
  start(supply: Int32Array): void {
    const { arcCount } = this;
    const { root } = this.tree;
    for (let arc = 0; arc < arcCount; arc++) this.direction[arc] = this.capacity[arc] > 0 ? UP : NOT_PRICED;
    for (let node = 0; node < root; node++) {
      this.tail[arcCount + node] = supply[node] >= 0 ? node : root;
      this.head[arcCount + node] = supply[node] >= 0 ? root : node;
      this.flow[arcCount + node] = Math.abs(supply[node]);
    }
  }

  /** No finite cost may be larger in size. */
  setLargestCost(largestCost: number): void {
    this.penaltyWeight = 4 * this.potential.length * largestCost || 1;
  }

  /** Makes some pivots, or one pass over all arcs, and says whether the flow is optimal. */
  improve(): boolean {
    // Shifts round, so the potentials are found afresh each time, and only fresh ones can show an optimum.
    const { tree } = this;
    this.largestPotential = this.potential[tree.root] = this.penalty[tree.root] = 0;
    for (let i = 1, count = tree.list(tree.root); i < count; i++) this.followParent(tree.listed[i]);
    for (let pivot = 0; pivot < PIVOTS_A_TURN; pivot++) {
      const entering = this.findEntering();
      if (entering < 0) return pivot === 0 && !this.extendShortlist();
      this.pivot(entering);
    }
    return false;
  }

  /** Whether no artificial arc has flow. */
  meetsSupplies(): boolean {
    return this.flow.subarray(this.arcCount).every((flow) => flow === 0);
  }

  /** At an optimum with no forbidden flow. It is infinite if every such flow leaves the arc as it is. */
  reducedCost(arc: number): number {
    const { tail, head, cost } = this;
    if (cost[arc] === Infinity) return Infinity;
    const penalty = this.penalty[tail[arc]] - this.penalty[head[arc]];
    return penalty === 0 ? cost[arc] + this.potential[tail[arc]] - this.potential[head[arc]] : penalty * Infinity;
  }

  /** Keeps to the flows that are optimal under the present costs, which must be whole numbers. */
  keepOptimal(): void {
    for (let arc = 0; arc < this.arcCount; arc++) if (this.reducedCost(arc) !== 0) this.direction[arc] = NOT_PRICED;
  }

  /** What a unit of flow gains if the arc enters. Not above 0, or NaN, if it cannot. */
  private gainOf(arc: number): number {
    const { tail, head, potential, penalty, penaltyWeight } = this;
    const drop = potential[head[arc]] - potential[tail[arc]];
    const relief = penalty[head[arc]] - penalty[tail[arc]];
    const gain = this.direction[arc] * (drop - this.cost[arc] + relief * penaltyWeight);
    // A forbidden arc with flow costs one unit of penalty.
    return gain === Infinity ? (1 - relief) * penaltyWeight - drop : gain;
  }

  /** The most gainful arc of the shortlist's next block that has any, or -1. */
  private findEntering(): number {
    const { shortlist, shortlistLength } = this;
    let most = ROUNDING * this.largestPotential;
    let entering = -1;
    let place = this.nextPlace;
    for (let seen = 0; seen < shortlistLength && (entering < 0 || seen % BLOCK_SIZE > 0); seen++) {
      if (place >= shortlistLength) place = 0;
      const gain = this.gainOf(shortlist[place++]);
      if (!(gain > most)) continue;
      most = gain;
      entering = shortlist[place - 1];
    }
    this.nextPlace = place;
    return entering;
  }

  /** Says whether any arc gains. */
  private extendShortlist(): boolean {
    const { tail, head, shortlist, arcCount } = this;
    const least = ROUNDING * this.largestPotential;
    const most = new Float64Array(this.potential.length);
    const best = new Int32Array(most.length).fill(-1);
    for (let arc = 0; arc < arcCount; arc++) {
      const gain = this.gainOf(arc);
      if (!(gain > least)) continue;
      const blurred = gain * (1 + (Math.imul(arc ^ (arc >> 7), 0x9e3779b1) / 2 ** 31) * BLUR);
      const end = blurred > most[head[arc]] ? head[arc] : tail[arc];
      if (!(blurred > most[end])) continue;
      most[end] = blurred;
      best[end] = arc;
    }
    const found = best.filter((arc) => arc >= 0);
    if (this.shortlistLength + found.length > shortlist.length) this.halveShortlist();
    this.nextPlace = this.shortlistLength;
    shortlist.set(found, this.shortlistLength);
    this.shortlistLength += found.length;
    return found.length > 0;
  }

  /** Keeps the arcs that are nearest to gaining. */
  private halveShortlist(): void {
    const arcs = this.shortlist.slice(0, this.shortlistLength);
    const losses = Float64Array.from(arcs, (arc) => -this.gainOf(arc) || 0);
    const kept = Int32Array.from(arcs.keys())
      .sort((a, b) => losses[a] - losses[b])
      .subarray(0, arcs.length >> 1);
    this.shortlist.set(kept.sort().map((place) => arcs[place]));
    this.shortlistLength = kept.length;
  }

  /** Sends flow round the cycle that `entering` closes: down the tree to `first`, over the arc, and up from `second`. */
  private pivot(entering: number): void {
    const { tail, head, capacity, flow, direction, tree } = this;
    const { parent, arc } = tree;
    const sign = direction[entering];
    const first = sign === UP ? tail[entering] : head[entering];
    const second = sign === UP ? head[entering] : tail[entering];
    const apex = tree.commonAncestor(first, second);
    // Of the arcs that block the flow, the last from the apex leaves. That keeps the tree strongly feasible.
    let amount = capacity[entering];
    let top = -1;
    let inner = first;
    for (let node = first; node !== apex; node = parent[node]) {
      const room = tail[arc[node]] === node ? flow[arc[node]] : capacity[arc[node]] - flow[arc[node]];
      if (room >= amount) continue;
      amount = room;
      top = node;
    }
    for (let node = second; node !== apex; node = parent[node]) {
      const room = tail[arc[node]] === node ? capacity[arc[node]] - flow[arc[node]] : flow[arc[node]];
      if (room > amount) continue;
      amount = room;
      top = node;
      inner = second;
    }
    if (amount > 0) {
      flow[entering] += sign * amount;
      this.sendUp(first, apex, -amount);
      this.sendUp(second, apex, amount);
    }
    direction[entering] = top < 0 ? -sign : NOT_PRICED;
    if (top < 0) return;
    direction[arc[top]] = flow[arc[top]] === 0 ? UP : DOWN;
    tree.regraft(top, inner, first + second - inner, entering, apex);
    this.shiftPotentials(inner);
  }

  private sendUp(from: number, to: number, amount: number): void {
    const { parent, arc } = this.tree;
    for (let node = from; node !== to; node = parent[node]) {
      this.flow[arc[node]] += this.tail[arc[node]] === node ? amount : -amount;
    }
  }

  /** Makes the arc above `top` cost nothing, by moving the potentials on whichever side of it has fewer nodes. */
  private shiftPotentials(top: number): void {
    const { potential, penalty, tree } = this;
    const { listed } = tree;
    const [oldPotential, oldPenalty] = [potential[top], penalty[top]];
    this.followParent(top);
    const isSmaller = 2 * tree.size[top] < potential.length;
    const shift = (isSmaller ? 1 : -1) * (potential[top] - oldPotential);
    const penaltyShift = (isSmaller ? 1 : -1) * (penalty[top] - oldPenalty);
    potential[top] = oldPotential;
    penalty[top] = oldPenalty;
    const count = isSmaller ? tree.list(top) : tree.list(tree.root, top);
    for (let i = 0; i < count; i++) potential[listed[i]] += shift;
    for (let i = 0; penaltyShift !== 0 && i < count; i++) penalty[listed[i]] += penaltyShift;
  }

  private followParent(node: number): void {
    const { potential, penalty } = this;
    const arc = this.tree.arc[node];
    const parent = this.tree.parent[node];
    const sign = this.tail[arc] === node ? -1 : 1;
    const isForbidden = this.cost[arc] === Infinity;
    penalty[node] = penalty[parent] + (isForbidden ? sign : 0);
    potential[node] = potential[parent] + (isForbidden ? 0 : sign * this.cost[arc]);
    this.largestPotential = Math.max(this.largestPotential, Math.abs(potential[node]));
  }
}
