// What the problems on a list of edges share.
import type { Edge } from "@minnorm/graphs";
import type { NetworkLink } from "../drawings/network.tsx";
import type { Name } from "../state.ts";
import type { Paint } from "./view.ts";

interface Graph {
  readonly edges: readonly { readonly from: Name; readonly to: Name }[];
  readonly nodes?: readonly Name[];
}

export function edgesOf(rows: readonly (readonly [from: string, to: string, cost: number])[]): Edge[] {
  return rows.map(([from, to, cost]) => ({ from, to, cost }));
}

export function nodeNames({ edges, nodes = [] }: Graph): string[] {
  return [...new Set([...nodes, ...edges.flatMap(({ from, to }) => [from, to])].map(String))];
}

export function isSmallGraph(graph: Graph): boolean {
  return graph.edges.length <= 200 && nodeNames(graph).length <= 60;
}

export function linksOf(edges: readonly Edge[], paint: (element: number) => Paint): NetworkLink[] {
  return edges.map(({ from, to, cost }, element) => ({ from: String(from), to: String(to), cost, ...paint(element) }));
}
