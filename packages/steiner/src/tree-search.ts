// Min-sum Steiner tree: depth-first branch and bound on the nodes, each of which is made a terminal or deleted. Dual
// ascent bounds a branch, guides the heuristic, and deletes the edges that no better tree can use.
import type { Limits } from "@minnorm/reduction";
import { CostGrid } from "@minnorm/reduction/authoring";
import { CutAscent } from "./cut-ascent.js";
import type { Graph } from "./graph.js";
import { growTree } from "./nearest-terminal.js";

/** A branch is bounded again, from another root, as long as that deletes this share of its edges. */
const WORTHWHILE_DELETION = 0.03;

interface Branch {
  readonly graph: Graph;
  readonly terminals: readonly number[];
  readonly bound: number;
  /** Passes in a row that deleted little. */
  readonly idlePasses: number;
}

export class TreeSearch {
  /** As the instance numbers them. */
  best: number[] | undefined;
  bestCost = Infinity;
  /** By edge of the first graph: a bound on the trees that need it. */
  throughEdges: Float64Array | undefined;
  private readonly grid: CostGrid;
  private readonly open: Branch[];
  private passes = 0;
  private work = 0;

  /** The terminals must be connected, and at least two. */
  constructor(
    graph: Graph,
    private readonly terminals: readonly number[],
    private readonly cutoff: number,
    private readonly limits: Limits,
  ) {
    this.grid = new CostGrid(graph.cost);
    this.open = [{ graph, terminals, bound: 0, idlePasses: -2 }];
    this.offer(
      graph,
      growTree(graph, terminals, terminals[0], () => true),
    );
  }

  /** Only trees cheaper than this are of interest. */
  get target(): number {
    return Math.min(this.bestCost, this.grid.roundUp(this.cutoff));
  }

  get lowerBound(): number {
    const least = this.open.reduce((bound, branch) => Math.min(bound, branch.bound), Infinity);
    return least >= this.enough ? this.target : this.grid.roundUp(least);
  }

  /** Searches until nothing is open or about `budget` arcs have been read, but makes one pass at least. */
  async run(budget: number): Promise<void> {
    while (this.open.length > 0 && this.work <= budget) {
      const branch = this.open.pop() as Branch;
      if (branch.bound < this.enough) this.expand(branch);
      await this.limits.pause();
      if (this.limits.expired()) return;
    }
  }

  private get enough(): number {
    return this.grid.boundToReach(this.target);
  }

  /** A branch's own terminals may be leaves that the problem has no use for. */
  private offer(graph: Graph, edges: number[] | undefined): void {
    const tree = edges && graph.treeWithin(edges, this.terminals);
    const cost = tree?.reduce((total, e) => total + graph.cost[e], 0) ?? Infinity;
    if (!tree || cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best = tree.map((e) => graph.element[e]);
  }

  private expand({ graph, terminals, bound: inherited, idlePasses }: Branch): void {
    const root = terminals[(7 * this.passes++) % terminals.length];
    const ascent = new CutAscent(graph, terminals, root, this.enough * (1 + 2e-13), () => this.limits.expired());
    this.work += ascent.work + 20 * (graph.ends.length + graph.nodeCount);
    const bound = Math.max(inherited, ascent.bound);
    if (bound >= this.enough) return;
    const tree =
      growTree(graph, terminals, root, (arc) => ascent.remaining[arc] === 0) ??
      growTree(graph, terminals, root, () => true);
    if (!tree) return;
    this.offer(graph, tree);
    const through = ascent.boundsThroughEdges();
    this.throughEdges ??= through;
    const useful = graph.edgesWhere((e) => through[e] < this.enough);
    const smaller = graph.withEdges(useful);
    const idle = useful.length < (1 - WORTHWHILE_DELETION) * through.length ? Math.min(0, idlePasses) : idlePasses + 1;
    if (idle <= 0) {
      this.open.push({ graph: smaller, terminals, bound, idlePasses: idle });
      return;
    }

    const node = nodeToBranchOn(
      smaller,
      terminals,
      tree.flatMap((e) => [graph.ends[2 * e], graph.ends[2 * e + 1]]),
    );
    // With only terminals left, the heuristic's tree is a cheapest spanning tree.
    if (node < 0)
      this.offer(
        smaller,
        growTree(smaller, terminals, root, () => true),
      );
    else {
      const without = smaller.edgesWhere((e) => smaller.ends[2 * e] !== node && smaller.ends[2 * e + 1] !== node);
      this.open.push({ graph: smaller.withEdges(without), terminals, bound, idlePasses: 0 });
      this.open.push({ graph: smaller, terminals: [...terminals, node], bound, idlePasses: 0 });
    }
  }
}

/** The node that is no terminal and has most edges in the heuristic's tree, and then in the graph; or -1. */
function nodeToBranchOn(
  { start, nodeCount }: Graph,
  terminals: readonly number[],
  treeEnds: readonly number[],
): number {
  const score = new Float64Array(nodeCount).map((_, node) => (start[node + 1] - start[node]) / start[nodeCount] || 0);
  for (const node of treeEnds) if (score[node] > 0) score[node]++;
  for (const node of terminals) score[node] = 0;
  const best = score.reduce((most, own, node) => (own > score[most] ? node : most), 0);
  return score[best] > 0 ? best : -1;
}
