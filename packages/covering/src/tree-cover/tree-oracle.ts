import type { MinSumOracle, OracleAnswer } from "@minnorm/reduction";
import type { Forest } from "./forest.js";

/** From the leaves up, O(n): a subtree is covered by its root or by its children's covers, whichever is cheaper. */
export class SubtreeOracle implements MinSumOracle {
  private readonly byRoot: Float64Array;
  private readonly byChildren: Float64Array;
  /** Of the two ways, 0 where it is open and `Infinity` where it is not. */
  private readonly rootBar: Float64Array;
  private readonly childrenBar: Float64Array;

  constructor(private readonly forest: Forest) {
    const count = forest.parent.length;
    this.byRoot = new Float64Array(count);
    this.byChildren = new Float64Array(count);
    this.rootBar = new Float64Array(count);
    this.childrenBar = this.rootBar.map((_, node) => (forest.isLeaf(node) ? Infinity : 0));
  }

  minimize(costs: Float64Array): OracleAnswer {
    const { byRoot, byChildren, forest } = this;
    byChildren.set(this.childrenBar);
    let lowerBound = 0;
    for (let i = forest.topDown.length - 1; i >= 0; i--) {
      const node = forest.topDown[i];
      byRoot[node] = costs[node] + this.rootBar[node];
      const cheaper = Math.min(byRoot[node], byChildren[node]);
      if (forest.parent[node] >= 0) byChildren[forest.parent[node]] += cheaper;
      else lowerBound += cheaper;
    }
    if (lowerBound === Infinity) return { infeasible: true, explain: () => ({ reason: "a leaf cannot be covered" }) };
    return { selected: forest.topmost((node) => byRoot[node] <= byChildren[node]), lowerBound };
  }

  keepCheapest(): undefined {
    for (let node = 0; node < this.byRoot.length; node++) {
      if (this.byRoot[node] > this.byChildren[node]) this.rootBar[node] = Infinity;
      if (this.byChildren[node] > this.byRoot[node]) this.childrenBar[node] = Infinity;
    }
  }
}
