// Undirected graphs: DIMACS (edge, also called col), and PACE 2019 (td), whose edges have no leading letter.

import type { Edge } from "@minnorm/reduction/authoring";
import { counted } from "@minnorm/reduction/definition";
import { checkSize } from "../limits.js";
import { checkDeclared, fieldsOf, type Line, toIndex, toNumber } from "../lines.js";
import { failAt, quote } from "../messages.js";
import { chooseProblem, contentsOf, numbered } from "../problems.js";
import { type Contents, edgeLines, type ReadOptions } from "../reader.js";
import type { Header } from "./header.js";

export const VERTEX_COVER_KINDS: readonly string[] = ["edge", "edges", "col", "td"];

function unweightedNotes(missing: number, vertices: number): string[] {
  if (missing === 0) return [];
  if (missing === vertices) return ["The file has no weights, so every vertex costs 1."];
  return [`${counted(missing, "vertex has no weight, and costs", "vertices have no weight, and cost")} 1.`];
}

export function readVertexCover(header: Header, records: Iterable<Line>, options: ReadOptions): Contents {
  const problem = chooseProblem(options, `a DIMACS ${header.kind} file`, ["vertices"], "vertices");
  const bare = header.kind === "td";
  const edges: Pick<Edge, "from" | "to">[] = [];
  const lines: number[] = [];
  const weights = new Map<number, { readonly cost: number; readonly line: number }>();

  for (const record of records) {
    const { text, line } = record;
    const vertex = (field: string): number => toIndex(field, "a vertex", header.nodes, line);
    const type = /^\S+/.exec(text)?.[0].toLowerCase();
    if (type === "n" || type === "v") {
      const [, id, weight] = fieldsOf(record, [type, "VERTEX", "WEIGHT"]);
      const earlier = weights.get(vertex(id));
      if (earlier) failAt(line, `line ${earlier.line} already gives the weight of vertex ${id}; keep one`);
      weights.set(vertex(id), { cost: toNumber(weight, "the weight", line), line });
    } else if (bare || type === "e") {
      const [from, to] = fieldsOf(record, bare ? ["FROM", "TO"] : ["e", "FROM", "TO"]).slice(-2);
      checkSize(edges.push({ from: vertex(from), to: vertex(to) }), "edges", line);
      lines.push(line);
    } else {
      failAt(line, `expected an edge ("e FROM TO") or a weight ("n VERTEX WEIGHT"), but found ${quote(text)}`);
    }
  }
  // Some files count each edge from both its ends.
  const isDoubled = !bare && edges.length > 0 && header.arcs === 2 * edges.length;
  if (!isDoubled) checkDeclared(header.arcs, edges.length, "edges", header.line);
  const doubled = `The header declares twice the ${edges.length} edges that follow. If the file was cut in half, some are missing.`;

  const vertices = numbered(header.nodes).map((id) => ({ id, cost: weights.get(id)?.cost ?? 1 }));
  return contentsOf(problem, {
    source: { kind: "vertices", vertices, edges },
    notes: [...(isDoubled ? [doubled] : []), ...unweightedNotes(header.nodes - weights.size, header.nodes)],
    lineOf: (path) => (path[0] === "vertices" ? weights.get(Number(path[1]) + 1)?.line : edgeLines(lines)(path)),
  });
}
