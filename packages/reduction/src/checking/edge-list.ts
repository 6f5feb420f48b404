import { InputError } from "@minnorm/norms";
import type { EDGE, GRAPH, RecordOf } from "../definition/schema.js";
import type { ElementPlace } from "../problem.js";
import { readId, readList, readNumber, readRecord } from "./fields.js";
import { type Id, NameTable, showName } from "./names.js";

export type Edge = RecordOf<typeof EDGE>;
export type GraphInstance = RecordOf<typeof GRAPH>;

export interface ChosenEdge extends Edge {
  /** Its place in the input, from 0. */
  readonly element: number;
}

/** The user's edges, checked and copied into typed arrays. In a bipartite graph the two ends have their own names. */
export class EdgeList {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  private ids: (Id | undefined)[] | undefined;

  constructor(
    edges: readonly Edge[],
    readonly fromNames: NameTable,
    readonly toNames: NameTable = fromNames,
  ) {
    const count = readList(edges, "edges").length;
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    this.costs = new Float64Array(count);
    for (let e = 0; e < count; e++) {
      const edge = readRecord(edges[e], "{ from, to, cost }", "edges", e);
      this.from[e] = fromNames.add(readId(edge.from, "edges", e, "from"));
      this.to[e] = toNames.add(readId(edge.to, "edges", e, "to"));
      this.costs[e] = readNumber(edge.cost, "edges", e, "cost") + 0;
      if (edge.id === undefined) continue;
      this.ids ??= new Array(count);
      this.ids[e] = readId(edge.id, "edges", e, "id");
    }
  }

  get count(): number {
    return this.costs.length;
  }

  refuseNegativeCosts(): void {
    const negative = this.costs.findIndex((cost) => cost < 0);
    if (negative < 0) return;
    const { name, path } = this.locate(negative);
    throw new InputError(`${name} has cost ${this.costs[negative]}; give a cost of 0 or more`, { path });
  }

  describe(element: number, reversed = false): ChosenEdge {
    const from = this.fromNames.names[this.from[element]];
    const to = this.toNames.names[this.to[element]];
    const id = this.ids?.[element];
    const ends = reversed ? { from: to, to: from } : { from, to };
    return { ...ends, cost: this.costs[element], element, ...(id !== undefined && { id }) };
  }

  locate(element: number): ElementPlace {
    const { from, to } = this.describe(element);
    return { name: `edge ${element} (${showName(from)} to ${showName(to)})`, path: ["edges", element, "cost"] };
  }
}

export function readGraph(instance: GraphInstance): EdgeList {
  const nodes = instance.nodes ?? [];
  const names = new NameTable();
  for (let i = 0; i < readList(nodes, "nodes").length; i++) names.add(readId(nodes[i], "nodes", i));
  return new EdgeList(instance.edges, names);
}
