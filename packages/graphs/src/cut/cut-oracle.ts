import type { MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import { type Network, reachable } from "../network.js";
import { MaxFlow, type ResidualGraph } from "./max-flow.js";

const ARCS_WORTH_A_CHECK = 2000;

const isWhole = (amount: number): boolean => Math.floor(amount) === amount;

/** Minimum cuts from maximum flows. An edge's reduced cost is the capacity that the flow leaves unused. */
export class CutOracle implements MinSumOracle {
  private readonly flow: MaxFlow;
  /** Arcs that no cut may cross from the source's side. */
  private readonly locked: Uint8Array;
  /** The first maximum flow, which is mostly on the costs themselves. */
  private first:
    | { readonly capacity: Float64Array; readonly residual: Float64Array; readonly value: number }
    | undefined;

  constructor(
    private readonly network: Network,
    private readonly graph: ResidualGraph,
  ) {
    this.flow = new MaxFlow(graph, network.source, network.target);
    this.locked = new Uint8Array(graph.head.length);
  }

  async minimize(costs: Float64Array, { cutoff, reducedCosts, limits }: OracleRequest): Promise<OracleAnswer> {
    const { flow, locked } = this;
    const { residual } = flow;
    const { element, carries } = this.graph;
    for (let arc = 0; arc < residual.length; arc++) {
      residual[arc] = locked[arc] ? Infinity : carries[arc] ? costs[element[arc]] : 0;
    }
    const capacity = this.first ? undefined : residual.slice();
    flow.begin(this.takeFirstFlow());
    while (flow.pushPhase(limits)) {
      if (flow.value === Infinity) {
        return { infeasible: true, explain: () => ({ reason: "a path has no edge that may be cut" }) };
      }
      if (flow.value >= cutoff) return { lowerBound: flow.value };
      if (residual.length < ARCS_WORTH_A_CHECK) continue;
      await limits.pause();
      if (limits.expired()) return { lowerBound: flow.value };
    }

    if (capacity) this.first = { capacity, residual: residual.slice(), value: flow.value };
    const selected = minimalCut(this.network, this.graph, (node) => flow.stepsToTarget[node] >= 0);
    const lowerBound = selected.reduce((total, e) => total + costs[e], 0);
    if (!reducedCosts) return { selected, lowerBound };
    reducedCosts.fill(Infinity);
    for (let arc = 0; arc < residual.length; arc++) {
      if (carries[arc]) reducedCosts[element[arc]] = Math.min(reducedCosts[element[arc]], residual[arc]);
    }
    return { selected, lowerBound, hasReducedCosts: true };
  }

  /** Puts the first flow into the residual graph if no capacity is lower than it was then. Returns the flow's value. */
  private takeFirstFlow(): number {
    const { first } = this;
    const { residual } = this.flow;
    if (!first || first.capacity.some((old, arc) => residual[arc] < old)) return 0;
    // Under whole costs, fractions would blur which arcs are full, which `keepCheapest` must know.
    if (residual.every(isWhole) && !first.capacity.every(isWhole)) return 0;
    for (let arc = 0; arc < residual.length; arc++) {
      const old = first.capacity[arc];
      residual[arc] = first.residual[arc] + (residual[arc] > old ? residual[arc] - old : 0);
    }
    return first.value;
  }

  /** The minimum cuts are exactly those that no residual arc leaves (Picard and Queyranne). */
  keepCheapest(): Int32Array {
    const { locked, flow } = this;
    for (let arc = 0; arc < locked.length; arc++) if (flow.residual[arc] > 0) locked[arc] = 1;
    return this.graph.element.filter((_, arc) => this.graph.carries[arc] && !locked[arc]);
  }
}

/** The edges into the target's side that some path needs cut. Free edges cost a flow nothing, but a norm counts them. */
export function minimalCut(
  { source, target }: Network,
  graph: ResidualGraph,
  onTargetSide: (node: number) => boolean,
): number[] {
  const { start, head, element, carries, opposite } = graph;
  const nearTarget = reachable(graph, target, (arc) => onTargetSide(head[arc]) && carries[opposite[arc]] > 0);
  const nearSource = reachable(graph, source, (arc) => !nearTarget[head[arc]] && carries[arc] > 0);
  const selected: number[] = [];
  for (let node = 0; node < nearSource.length; node++) {
    for (let arc = start[node]; nearSource[node] && arc < start[node + 1]; arc++) {
      if (carries[arc] && nearTarget[head[arc]]) selected.push(element[arc]);
    }
  }
  return selected;
}
