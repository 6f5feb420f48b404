import { checkSize } from "../limits.js";
import { fieldsOf, type Line, toCount } from "../lines.js";
import { failAt, listOf, quote } from "../messages.js";

export interface Header {
  readonly kind: string;
  readonly nodes: number;
  readonly arcs: number;
  readonly line: number;
}

export function readHeader(first: Line | undefined, kinds: readonly string[]): Header {
  if (!first || !/^p\s/i.test(first.text))
    failAt(first?.line ?? 1, 'expected a problem line such as "p sp NODES ARCS"');
  const { line } = first;
  const [, word, nodes, arcs] = fieldsOf(first, ["p", "KIND", "NODES", "ARCS"]);
  const kind = word.toLowerCase();
  if (!kinds.includes(kind)) failAt(line, `the DIMACS kind must be ${listOf(kinds)}, but is ${quote(word)}`);
  const header = {
    kind,
    line,
    nodes: toCount(nodes, "the node count", line),
    arcs: toCount(arcs, "the arc count", line),
  };
  checkSize(header.nodes, "nodes", line);
  checkSize(header.arcs, "edges", line);
  return header;
}
