import type { Infeasibility, Limits, MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import { type Arcs, groupArcs, reverseArcs, tailsOf } from "../network.js";
import { contractFree } from "./contraction.js";
import { Dijkstra } from "./dijkstra.js";

/** A smaller network stays in the cache, and is searched too quickly for contraction to pay. */
const MIN_TO_CONTRACT = 50_000;

/** Shortest paths. An edge's reduced cost is the detour that using it takes. */
export class PathOracle implements MinSumOracle {
  private forward: Dijkstra;
  private backward: Dijkstra | undefined;

  constructor(
    arcs: Arcs,
    private source: number,
    private target: number,
    private readonly elementCount: number,
    private readonly explain: () => Infeasibility,
  ) {
    this.forward = new Dijkstra(arcs);
  }

  minimize(costs: Float64Array, { cutoff, reducedCosts, limits }: OracleRequest): OracleAnswer {
    const { forward, source, target } = this;
    if (!forward.run(costs, source, target, cutoff, limits)) {
      return forward.radius < Infinity ? { lowerBound: forward.radius } : { infeasible: true, explain: this.explain };
    }
    const answer = { selected: forward.elementsTo(target), lowerBound: forward.radius };
    if (!reducedCosts) return answer;

    const lengths = this.lengthsThroughArcs(costs, 2 * cutoff, limits);
    const { element } = forward.arcs;
    reducedCosts.fill(Infinity);
    for (let arc = 0; arc < element.length; arc++) {
      reducedCosts[element[arc]] = Math.min(reducedCosts[element[arc]], Math.max(0, lengths[arc] - answer.lowerBound));
    }
    return { ...answer, hasReducedCosts: true };
  }

  restrict(elements: Int32Array): MinSumOracle {
    const place = new Int32Array(this.elementCount).fill(-1);
    for (let i = 0; i < elements.length; i++) place[elements[i]] = i;
    const arcs = this.subgraph(this.forward.arcs.element.map((e) => place[e]));
    return new PathOracle(arcs, 0, this.source === this.target ? 0 : 1, elements.length, this.explain);
  }

  assumeFree(pattern: Float64Array): MinSumOracle | undefined {
    const { forward, source, target } = this;
    if (forward.distance.length < MIN_TO_CONTRACT) return undefined;
    const { arcs, nodeOf } = contractFree(forward.arcs, pattern);
    const small = new PathOracle(arcs, nodeOf[source], nodeOf[target], this.elementCount, this.explain);
    const allowed = new Float64Array(pattern.length);
    for (let e = 0; e < pattern.length; e++) if (pattern[e] > 0) allowed[e] = Infinity;
    return {
      minimize(costs: Float64Array, request: OracleRequest): OracleAnswer {
        const answer = small.minimize(costs, { ...request, reducedCosts: undefined });
        if (answer.infeasible || !answer.selected) return answer;
        // The free edges join up those that were chosen.
        const paid = Array.from(answer.selected).filter((e) => allowed[e] > 0);
        for (const e of paid) allowed[e] = 0;
        forward.run(allowed, source, target, Infinity);
        for (const e of paid) allowed[e] = Infinity;
        return { selected: forward.elementsTo(target), lowerBound: answer.lowerBound };
      },
    };
  }

  keepCheapest(costs: Float64Array): Int32Array {
    const shortest = this.forward.distance[this.target];
    const lengths = this.lengthsThroughArcs(costs, shortest + 1);
    const arcs = this.subgraph(this.forward.arcs.element.map((e, arc) => (lengths[arc] === shortest ? e : -1)));
    [this.source, this.target] = [0, this.source === this.target ? 0 : 1];
    this.forward = new Dijkstra(arcs);
    this.backward = undefined;
    return arcs.element;
  }

  /** For each arc, a lower bound on the paths that use it, which is exact below `within`. */
  private lengthsThroughArcs(costs: Float64Array, within: number, limits?: Limits): Float64Array {
    const { forward } = this;
    const { start, head, element } = forward.arcs;
    this.backward ??= new Dijkstra(reverseArcs(forward.arcs));
    const { backward } = this;
    forward.run(costs, this.source, -1, within, limits);
    backward.run(costs, this.target, -1, within, limits);
    const lengths = new Float64Array(head.length);
    for (let node = 0; node + 1 < start.length; node++) {
      const before = Math.min(forward.distance[node], forward.radius);
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        lengths[arc] = before + costs[element[arc]] + Math.min(backward.distance[head[arc]], backward.radius);
      }
    }
    return lengths;
  }

  /** The arcs whose new element is not negative, on their own nodes. The source and the target are numbered first. */
  private subgraph(newElement: Int32Array): Arcs {
    const { arcs } = this.forward;
    const numbers = new Int32Array(arcs.start.length - 1).fill(-1);
    let nodeCount = 0;
    const renumber = (node: number): number => {
      if (numbers[node] < 0) numbers[node] = nodeCount++;
      return numbers[node];
    };
    renumber(this.source);
    renumber(this.target);
    const tail = tailsOf(arcs);
    const head = new Int32Array(tail.length);
    for (let arc = 0; arc < tail.length; arc++) {
      tail[arc] = newElement[arc] < 0 ? -1 : renumber(tail[arc]);
      if (tail[arc] >= 0) head[arc] = renumber(arcs.head[arc]);
    }
    return groupArcs(nodeCount, tail, head, newElement);
  }
}
