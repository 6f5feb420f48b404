// The DIMACS challenge formats for shortest paths (sp), maximum flow (max) and assignment (asn).

import type { Edge } from "@minnorm/reduction/authoring";
import { checkSize } from "../limits.js";
import { checkDeclared, fieldsOf, type Line, toIndex, toNumber } from "../lines.js";
import { failAt, quote } from "../messages.js";
import { chooseProblem, contentsOf, numbered, type Source } from "../problems.js";
import { type Contents, edgeLines, type ReadOptions } from "../reader.js";
import type { Header } from "./header.js";

type End = "source" | "target";

export const NETWORK_KINDS: readonly string[] = ["sp", "max", "asn"];
const ARC: readonly string[] = ["a", "FROM", "TO", "COST"];
const ENDS: ReadonlyMap<string, End> = new Map([
  ["s", "source"],
  ["t", "target"],
]);

function pairsOf(header: Header, rows: ReadonlySet<number>, edges: Edge[], lines: readonly number[]): Source {
  for (const [index, { from, to }] of edges.entries()) {
    if (rows.has(Number(from)) && !rows.has(Number(to))) continue;
    failAt(lines[index], `an arc must lead from a node with an "n" line to one without, and ${from} → ${to} does not`);
  }
  const columns = numbered(header.nodes).filter((node) => !rows.has(node));
  return { kind: "pairs", edges, rows: [...rows], columns };
}

export function readNetwork(header: Header, records: Iterable<Line>, options: ReadOptions): Contents {
  const edges: Edge[] = [];
  const lines: number[] = [];
  const rows = new Set<number>();
  const ends: Partial<Record<End, number>> = {};
  const endLines = new Map<unknown, number>();

  for (const record of records) {
    const { text, line } = record;
    const node = (field: string): number => toIndex(field, "a node", header.nodes, line);
    const type = /^\S+/.exec(text)?.[0].toLowerCase();
    if (type === "a") {
      const [, from, to, cost] = fieldsOf(record, ARC);
      checkSize(edges.push({ from: node(from), to: node(to), cost: toNumber(cost, "the cost", line) }), "edges", line);
      lines.push(line);
    } else if (type === "n" && header.kind === "asn") {
      rows.add(node(fieldsOf(record, ["n", "NODE"])[1]));
    } else if (type === "n" && header.kind === "max") {
      const [, id, role] = fieldsOf(record, ["n", "NODE", "s|t"]);
      const end = ENDS.get(role.toLowerCase()) ?? failAt(line, `a node's role must be s or t, but is ${quote(role)}`);
      if (endLines.has(end)) failAt(line, `line ${endLines.get(end)} already gives the ${end}; keep one`);
      ends[end] = node(id);
      endLines.set(end, line);
    } else {
      failAt(line, `expected an arc ("${ARC.join(" ")}") or a comment ("c …"), but found ${quote(text)}`);
    }
  }
  checkDeclared(header.arcs, edges.length, "arcs", header.line);

  const lineOf: Contents["lineOf"] = (path) => endLines.get(path[0]) ?? edgeLines(lines)(path);
  const content = `a DIMACS ${header.kind} file`;
  if (header.kind === "asn") {
    const problem = chooseProblem(options, content, ["pairs"], "pairs");
    return contentsOf(problem, { source: pairsOf(header, rows, edges, lines), notes: [], lineOf });
  }
  const problem = chooseProblem(options, content, ["network"], header.kind === "sp" ? "lengths" : "capacities");
  return contentsOf(problem, {
    source: { kind: "network", edges, nodes: numbered(header.nodes), ...ends },
    notes: [],
    lineOf,
  });
}
