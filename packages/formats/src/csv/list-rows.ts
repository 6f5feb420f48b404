// The rows of a list, as the edges of a network or as pairs.
import type { Edge } from "@minnorm/reduction/authoring";
import { counted, type Definition, type Id, type Sources } from "@minnorm/reduction/definition";
import { withDirections } from "../directions.js";
import { headingKey } from "../headings.js";
import { failAt, quote } from "../messages.js";
import { type Held, takes } from "../problems.js";
import { edgeLines, type ReadOptions } from "../reader.js";
import { forbiddenNotes, type Notation, readCosts } from "./costs.js";
import { findColumns, namesEnds } from "./list.js";
import { lookalikeNotes } from "./lookalikes.js";
import { marksStreets, wayOf } from "./roles/direction.js";
import { isListedIn } from "./roles/named.js";
import { roleNotes, rolesOf } from "./roles/roles.js";
import type { Weights } from "./roles/weights.js";
import { checkWidth, filledWidth, isBlank, placeOf, type Row } from "./table.js";
import { TOTALS } from "./vocabulary.js";

/** A list of the distances among one set of places may give each pair once, and leave out a place's way to itself. */
function amongOneSet(pairs: Sources["pairs"], refuseSparse: () => void, notes: string[]): Sources["pairs"] {
  const { edges } = pairs;
  const places = [...new Set([...pairs.rows, ...pairs.columns])];
  const between = edges.filter(({ from, to }) => from !== to);
  const unordered = new Set(between.map(({ from, to }) => JSON.stringify([from, to].sort())));
  const isHalf = between.length === unordered.size;
  const isComplete = places.length > 2 && 2 * unordered.size === places.length * (places.length - 1);
  if (!isComplete || !(isHalf || between.length === edges.length)) {
    const unlisted = pairs.rows.length * pairs.columns.length - edges.length;
    const isOneSet = places.length < pairs.rows.length + pairs.columns.length;
    if (isOneSet && unlisted > pairs.rows.length && unlisted > edges.length / 2) refuseSparse();
    if (unlisted > 0)
      notes.push(`${counted(unlisted, "pair has no distance, and is", "pairs have no distance, and are")} forbidden.`);
    return pairs;
  }
  notes.push(`Each place is at distance 0 from itself${isHalf ? ", and each distance holds both ways" : ""}.`);
  const back = isHalf ? between.map(({ from, to, cost }) => ({ from: to, to: from, cost })) : [];
  return {
    edges: [...between, ...back, ...places.map((from) => ({ from, to: from, cost: 0 }))],
    rows: places,
    columns: places,
  };
}

function linesByName(rows: readonly Row[], column: number, names: readonly Id[]): Parameters<Weights["of"]>[0] {
  const lines = new Map(names.map((name): [string, number[]] => [String(name), []]));
  for (const { cells, line } of rows) lines.get(cells[column])?.push(line);
  return Array.from(lines, ([name, own]) => ({ name, lines: own }));
}

export function readList(
  table: readonly Row[],
  problem: Definition,
  notation: Notation,
  options: ReadOptions,
  notes: string[],
  weights?: Weights,
): Held {
  const { from, to, pairs, cost, id, backCost, way, header } = findColumns(table, options, notes);
  const holdsPairs = takes(problem, "pairs");
  const rows = table.slice(header ? 1 : 0).filter((row) => !isBlank(row));
  if (rows.length === 0) failAt(table[0].line, "there is a header, but no rows below it");
  const width = header ? filledWidth(header) : cost + 1;
  for (const row of rows) checkWidth(row, width, table[0]);
  const last = rows[rows.length - 1];
  if (from > 0 && to > 0 && TOTALS.has(headingKey(last.cells[0]))) {
    const name = JSON.stringify(last.cells[0]);
    if (!isListedIn(options.keep, last.cells[0]))
      failAt(last.line, `${quote(last.cells[0])} looks like totals; give --ignore ${name} or --keep ${name}`);
  }
  const costs = readCosts(rows, [cost, cost + 1], notation, notes).flat();
  const givenBack =
    backCost === undefined || holdsPairs
      ? undefined
      : readCosts(rows, [backCost, backCost + 1], notation, notes).flat();

  const edges: Edge[] = [];
  const streets =
    way !== undefined && marksStreets(table[0], way)
      ? new Set(rows.map(({ cells }) => `${cells[from]}\n${cells[to]}`))
      : undefined;
  const backCosts: (number | undefined)[] = [];
  const lines: number[] = [];
  for (const [index, row] of rows.entries()) {
    const { cells, line } = row;
    for (const column of [from, to])
      if (cells[column] === "") failAt(line, `the name in ${placeOf(row, column)} is missing`);
    const given = way === undefined || holdsPairs ? "forward" : wayOf(table[0], row, way);
    const leads = given === "both" && streets?.has(`${cells[to]}\n${cells[from]}`) ? "forward" : given;
    // Beside a cost for the way back, a negative one means that there is no such way.
    const [there, back] = givenBack
      ? [costs[index], givenBack[index]].map((value) => (value !== null && value >= 0 ? value : null))
      : [leads === "backward" ? null : costs[index], leads === "forward" ? null : costs[index]];
    const value = there ?? back;
    if (value !== null) {
      const [tail, head] = there === null ? [to, from] : [from, to];
      edges.push({
        from: cells[tail],
        to: cells[head],
        cost: value,
        ...(id !== undefined && cells[id] && { id: cells[id] }),
      });
      backCosts.push(there === null ? undefined : (back ?? undefined));
      lines.push(line);
    } else if (!holdsPairs && !givenBack && notation.missing === undefined) {
      const place = row.stored ? ` in ${placeOf(row, cost)}` : "";
      const what = options.cost === undefined ? "cost" : `number under ${quote(table[0].cells[cost])}`;
      failAt(
        line,
        `an edge needs a finite ${what}, but has ${quote(cells[cost])}${place}; give one, or delete the line`,
      );
    }
  }
  const names = (column: number): string[] => [...new Set(rows.map(({ cells }) => cells[column]))];
  const [tails, heads] = [names(from), names(to)];
  const used = { from: [from], to: [to], costs: [cost, backCost], names: [id], direction: [way] };
  const roles = header && rolesOf(table[0].cells, used);
  if (holdsPairs) {
    notes.push(...lookalikeNotes(tails), ...lookalikeNotes(heads));
    // A worker whose every pair is forbidden still needs a task.
    const listed = { edges, rows: tails, columns: heads };
    const refuseSparse = (): void => {
      if (namesEnds(options)) return;
      const [client, site] = [from, to].map((column) => JSON.stringify(table[0].cells[column]));
      const fix = header
        ? `give --from-column ${client} --to-column ${site}`
        : "add a header, and name its two columns with flags";
      failAt(
        table[0].line,
        `this looks like a network, whose paths a clustering does not follow; list every distance or, if unlisted pairs are forbidden, ${fix}`,
      );
    };
    const isDistances = takes(problem, "points");
    if (!isDistances) notes.push(...forbiddenNotes(rows.length - edges.length));
    const all = isDistances ? amongOneSet(listed, refuseSparse, notes) : listed;
    return {
      source: { kind: "pairs", ...all, ...(weights && { weights: weights.of(linesByName(rows, from, all.rows)) }) },
      notes,
      roles,
      lineOf: edgeLines(lines),
    };
  }

  notes.push(...lookalikeNotes(tails.concat(heads)));
  const headNames = new Set(pairs ? heads : []);
  const shared = tails.find((name) => headNames.has(name));
  if (shared !== undefined) {
    const sides = [from, to].map((column) => `under ${quote(table[0].cells[column])}`).join(" and ");
    notes.push(`${quote(shared)} ${sides} is one node. To keep the two sides apart, give --problem assignment.`);
  }
  const direction = backCost ?? way;
  if (direction !== undefined)
    notes.push(...roleNotes([{ of: "column", name: table[0].cells[direction], role: "direction" }]));
  const { origins, ...network } = withDirections(problem, edges, backCosts, notes);
  return {
    source: { kind: "network", ...network },
    notes,
    roles,
    lineOf: edgeLines(origins.map((origin) => lines[origin])),
  };
}
