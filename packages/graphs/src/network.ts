import { InputError } from "@minnorm/norms";
import { bucketsBy, type EdgeList, type Id, listNames, readGraph, showName } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { ROUTE, type RouteInstance } from "./route-fields.js";

/** Arcs grouped by their tail: those of node v are `start[v]` up to `start[v + 1]`. */
export interface Arcs {
  readonly start: Int32Array;
  readonly head: Int32Array;
  readonly element: Int32Array;
}

/** Groups arcs by their tail, leaving out those whose tail is negative. */
export function groupArcs(nodeCount: number, tail: Int32Array, head: Int32Array, element: Int32Array): Arcs {
  const { start, members } = bucketsBy(tail, nodeCount);
  const heads = new Int32Array(members.length);
  for (let arc = 0; arc < members.length; arc++) {
    heads[arc] = head[members[arc]];
    members[arc] = element[members[arc]];
  }
  return { start, head: heads, element: members };
}

export function tailsOf({ start }: Arcs): Int32Array {
  const tail = new Int32Array(start[start.length - 1]);
  for (let node = 0; node + 1 < start.length; node++) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) tail[arc] = node;
  }
  return tail;
}

export function reverseArcs(arcs: Arcs): Arcs {
  return groupArcs(arcs.start.length - 1, arcs.head, tailsOf(arcs), arcs.element);
}

/** Marks the nodes that `origin` reaches by the arcs that `isOpen` accepts. */
export function reachable({ start, head }: Arcs, origin: number, isOpen: (arc: number) => boolean): Uint8Array {
  const reached = new Uint8Array(start.length - 1);
  const pending = [origin];
  reached[origin] = 1;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (reached[head[arc]] || !isOpen(arc)) continue;
      reached[head[arc]] = 1;
      pending.push(head[arc]);
    }
  }
  return reached;
}

/** A graph with a source and a target, as `path` and `cut` see it. */
export class Network {
  readonly edges: EdgeList;
  readonly source: number;
  readonly target: number;
  readonly directed: boolean;
  /** Each way that a path may use an edge. */
  readonly arcs: Arcs;
  /** Zones other than the source and the target. */
  private readonly closed: Uint8Array;

  constructor(instance: RouteInstance, problem: string) {
    checkInstance(problem, [ROUTE], instance);
    const edges = readGraph(instance);
    this.edges = edges;
    edges.refuseNegativeCosts();
    this.source = this.findNode(instance.source, "source");
    this.target = this.findNode(instance.target, "target");
    this.directed = instance.directed ?? true;
    this.closed = new Uint8Array(this.nodeCount);
    const zones = instance.zones ?? [];
    for (let i = 0; i < zones.length; i++) this.closed[this.findNode(zones[i], "zones", i)] = 1;
    this.closed[this.source] = this.closed[this.target] = 0;
    this.arcs = this.buildArcs();
  }

  get nodeCount(): number {
    return this.edges.fromNames.size;
  }

  /** Whether a simple path could use the edge at all. */
  isUsable(element: number): boolean {
    const from = this.edges.from[element];
    const to = this.edges.to[element];
    return from !== to && !this.closed[from] && !this.closed[to];
  }

  private findNode(name: Id, field: string, index?: number): number {
    const { fromNames } = this.edges;
    const node = fromNames.find(name);
    if (node >= 0) return node;
    const known = fromNames.size > 0 ? `it has ${listNames("node", fromNames.names)}` : "it has no edges";
    throw new InputError(
      `the ${index === undefined ? field : "zone"} ${showName(name)} is not in the graph; ${known}`,
      {
        path: index === undefined ? [field] : [field, index],
      },
    );
  }

  private buildArcs(): Arcs {
    const { from, to, count } = this.edges;
    const ways = this.directed ? 1 : 2;
    const tail = new Int32Array(ways * count).fill(-1);
    const head = new Int32Array(ways * count);
    const element = new Int32Array(ways * count);
    for (let e = 0; e < count; e++) {
      for (let way = 0; way < ways && this.isUsable(e); way++) {
        tail[ways * e + way] = way === 0 ? from[e] : to[e];
        head[ways * e + way] = way === 0 ? to[e] : from[e];
        element[ways * e + way] = e;
      }
    }
    return groupArcs(this.nodeCount, tail, head, element);
  }
}
