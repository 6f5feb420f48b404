// SteinLib's STP, and PACE 2018, which is STP without its first line: `SECTION name` … `END` blocks, then `EOF`.

import type { Edge } from "@minnorm/reduction/authoring";
import { checkSize } from "./limits.js";
import { checkDeclared, fieldsOf, type Line, linesOf, toCount, toIndex, toNumber } from "./lines.js";
import { failAt, listOf, quote } from "./messages.js";
import { chooseProblem, contentsOf, numbered } from "./problems.js";
import { type Contents, edgeLines, type Reader, type ReadOptions } from "./reader.js";

const COMMENT = /^#/;
const MAGIC = /^33D32945\b/i;
const SECTION = /^section\s+(\S.*)/is;
/** Any other section changes the problem, as a limit on degrees does. */
const HARMLESS = ["comment", "comments", "coordinates", "tree decomposition"];

interface Section {
  readonly line: number;
  readonly body: Line[];
}

function sectionsOf(text: string): Map<string, Section> {
  const sections = new Map<string, Section>();
  let open: Section | undefined;
  for (const record of linesOf(text, COMMENT)) {
    const { text, line } = record;
    const name = SECTION.exec(text)?.[1].toLowerCase().replace(/\s+/g, " ");
    if (open) {
      if (name) break;
      if (/^end$/i.test(text)) open = undefined;
      else checkSize(open.body.push(record) - 2, "edges", line);
    } else if (name) {
      if (sections.has(name) && !HARMLESS.includes(name)) failAt(line, `${quote(text)} comes twice; join the two`);
      if (name !== "graph" && name !== "terminals" && !HARMLESS.includes(name)) {
        failAt(line, `${quote(text)} is no part of a plain Steiner tree problem; delete it to solve without it`);
      }
      open = { line, body: [] };
      sections.set(name, open);
    } else if (!MAGIC.test(text) && !/^eof$/i.test(text)) {
      failAt(line, `expected "SECTION name" or "EOF", but found ${quote(text)}`);
    }
  }
  if (open) failAt(open.line, 'this section has no "END"; add it, unless the file is cut short');
  return sections;
}

const keyOf = ({ text }: Line): string => text.split(/\s/, 1)[0].toLowerCase();

/** The count that a section gives after `key`, such as `Nodes 50`. */
function declared({ body, line }: Section, key: string): { count: number; line: number } {
  const [record, again] = body.filter((candidate) => keyOf(candidate) === key.toLowerCase());
  if (!record) failAt(line, `this section has no line "${key} count"; add it`);
  if (again) failAt(again.line, `"${key}" comes twice; delete one`);
  return { count: toCount(fieldsOf(record, [key, "count"])[1], "the count", record.line), line: record.line };
}

/** The lines that open with `key`. Only the `counts` may stand among them, and the last of those counts them. */
function entries(section: Section, key: string, counts: readonly string[]): Line[] {
  const known = [...counts, key].map((word) => word.toLowerCase());
  const stray = section.body.find((record) => !known.includes(keyOf(record)));
  if (stray) {
    const expected = `expected ${listOf([...counts, key].map(quote))}, but found ${quote(stray.text)}`;
    failAt(stray.line, `${expected}; only undirected trees, without roots or prizes, are read`);
  }
  const found = section.body.filter((record) => keyOf(record) === key.toLowerCase());
  const counter = counts[counts.length - 1];
  const { count, line } = declared(section, counter);
  checkDeclared(count, found.length, counter.toLowerCase(), line);
  return found;
}

function read(text: string, options: ReadOptions): Contents {
  const problem = chooseProblem(options, "an STP file", ["network"], "terminals");
  const sections = sectionsOf(text);
  const section = (name: string): Section =>
    sections.get(name.toLowerCase()) ??
    failAt(1, `there is no "SECTION ${name}"; add it, unless the file is cut short`);
  const edgeRecords = entries(section("Graph"), "E", ["Nodes", "Edges"]);
  const size = declared(section("Graph"), "Nodes");
  checkSize(size.count, "nodes", size.line);
  const node = (field: string, line: number): number => toIndex(field, "a node", size.count, line);
  const edges = edgeRecords.map((record): Edge => {
    const { line } = record;
    const [, from, to, cost] = fieldsOf(record, ["E", "from", "to", "cost"]);
    return { from: node(from, line), to: node(to, line), cost: toNumber(cost, "the cost", line) };
  });
  const network = { kind: "network", edges, nodes: numbered(size.count), directed: false } as const;
  const edgeLine = edgeLines(edgeRecords.map(({ line }) => line));
  if (!problem.forms.some((form) => "terminals" in form)) {
    const notes = [`The problem ${problem.name} has no use for terminals.`];
    return contentsOf(problem, { source: network, notes, lineOf: edgeLine });
  }
  const terminalRecords = entries(section("Terminals"), "T", ["Terminals"]);
  const terminals = terminalRecords.map((record) => node(fieldsOf(record, ["T", "node"])[1], record.line));
  return contentsOf(problem, {
    source: { ...network, terminals },
    notes: [],
    lineOf: (path) => (path[0] === "terminals" ? terminalRecords[Number(path[1])]?.line : edgeLine(path)),
  });
}

export const stp: Reader = {
  format: "stp",
  options: [],
  recognises(text) {
    const first = linesOf(text, COMMENT).next().value?.text ?? "";
    return MAGIC.test(first) || /^section\s+(?:graph|comments?|terminals)$/i.test(first);
  },
  read,
};
