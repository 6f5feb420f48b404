// Road networks in the format of Transportation Networks for Research: metadata, then one directed link a line.

import type { Edge } from "@minnorm/reduction/authoring";
import { namedColumn } from "./headings.js";
import { checkSize } from "./limits.js";
import { checkDeclared, type Line, linesOf, toCount, toIndex, toNumber } from "./lines.js";
import { failAt, quote } from "./messages.js";
import { chooseProblem, contentsOf, numbered } from "./problems.js";
import { type Contents, edgeLines, type Reader, type ReadOptions } from "./reader.js";

const METADATA = /^<([a-z][a-z ]*)>/i;
const MAX_FIELDS = 1000;
const STANDARD_COLUMNS: readonly string[] =
  "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
/** Files agree on this many columns, whatever they call them. */
const FIXED_COLUMNS = 5;

function readMetadata(records: Iterator<Line, undefined>): Map<string, Line> {
  const metadata = new Map<string, Line>();
  let last = 1;
  for (let record = records.next().value; record; record = records.next().value) {
    const { text, line } = record;
    last = line;
    if (text.startsWith("~")) continue;
    const [tag, word] =
      METADATA.exec(text) ?? failAt(line, `expected "<KEY> value" or <END OF METADATA>, but found ${quote(text)}`);
    const key = word.trim().toUpperCase();
    metadata.set(key, { text: text.slice(tag.length).split("~", 1)[0].trim(), line });
    if (key === "END OF METADATA") return metadata;
  }
  return failAt(last, "the file ends before <END OF METADATA>");
}

function declared(metadata: ReadonlyMap<string, Line>, key: string): { count: number; line: number } {
  const { text, line } = metadata.get(key) ?? failAt(1, `<${key}> is missing; give the network file (…_net.tntp)`);
  return { count: toCount(text, `<${key}>`, line), line };
}

/** The last comment above the links names the columns, if it has a name for each. */
function costColumn(name: string | undefined, comment: Line | undefined, width: number, line: number): number {
  if (name === undefined) return STANDARD_COLUMNS.indexOf("free_flow_time");
  const fixed = STANDARD_COLUMNS.slice(0, FIXED_COLUMNS).indexOf(name);
  if (fixed >= 0) return fixed;
  const text = comment?.text.slice(1).replace(/;$/, "").trim() ?? "";
  const headings = text.split(text.includes("\t") ? "\t" : /\s+/, MAX_FIELDS).map((heading) => heading.trim());
  if (comment && headings.length === width) return namedColumn(headings, name, comment.line);
  return namedColumn(STANDARD_COLUMNS.slice(0, width), name, line);
}

function read(whole: string, options: ReadOptions): Contents {
  const problem = chooseProblem(options, "a TNTP network", ["network"], "lengths");
  const records = linesOf(whole);
  const metadata = readMetadata(records);
  const nodes = declared(metadata, "NUMBER OF NODES");
  const links = declared(metadata, "NUMBER OF LINKS");
  checkSize(nodes.count, "nodes", nodes.line);
  checkSize(links.count, "edges", links.line);
  const thru = metadata.has("FIRST THRU NODE") ? declared(metadata, "FIRST THRU NODE") : { count: 1, line: 1 };

  const edges: Edge[] = [];
  const lines: number[] = [];
  let comment: Line | undefined;
  let width = 0;
  let column = 0;
  for (const record of records) {
    const { text, line } = record;
    if (text.startsWith("~")) {
      comment = record;
      continue;
    }
    const fields = text.split("~", 1)[0].trimEnd().replace(/;$/, "").trimEnd().split(/\s+/, MAX_FIELDS);
    if (edges.length === 0) {
      width = fields.length;
      if (width < FIXED_COLUMNS) failAt(line, "a link needs its tail, head, capacity, length and free-flow time");
      column = costColumn(options.cost, comment, width, line);
    }
    if (fields.length !== width)
      failAt(line, `this link has ${fields.length} fields, but line ${lines[0]} has ${width}`);
    const from = toIndex(fields[0], "a node", Number.MAX_SAFE_INTEGER, line);
    const to = toIndex(fields[1], "a node", Number.MAX_SAFE_INTEGER, line);
    checkSize(edges.push({ from, to, cost: toNumber(fields[column], "the cost", line) }), "edges", line);
    lines.push(line);
  }
  checkDeclared(links.count, edges.length, "links", links.line);

  // The numbers may have gaps, and so run past the count.
  const isSparse = edges.some(({ from, to }) => Math.max(Number(from), Number(to)) > nodes.count);
  const used = isSparse
    ? [...new Set(edges.flatMap(({ from, to }) => [Number(from), Number(to)]))]
    : numbered(nodes.count);
  if (used.length > nodes.count) checkDeclared(nodes.count, used.length, "nodes", nodes.line);
  if (!isSparse && thru.count > nodes.count + 1)
    failAt(thru.line, `<FIRST THRU NODE> is beyond the ${nodes.count} nodes`);
  used.sort((a, b) => a - b);
  const network = { edges, nodes: used, ...(thru.count > 1 && { zones: used.filter((node) => node < thru.count) }) };
  return contentsOf(problem, { source: { kind: "network", ...network }, notes: [], lineOf: edgeLines(lines) });
}

export const tntp: Reader = {
  format: "tntp",
  options: ["cost"],
  recognises: (text) => /^<[a-z]+ [a-z ]+>/i.test(linesOf(text, /^~/).next().value?.text ?? ""),
  read,
};
