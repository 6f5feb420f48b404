// PrefLib's rankings (soc, soi, toc, toi) and categories (cat). A voter is a row and an alternative a column.
// A pair costs the place, from 1, of the alternative or of its braces; one that is not listed is forbidden.
import type { Edge } from "@minnorm/reduction/authoring";
import { counted, type Id } from "@minnorm/reduction/definition";
import { checkSize } from "./limits.js";
import { checkDeclared, type Line, linesOf, toCount, toIndex } from "./lines.js";
import { failAt, listOf, quote } from "./messages.js";
import { chooseProblem, contentsOf, numbered } from "./problems.js";
import { edgeLines, type Reader } from "./reader.js";

const TYPES = ["soc", "soi", "toc", "toi", "cat"];
const CONFLICT = /^(conflicts?|coi)\b/i;
const GROUP = /\s*(?:\{([^{}]*)\}|([^\s,{}]+))\s*(?:,|$)/y;

type Header = ReadonlyMap<string, Line>;

function headerOf(text: string): Header {
  const header = new Map<string, Line>();
  for (const { text: whole, line } of linesOf(text, /^[^#]/)) {
    const colon = whole.indexOf(":");
    if (colon > 0)
      header.set(whole.slice(1, colon).trim().replace(/\s+/g, " ").toUpperCase(), {
        text: whole.slice(colon + 1).trim(),
        line,
      });
  }
  return header;
}

function countIn(header: Header, key: string): { count: number; line: number } {
  const { text, line } = header.get(key) ?? failAt(1, `the header has no line "# ${key}: …"; add it`);
  const count = toCount(text, key, line);
  checkSize(count, "nodes", line);
  return { count, line };
}

/** The alternatives of one line, from the best group to the worst. */
function groupsOf(text: string, line: number, alternatives: number): number[][] {
  const groups: number[][] = [];
  const seen = new Set<number>();
  for (GROUP.lastIndex = 0; GROUP.lastIndex < text.length; ) {
    const from = GROUP.lastIndex;
    const [, braced, single] =
      GROUP.exec(text) ?? failAt(line, `expected 7 or {7,8}, but found ${quote(text.slice(from))}`);
    const listed = (braced ?? single).trim();
    const group = listed
      ? listed.split(",").map((word) => toIndex(word.trim(), "an alternative", alternatives, line))
      : [];
    const repeated = group.find((alternative) => seen.size === seen.add(alternative).size);
    if (repeated) failAt(line, `alternative ${repeated} is listed twice; keep one`);
    groups.push(group);
  }
  return groups;
}

function namesOf(header: Header, count: number): Id[] {
  const names = numbered(count).map((number) => header.get(`ALTERNATIVE NAME ${number}`)?.text ?? "");
  return names.includes("") || new Set(names).size < count ? numbered(count) : names;
}

export const preflib: Reader = {
  format: "preflib",
  options: [],
  recognises: (text) => /^\s*#/.test(text) && /^#\s?NUMBER\sALTERNATIVES\s?:/im.test(text),
  read(text, options) {
    const problem = chooseProblem(options, "a PrefLib file", ["pairs"], "pairs");
    const header = headerOf(text);
    const { text: type, line: typeLine } =
      header.get("DATA TYPE") ?? failAt(1, 'the header has no line "# DATA TYPE: …"; add it');
    if (!TYPES.includes(type))
      failAt(typeLine, `the data type ${quote(type)} holds no preferences; use ${listOf(TYPES)}`);
    const columns = namesOf(header, countIn(header, "NUMBER ALTERNATIVES").count);
    const voters = countIn(header, "NUMBER VOTERS");
    const categories =
      type === "cat"
        ? numbered(countIn(header, "NUMBER CATEGORIES").count).map(
            (n) => header.get(`CATEGORY NAME ${n}`)?.text || `${n}`,
          )
        : undefined;

    const edges: Edge[] = [];
    const lines: number[] = [];
    let voter = 0;
    for (const { text: whole, line } of linesOf(text, /^#/)) {
      const colon = whole.indexOf(":");
      if (colon < 0)
        failAt(line, `expected a count of voters and their preference, as in "2: 3,1", but found ${quote(whole)}`);
      const count = toCount(whole.slice(0, colon).trim(), "the count of voters", line);
      const groups = groupsOf(whole.slice(colon + 1), line, columns.length);
      if (categories && groups.length !== categories.length) {
        failAt(
          line,
          `found ${counted(groups.length, "group")} for ${categories.length} categories; write {} for an empty one`,
        );
      }
      const listed = groups.flat().length;
      if (type.endsWith("c") && listed < columns.length) {
        failAt(
          line,
          `only ${listed} of ${columns.length} alternatives are ranked; add the rest, or make the type ${type.slice(0, 2)}i`,
        );
      }
      const ranked = categories ? groups : groups.filter(({ length }) => length > 0);
      const choices = ranked.flatMap((group, place) =>
        CONFLICT.test(categories?.[place] ?? "")
          ? []
          : group.map((number) => ({ to: columns[number - 1], cost: place + 1 })),
      );
      checkSize(voter + count, "nodes", line);
      checkSize(edges.length + count * choices.length, "edges", line);
      for (const last = voter + count; voter < last; voter++) {
        for (const choice of choices) lines[edges.push({ from: voter + 1, ...choice }) - 1] = line;
      }
    }
    checkDeclared(voters.count, voter, "voters", voters.line);

    const costs = categories?.map(
      (name, place) => `${quote(name)} ${CONFLICT.test(name) ? "forbids" : `costs ${place + 1}`}`,
    );
    const ties = type.startsWith("t") ? ", and tied alternatives share one" : "";
    const meaning = costs ? listOf(costs, "and") : `A cost is a rank, from 1${ties}`;
    return contentsOf(problem, {
      source: { kind: "pairs", edges, rows: numbered(voter), columns },
      notes: [`The rows are the voters, numbered from 1. ${meaning}; what is not listed is forbidden.`],
      lineOf: edgeLines(lines),
    });
  },
};
