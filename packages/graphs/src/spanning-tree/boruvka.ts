// Borůvka's algorithm, O(m log n): every component takes its cheapest outgoing edge, in rounds. It needs no sorting.
// Equal costs go to the earlier edge, so the tree is the one that greedy would choose.
import type { Infeasibility, MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import type { EdgeList } from "@minnorm/reduction/authoring";
import { Components, listNames, showName } from "@minnorm/reduction/authoring";

const EDGES_WORTH_A_CHECK = 10_000;

export class TreeOracle implements MinSumOracle {
  constructor(private readonly edges: EdgeList) {}

  async minimize(costs: Float64Array, { limits }: OracleRequest): Promise<OracleAnswer> {
    const { from, to, count, fromNames } = this.edges;
    const components = new Components(fromNames.size);
    const cheapest = new Int32Array(fromNames.size);
    const root = new Int32Array(fromNames.size);
    const selected: number[] = [];
    let lowerBound = 0;
    while (selected.length < fromNames.size - 1) {
      if (count > EDGES_WORTH_A_CHECK) {
        await limits.pause();
        if (limits.expired()) return { lowerBound };
      }
      for (let node = 0; node < root.length; node++) root[node] = components.rootOf(node);
      cheapest.fill(-1);
      for (let e = 0; e < count; e++) {
        const a = root[from[e]];
        const b = root[to[e]];
        if (a === b || costs[e] === Infinity) continue;
        if (cheapest[a] < 0 || costs[e] < costs[cheapest[a]]) cheapest[a] = e;
        if (cheapest[b] < 0 || costs[e] < costs[cheapest[b]]) cheapest[b] = e;
      }
      const before = selected.length;
      for (const e of cheapest) {
        if (e < 0 || !components.join(from[e], to[e])) continue;
        selected.push(e);
        lowerBound += costs[e];
      }
      if (selected.length === before) return { infeasible: true, explain: () => this.explain(components) };
    }
    return { selected, lowerBound };
  }

  /** Names the smallest component, which is the likeliest to be a slip in the input. */
  private explain(components: Components): Infeasibility {
    const { names } = this.edges.fromNames;
    const smallest = components.rootOf(
      names.reduce<number>((best, _, node) => (components.sizeOf(node) <= components.sizeOf(best) ? node : best), 0),
    );
    const component = names.filter((_, node) => components.rootOf(node) === smallest);
    const outside = names[names.findIndex((_, node) => components.rootOf(node) !== smallest)];
    return {
      reason: `no edge joins ${listNames("node", component)} to the rest of the graph, such as ${showName(outside)}`,
      witness: { component },
    };
  }
}
