// Preferences in which the cells name what is chosen: a column for each rank, or a list in one cell.
import type { Edge } from "@minnorm/reduction/authoring";
import { failAt, quote } from "../../messages.js";
import type { Held } from "../../problems.js";
import { edgeLines, type ReadOptions } from "../../reader.js";
import { bodyOf, missingCell } from "../columns.js";
import { isNumber, isText } from "../costs.js";
import { lookalikeNotes } from "../lookalikes.js";
import { filledWidth, type Row } from "../table.js";
import { namesColumn } from "./labels.js";
import type { Role } from "./roles.js";

const CHOICE = /choice|prefer|pref(?![a-z])|wish|wahl|wunsch|choix|v(?:œ|oe)u|elecci|opci[oó]n|scelta|keuze|escolha/i;
/** Such headings may stand over costs too. */
const MAYBE_CHOICE = /priorit|\bpick|\bbackup|\brank ?\d|^(\d+(st|nd|rd|th)|first|second|third)$/i;
const RANK_WORDS: readonly RegExp[] = [
  /first|erst|premi|prim/i,
  /second|zweit|deuxi|segund/i,
  /third|dritt|troisi|terce?r|terz/i,
  /fourth|viert|quatri|cuart|quart/i,
  /fifth|fünft|cinqu|quint/i,
];
const SEPARATOR = /\s*[;,|>\n]\s*/;

function rankIn(heading: string): number {
  return Number(/\d+/.exec(heading)?.[0] ?? (RANK_WORDS.findIndex((word) => word.test(heading)) + 1 || Number.NaN));
}

/** From the best. Headings show them; or else the values do, as columns of names that share them but never in one row. */
function choiceColumns(header: Row, rows: readonly Row[], others: readonly number[], isAsked: boolean): number[] {
  const cellsOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? "").filter(Boolean);
  const headed = others.filter((column) => CHOICE.test(header.cells[column]));
  const texts = others.filter((column) => cellsOf(column).some(isText) && !cellsOf(column).some(isNumber));
  const sharing = texts.filter((column) => {
    const own = new Set(cellsOf(column));
    return texts.some((other) => other !== column && cellsOf(other).some((cell) => own.has(cell)));
  });
  const hasNumbers = others.some((column) => cellsOf(column).some(isNumber));
  const isDistinctInRows = rows.every(({ cells }) => {
    const named = sharing.map((column) => cells[column]).filter(Boolean);
    return new Set(named).size === named.length;
  });
  const isList = (column: number): boolean =>
    cellsOf(column).some((cell) => SEPARATOR.test(cell) || /^\d+( \d+)+$/.test(cell));
  const ranks = headed.map((column) => rankIn(header.cells[column]));
  const areRanked = headed.length > 1 && !ranks.includes(Number.NaN) && new Set(ranks).size === ranks.length;
  // In a grid headed "Preference [Art]", the cells are ranks already.
  if (
    areRanked &&
    !headed.some((column) => header.cells[column].endsWith("]")) &&
    !headed.flatMap(cellsOf).some((cell) => /^\d+\.\d+$/.test(cell))
  ) {
    return headed.toSorted((a, b) => rankIn(header.cells[a]) - rankIn(header.cells[b]));
  }
  if (headed.length === 1 && isList(headed[0])) return headed;
  if (sharing.length > 1 && isDistinctInRows && !hasNumbers) return sharing;
  const answers = others.filter((column) => !cellsOf(column).some((cell) => /\d:\d\d|@/.test(cell)));
  if (isAsked) return answers;
  const hinted = answers.filter((column) => MAYBE_CHOICE.test(header.cells[column]));
  const listsNumbers = ({ cells }: Row): boolean => {
    const named = answers.map((column) => cells[column]).filter(Boolean);
    return named.every((cell) => /^\d+$/.test(cell)) && new Set(named).size === named.length;
  };
  const isGrid = hinted.some((column) => header.cells[column].endsWith("]"));
  if (hinted.length > 1 && !isGrid && rows.every(listsNumbers)) {
    const fix = "give --layout choices if they number what is chosen, or --layout named-matrix if they are costs";
    failAt(header.line, `the cells under ${quote(header.cells[hinted[0]])} may be choices; ${fix}`);
  }
  const [only] = answers;
  if (answers.length === 1 && isList(only) && cellsOf(only).every((cell) => !cell.includes("."))) {
    const asCosts = cellsOf(only).every(isNumber)
      ? ", or --layout named-matrix if they are costs with a decimal comma"
      : "";
    failAt(
      header.line,
      `the cells under ${quote(header.cells[only])} may be lists of choices; give --layout choices if they are, from the best${asCosts}`,
    );
  }
  return [];
}

/** Nothing if the table is not of this kind. */
export function readChoices(
  table: readonly Row[],
  options: ReadOptions,
  roles: Role[],
  notes: string[],
): Held | undefined {
  const [header] = table;
  const isAsked = options.layout === "choices";
  const width = filledWidth(header);
  const sample = table.slice(1, 200);
  if (sample.length === 0 || (!isAsked && (width > 50 || header.cells.some(isNumber)))) return undefined;
  const isTimestamp = /^\d+[-/.]\d+[-/.]\d+/.test(sample[0].cells[0]);
  const found = namesColumn(header, table.slice(1), options);
  const names = found === undefined || CHOICE.test(header.cells[found]) ? +isTimestamp : found;
  const others = [...header.cells.keys()].filter((column) => column !== names && column < width);
  const columns = choiceColumns(header, sample, others, isAsked);
  if (columns.length === 0) return undefined;

  // Headings that count from 1 give the ranks, also where a column between them is empty.
  const stated = columns.map((column) => rankIn(header.cells[column]));
  const areStated =
    stated.length > 1 && stated[0] === 1 && stated.every((rank, at) => at === 0 || rank > stated[at - 1]);
  const edges: Edge[] = [];
  const lines: number[] = [];
  const people = new Map<string, number>();
  for (const row of bodyOf(table)) {
    const from = row.cells[names] || missingCell(header, row, names);
    if (people.has(from))
      failAt(row.line, `${quote(from)} has made choices on line ${people.get(from)} already; keep one line`);
    people.set(from, row.line);
    const cell = row.cells[columns[0]];
    const choices =
      columns.length > 1
        ? columns.map((column) => row.cells[column])
        : cell.split(/^\d+( \d+)+$/.test(cell) ? " " : SEPARATOR);
    for (const [rank, to] of choices.entries()) {
      // A choice that is repeated keeps its better rank.
      if (/^(|-|n\/?a|none)$/i.test(to) || choices.indexOf(to) < rank) continue;
      edges.push({ from, to, cost: areStated ? stated[rank] : rank + 1 });
      lines.push(row.line);
    }
  }
  const roleOf = (column: number): Role["role"] =>
    column === names ? "names" : columns.includes(column) ? "rank" : "unused";
  roles.push(
    ...header.cells.slice(0, width).map((name, column): Role => ({ of: "column", name, role: roleOf(column) })),
  );
  const chosen = [...new Set(edges.map(({ to }) => String(to)))];
  notes.push(...lookalikeNotes(chosen));
  return {
    source: { kind: "pairs", edges, rows: [...people.keys()], columns: chosen },
    notes,
    lineOf: edgeLines(lines),
  };
}
