// What the problems on a list of edges share.
import type { Edge } from "@minnorm/graphs";
import type { NetworkLink } from "../drawings/network.tsx";
import type { Name } from "../state.ts";
import { type Elements, listedIn, type Paint, type Setting } from "./entry.ts";

interface Graph {
  readonly edges: readonly { readonly from: Name; readonly to: Name }[];
  readonly nodes?: readonly Name[];
}

export const ROUTE_SETTINGS: readonly Setting[] = [
  { field: "source", label: "Source", kind: "name", request: "the node to start from" },
  { field: "target", label: "Target", kind: "name", request: "the node to end at" },
  { field: "directed", label: "Directed", kind: "flag", on: true },
];

export function edgesOf(rows: readonly (readonly [from: string, to: string, cost: number])[]): Edge[] {
  return rows.map(([from, to, cost]) => ({ from, to, cost }));
}

export function edgeElements<Input extends { readonly edges: readonly Edge[] }>(): Elements<Input> {
  return listedIn<"edges", Input>("edges", ({ from, to }) => `${from} – ${to}`);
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
