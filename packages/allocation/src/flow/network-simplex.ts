// Minimum-cost flow by the primal network simplex method, with block pricing and Cunningham's strongly feasible trees
// against cycling. The basis stays feasible whatever the costs, so each solve starts from the last one's optimum.
//
// An arc of infinite cost is forbidden. Flow on such arcs is minimised first, by potentials of its own (`penalty`),
// as a big M would round the real costs away. The first basis consists of such arcs alone.
import { BasisTree } from "./basis-tree.js";

/** The direction in which an arc's flow may change when it enters the tree. */
const [UP, DOWN, NOT_PRICED] = [1, -1, 0];
/** A gain below this share of the largest potential is rounding. */
const ROUNDING = 2 ** -48;
const UNLIMITED = 2 ** 30;
const MIN_BLOCK = 32;

export class NetworkSimplex {
  /** The caller's arcs come first. It fills in these three, calls `start`, and sets `cost` before each `reprice`. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly capacity: Int32Array;
  readonly cost: Float64Array;
  readonly flow: Int32Array;
  /** In size, of any node since `reprice`. Reduced costs are exact only to a rounding of this. */
  largestPotential = 0;
  private readonly direction: Int8Array;
  private readonly potential: Float64Array;
  private readonly penalty: Int32Array;
  private readonly tree: BasisTree;
  private readonly blockSize: number;
  /** When arcs are compared for entering, a unit of penalty counts as this much cost. */
  private penaltyWeight = 1;
  private nextArc = 0;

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
    this.blockSize = Math.max(MIN_BLOCK, Math.ceil(Math.sqrt(arcCount)));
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

  /** Takes up new costs, of which the finite ones are at most `largestCost` in size. */
  reprice(largestCost: number): void {
    this.penaltyWeight = 4 * this.potential.length * largestCost || 1;
    this.largestPotential = 0;
    this.updatePotentials(this.tree.root);
  }

  /** Makes up to so many pivots, and says whether the flow is optimal. */
  improve(pivots: number): boolean {
    for (let pivot = 0; pivot < pivots; pivot++) {
      const entering = this.findEntering();
      if (entering < 0) return true;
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

  /** The most gainful arc of the next block that has any, or -1. */
  private findEntering(): number {
    const { tail, head, cost, direction, potential, penalty, penaltyWeight, arcCount, blockSize } = this;
    let least = -ROUNDING * this.largestPotential;
    let entering = -1;
    let arc = this.nextArc;
    for (let seen = 0; seen < arcCount && entering < 0; ) {
      const end = Math.min(arcCount, arc + blockSize);
      seen += end - arc;
      for (; arc < end; arc++) {
        const from = tail[arc];
        const to = head[arc];
        const penalised = (penalty[from] - penalty[to]) * penaltyWeight;
        let change = direction[arc] * (cost[arc] + (potential[from] - potential[to]) + penalised);
        if (!(change < least)) continue;
        // A forbidden arc with flow: its cost is one unit of penalty.
        if (change === -Infinity) change = potential[to] - potential[from] - (penalised + penaltyWeight);
        if (!(change < least)) continue;
        least = change;
        entering = arc;
      }
      if (arc === arcCount) arc = 0;
    }
    this.nextArc = arc;
    return entering;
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
    tree.regraft(top, inner, first + second - inner, entering);
    this.updatePotentials(inner);
  }

  private sendUp(from: number, to: number, amount: number): void {
    const { parent, arc } = this.tree;
    for (let node = from; node !== to; node = parent[node]) {
      this.flow[arc[node]] += this.tail[arc[node]] === node ? amount : -amount;
    }
  }

  /** Each from its parent's, not by adding a difference, so that rounding does not build up. */
  private updatePotentials(top: number): void {
    const { tail, cost, potential, penalty, tree } = this;
    const { parent, arc, listed } = tree;
    let largest = this.largestPotential;
    for (let i = top === tree.root ? 1 : 0, count = tree.listSubtree(top); i < count; i++) {
      const node = listed[i];
      const sign = tail[arc[node]] === node ? -1 : 1;
      const isForbidden = cost[arc[node]] === Infinity;
      penalty[node] = penalty[parent[node]] + (isForbidden ? sign : 0);
      potential[node] = potential[parent[node]] + (isForbidden ? 0 : sign * cost[arc[node]]);
      if (Math.abs(potential[node]) > largest) largest = Math.abs(potential[node]);
    }
    this.largestPotential = largest;
  }
}
