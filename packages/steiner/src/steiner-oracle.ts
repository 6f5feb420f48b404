import type { Infeasibility, MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import { Components } from "@minnorm/reduction/authoring";
import { Graph } from "./graph.js";
import { TreeSearch } from "./tree-search.js";

/** In arcs read. */
const QUICK_SEARCH = 1e6;

/** Min-sum Steiner trees. Free edges are contracted first, which leaves little when most costs are zero. */
export class SteinerOracle implements MinSumOracle {
  private readonly cheapestFirst: number[];

  constructor(
    private readonly graph: Graph,
    private readonly terminals: readonly number[],
    private readonly explain: () => Infeasibility,
  ) {
    this.cheapestFirst = graph.edgesWhere(() => true).sort((a, b) => graph.cost[a] - graph.cost[b]);
  }

  async minimize(costs: Float64Array, { effort, cutoff, limits, reducedCosts }: OracleRequest): Promise<OracleAnswer> {
    const { graph, terminals } = this;
    const { ends, nodeCount } = graph;
    const allowed = this.cheapestFirst.filter((e) => costs[e] < Infinity);
    if (!graph.treeWithin(allowed, terminals)) return { infeasible: true, explain: this.explain };
    const components = new Components(nodeCount);
    const free = allowed.filter((e) => costs[e] === 0 && components.join(ends[2 * e], ends[2 * e + 1]));
    const merged = (node: number): number => components.rootOf(node);
    const apart = [...new Set(terminals.map(merged))];
    if (apart.length <= 1) return { selected: graph.treeWithin(free, terminals), lowerBound: 0 };

    const contracted = new Graph(nodeCount, ends, costs, graph.element).withEdges(
      allowed.filter((e) => merged(ends[2 * e]) !== merged(ends[2 * e + 1])),
      merged,
    );
    const search = new TreeSearch(contracted, apart, cutoff, limits);
    await search.run(effort === "exact" ? Infinity : QUICK_SEARCH);
    const selected = graph.treeWithin([...(search.best ?? []), ...free], terminals);
    const { lowerBound, throughEdges } = search;
    if (!reducedCosts || !throughEdges) return { selected, lowerBound };
    // Contraction may have joined a tree's own nodes, so that it no longer needs the edge; then it pays for it on top.
    reducedCosts.set(costs);
    for (const [i, e] of contracted.element.entries()) {
      reducedCosts[e] = Math.min(free.length > 0 ? costs[e] : Infinity, Math.max(0, throughEdges[i] - lowerBound));
    }
    return { selected, lowerBound, hasReducedCosts: true };
  }
}
