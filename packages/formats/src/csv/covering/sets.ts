// Set cover: one row a set with a list of what it covers, or one row for each set and thing that it covers.

import { counted, type Sources } from "@minnorm/reduction/definition";
import { headingKey } from "../../headings.js";
import { checkSize, LIMITS } from "../../limits.js";
import { failAt, quote } from "../../messages.js";
import type { Held } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import {
  bodyOf,
  costColumn,
  hasHeading,
  headedColumn,
  headingsOf,
  idIn,
  likelyNames,
  missingCell,
  otherColumns,
} from "../columns.js";
import { isNumber, type Notation, readNumbers } from "../costs.js";
import { givenNames } from "../list.js";
import { lookalikeNotes } from "../lookalikes.js";
import { rolesOf } from "../roles/roles.js";
import type { Row } from "../table.js";
import { COSTS, COVERS, IDS, MEMBER, MEMBERS, NAMES, PRICES, SETS } from "../vocabulary.js";
import { readIncidence } from "./incidence.js";

interface Columns {
  readonly covers: number;
  readonly name?: number;
  readonly cost?: number;
}

/** The first that any cell holds parts every list, so that "Paris, TX; Rome" has two names. */
const SEPARATORS: readonly string[] = [";", "|", "\n", ","];

export function headsSets(header: Row): boolean {
  return hasHeading(header, COVERS) || (hasHeading(header, SETS) && hasHeading(header, MEMBERS, MEMBER));
}

function findColumns([header, first]: readonly Row[], options: ReadOptions, notes: string[]): Columns {
  const covers =
    headedColumn(header, COVERS, MEMBERS, MEMBER) ??
    failAt(header.line, 'a table of sets needs a header such as "set,covers,cost" or "set,item,cost"');
  let cost = costColumn(header, options, PRICES, COSTS);
  const name =
    givenNames(header, options) ?? headedColumn(header, SETS, IDS, NAMES) ?? likelyNames(header, first, [covers, cost]);
  const others = otherColumns(header, [covers, name, cost]);
  const numeric = others.filter((column) => isNumber(first.cells[column]));
  if (cost === undefined && numeric.length > 1) {
    failAt(header.line, `which column holds the costs? Give --cost ${headingsOf(header, numeric)}`);
  }
  cost ??= numeric.at(0);
  const unused = others.filter((column) => column !== cost);
  if (cost === undefined) notes.push("There is no column of costs, so every set costs 1.");
  else if (unused.length > 0 || (options.cost === undefined && !PRICES.has(headingKey(header.cells[cost])))) {
    notes.push(`Costs come from the column ${quote(header.cells[cost])}.`);
  }
  if (unused.length > 0) notes.push(`Made no use of ${headingsOf(header, unused)}.`);
  return { covers, name, cost };
}

/** Also takes a list as a program prints it: `['a', 'b']` or `{1, 2}`. */
function splitList(cell: string, separator: string | RegExp, line: number): string[] {
  const bracketed = /^(?:\[.*\]|\{.*\})$/s.test(cell);
  const pieces = (bracketed ? cell.slice(1, -1) : cell).split(separator, LIMITS.cells + 1);
  checkSize(pieces.length, "cells", line);
  const names = pieces.map((name) => name.trim());
  return names.map((name) => (bracketed ? name.replace(/^(["'])(.*)\1$/s, "$2") : name)).filter((name) => name !== "");
}

/** What each row covers. */
function readLists(header: Row, rows: readonly Row[], { covers, name }: Columns, notes: string[]): string[][] {
  const cells = rows.map((row) => row.cells[covers]);
  const [separator, rival] = SEPARATORS.filter((mark) => cells.some((cell) => cell.includes(mark)));
  const names = name === undefined ? [] : rows.map((row) => row.cells[name]).filter((cell) => cell !== "");
  const recurring = new Set(names).size < names.length;
  const heading = quote(header.cells[covers]);
  if (MEMBER.has(headingKey(header.cells[covers])) || (recurring && !separator)) {
    if (name === undefined) failAt(header.line, `with one ${heading} a row, add a column headed "set"`);
    for (const row of rows) if (row.cells[name] === "") missingCell(header, row, name);
    if (separator) notes.push(`Each cell under ${heading} is one name. If they are lists, head the column "covers".`);
    return cells.map((cell) => (cell === "" ? [] : [cell]));
  }
  if (rival) notes.push(`Split the lists under ${heading} at ${quote(separator)}, and not at ${quote(rival)}.`);
  if (!separator && cells.some((cell) => /\s/.test(cell) && /\p{L}/u.test(cell))) {
    notes.push(`Split the lists under ${heading} at spaces. To keep a space in a name, end each name with ";".`);
  }
  let total = 0;
  return rows.map(({ line }, index) => {
    const list = splitList(cells[index], separator ?? /\s+/, line);
    total += list.length;
    checkSize(total, "cells", line);
    return list;
  });
}

export function readSets(table: readonly Row[], notation: Notation, options: ReadOptions, notes: string[]): Held {
  const incidence = !headsSets(table[0]) && readIncidence(table, notation, options, notes);
  if (incidence) return incidence;
  const [header] = table;
  const rows = bodyOf(table);
  const columns = findColumns([header, rows[0]], options, notes);
  const lists = readLists(header, rows, columns, notes);
  const costs = columns.cost === undefined ? undefined : readNumbers(rows, [columns.cost], notation, notes);

  // The rows of one name make one set. Its cost may stand on any of them, or on all.
  const groups = new Map<string | number, number[]>();
  for (const [index, row] of rows.entries()) {
    const key = idIn(row, columns.name).id ?? index;
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  const sets: Sources["sets"]["sets"][number][] = [];
  const lines: number[] = [];
  for (const group of groups.values()) {
    const priced = group.filter((index) => costs?.[index][0] !== null);
    const row = rows[priced[0]] ?? missingCell(header, rows[group[0]], columns.cost ?? 0);
    const cost = costs?.[priced[0]][0] ?? 1;
    const clash = priced.find((index) => costs && costs[index][0] !== cost);
    const named = idIn(row, columns.name);
    if (clash !== undefined) {
      failAt(rows[clash].line, `the set ${quote(named.id ?? "")} costs ${cost} on line ${row.line}; give it one cost`);
    }
    sets.push({ ...named, cost, covers: group.flatMap((index) => lists[index]) });
    lines.push(row.line);
  }
  if (sets.length < rows.length && !MEMBER.has(headingKey(header.cells[columns.covers]))) {
    notes.push(`Rows with the same ${quote(header.cells[columns.name ?? 0])} make one set.`);
  }
  const idle = sets.filter(({ covers }) => covers.length === 0).length;
  if (idle > 0) notes.push(`${counted(idle, "set covers", "sets cover")} nothing.`);
  notes.push(...lookalikeNotes(lists.flat()), ...lookalikeNotes(sets.flatMap(({ id }) => id?.toString() ?? [])));
  return {
    source: { kind: "sets", sets },
    notes,
    roles: rolesOf(header.cells, { members: [columns.covers], costs: [columns.cost], names: [columns.name] }),
    lineOf: ([field, index]) => (field === "sets" ? lines[Number(index)] : undefined),
  };
}
