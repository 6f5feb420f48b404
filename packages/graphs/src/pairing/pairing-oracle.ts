// Min-sum pairing. The blossom algorithm runs on a small core of the edges, and its duals then price all the others,
// until none is underpriced. The bound comes from those duals, so neither the core nor rounding can make it false.
import type {
  Infeasibility,
  Limits,
  MinSumBounds,
  MinSumOracle,
  OracleAnswer,
  OracleRequest,
} from "@minnorm/reduction";
import { Core } from "./core.js";
import { Duals } from "./duals.js";
import { edgesWhere, type PairGraph, withEdges } from "./pair-graph.js";
import { PrimalDual } from "./primal-dual.js";

/** In arcs read. */
const WORK_BETWEEN_CHECKS = 100_000;
/** A shortfall below this share of a pair's mean cost is put down to rounding. */
const NOISE = 1e-14;

export class PairingOracle implements MinSumOracle {
  /** It leaves room in a double for the surcharges of `keepCheapest`. */
  readonly exactUpTo: number = 2 ** 20;
  private core: Core;
  /** By edge, in the last call. */
  private costs: Float64Array;
  private last: { readonly duals: Duals; readonly sets: Duals } | undefined;
  /** After `keepCheapest`: odd sets that exactly one pair may leave, and how many of them each edge leaves. */
  private face: { readonly setCount: number; readonly crossings: Float64Array } | undefined;

  /** `ranks` are by element: the better an element is in the problem itself, the lower. */
  constructor(
    private graph: PairGraph,
    private readonly ranks: Float64Array,
    private readonly explain: (search: PrimalDual) => Infeasibility,
  ) {
    this.core = this.firstCore();
    this.costs = new Float64Array(graph.element.length);
  }

  async minimize(given: Float64Array, { limits, reducedCosts }: OracleRequest): Promise<OracleAnswer> {
    const { graph, core, costs, face } = this;
    const { element, ends } = graph;
    for (let e = 0; e < costs.length; e++) costs[e] = element[e] < 0 ? 0 : given[element[e]];
    // Some pair leaves every odd set, so a surcharge that outweighs any total makes it exactly one wherever it can be.
    const surcharge = 2 * Math.max(this.exactUpTo, graph.vertexCount);
    for (let e = 0; face && e < costs.length; e++) costs[e] += surcharge * face.crossings[e];
    const offset = surcharge * (face?.setCount ?? 0);

    for (let answer: MinSumBounds = { lowerBound: 0 }, work = 0; ; work += costs.length) {
      if (work > WORK_BETWEEN_CHECKS && answer.selected && limits.expired()) return answer;
      const size = core.size;
      const edges = core.allowed(costs);
      const search = new PrimalDual(
        graph.vertexCount,
        withEdges(graph, edges).ends,
        Float64Array.from(edges, (e) => costs[e]),
      );
      const isPerfect = await matchAll(search, limits);
      if (isPerfect === undefined) return answer;
      if (!isPerfect) {
        core.addEscapes(search, costs);
        if (core.size === size) return { infeasible: true, explain: () => this.explain(search) };
        continue;
      }

      const duals = new Duals(search);
      this.last = { duals, sets: new Duals(search, true) };
      const matched = search.matchedEdges().map((e) => edges[e]);
      const total = matched.reduce((sum, e) => sum + costs[e], 0);
      // Exactly one pair leaves each blossom, so the charges of the pairs add up to the duals' total.
      const slack = matched.reduce((sum, e) => sum + (costs[e] - duals.charge(ends[2 * e], ends[2 * e + 1])), 0);
      const bound = Math.min(
        total,
        total - slack - core.addUnderpriced(duals, costs, (NOISE * total) / matched.length),
      );
      if (face && bound >= offset + surcharge) return { infeasible: true, explain: () => ({ reason: "off the face" }) };
      const selected = matched.map((e) => element[e]).filter((each) => each >= 0);
      if (!face || total < offset + surcharge) answer = { selected, lowerBound: Math.max(0, bound - offset) };
      if (core.size > size) continue;
      if (!reducedCosts || face || bound < 0) return answer;

      reducedCosts.fill(0);
      for (let e = 0; e < costs.length; e++) {
        if (element[e] >= 0)
          reducedCosts[element[e]] = Math.max(0, costs[e] - duals.charge(ends[2 * e], ends[2 * e + 1]));
      }
      return { ...answer, hasReducedCosts: true };
    }
  }

  restrict(elements: Int32Array): MinSumOracle {
    const places = new Int32Array(this.ranks.length).fill(-1);
    for (let place = 0; place < elements.length; place++) places[elements[place]] = place;
    const { graph } = this;
    const kept = withEdges(
      graph,
      edgesWhere(graph, (e) => graph.element[e] < 0 || places[graph.element[e]] >= 0),
    );
    const element = kept.element.map((each) => (each < 0 ? each : places[each]));
    return new PairingOracle(
      { ...kept, element },
      Float64Array.from(elements, (each) => this.ranks[each]),
      this.explain,
    );
  }

  /** The cheapest matchings are those on the edges with no slack that leave each set with z above 0 exactly once. */
  keepCheapest(): Int32Array | undefined {
    if (!this.last) return undefined;
    const { costs, last } = this;
    const chargeOf = (duals: Duals, { ends }: PairGraph, e: number): number =>
      duals.charge(ends[2 * e], ends[2 * e + 1]);
    const graph = withEdges(
      this.graph,
      edgesWhere(this.graph, (e) => costs[e] === chargeOf(last.duals, this.graph, e)),
    );
    const crossings = Float64Array.from(graph.element, (_, e) => chargeOf(last.sets, graph, e));
    this.graph = graph;
    this.face = { setCount: last.sets.setCount, crossings };
    this.core = this.firstCore();
    this.costs = new Float64Array(crossings.length);
    return graph.element.filter((each) => each >= 0);
  }

  private firstCore(): Core {
    const { element } = this.graph;
    return new Core(this.graph, (e) => (element[e] < 0 ? Number.MAX_VALUE : this.ranks[element[e]]));
  }
}

/** Whether every vertex is matched; undefined if a limit came first. A small graph is finished whatever the limit. */
async function matchAll(search: PrimalDual, limits: Limits): Promise<boolean | undefined> {
  let isPerfect = true;
  for (let vertex = 0, checkedAt = 0; vertex < search.blossoms.vertexCount; vertex++) {
    isPerfect = search.match(vertex) && isPerfect;
    if (search.work - checkedAt < WORK_BETWEEN_CHECKS) continue;
    checkedAt = search.work;
    await limits.pause();
    if (limits.expired()) return undefined;
  }
  return isPerfect;
}
