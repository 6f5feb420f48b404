// The columns of a list with one element a row: an edge list, or the worker-task-cost rows of an assignment.

import { headingKey, namedColumn } from "../headings.js";
import { failAt, listOf, quote } from "../messages.js";
import type { ReadOptions } from "../reader.js";
import { isText } from "./costs.js";
import { backColumns, wayColumn } from "./roles/direction.js";
import { meaningOf } from "./roles/evidence.js";
import { filledWidth, type Row } from "./table.js";
import { COSTS, END_TIMES, ENDS, HEADS, START_TIMES, STARTS, TAILS, TASKS, WORKERS } from "./vocabulary.js";

export interface Ends {
  readonly from: number;
  readonly to: number;
  /** The headings speak of workers and tasks. */
  readonly pairs: boolean;
}

export function namesEnds({ fromColumn, toColumn }: ReadOptions): boolean {
  return fromColumn !== undefined || toColumn !== undefined;
}

/** The columns that the options name. An end that they leave out must stand under a usual heading. */
function givenEnds({ cells, line }: Row, { fromColumn, toColumn }: ReadOptions): Ends {
  const keys = cells.map(headingKey);
  const find = (name: string | undefined, flag: string, usual: readonly ReadonlySet<string>[]): number => {
    if (name !== undefined) return namedColumn(cells, name, line, flag);
    const columns = [...keys.keys()].filter((column) => usual.some((headings) => headings.has(keys[column])));
    return columns.length === 1 ? columns[0] : failAt(line, `the headings do not show the other end; give ${flag} too`);
  };
  const from = find(fromColumn, "--from-column", [TAILS, WORKERS, STARTS, START_TIMES]);
  const to = find(toColumn, "--to-column", [HEADS, TASKS, ENDS, END_TIMES]);
  if (from === to)
    failAt(line, `${quote(cells[from])} cannot be both ends; give --from-column and --to-column one each`);
  return { from, to, pairs: WORKERS.has(keys[from]) || TASKS.has(keys[to]) };
}

/** The column that `--name-column` names, if it is given. */
export function givenNames({ cells, line }: Row, { nameColumn }: ReadOptions): number | undefined {
  return nameColumn === undefined ? undefined : namedColumn(cells, nameColumn, line, "--name-column");
}

/** The two columns of names, if the options or the row, as a header, say which they are. */
export function namedEnds(header: Row, options: ReadOptions = {}): Ends | undefined {
  if (namesEnds(options)) return givenEnds(header, options);
  const { cells, line } = header;
  const keys = cells.map(headingKey);
  // In the header of a matrix, u and v are more likely the names of columns.
  const among = (names: ReadonlySet<string>): number[] =>
    [...keys.keys()].filter((column) => names.has(keys[column]) && (keys[column] !== "u" || column === 0));
  const single = (columns: number[], plainest: string): number => {
    const plain = columns.length > 1 ? columns.filter((column) => keys[column] === plainest) : columns;
    if (plain.length === 1) return plain[0];
    const rivals = listOf(columns.map((column) => quote(cells[column])));
    return failAt(
      line,
      `${rivals} could each be the "${plainest}" column; pick one with --${plainest === "from" || plainest === "worker" ? "from" : "to"}-column`,
    );
  };
  const [workers, tasks, tails, heads] = [WORKERS, TASKS, TAILS, HEADS].map(among);
  const graph = tails.length > 0 && heads.length > 0;
  if (workers.length > 0 && tasks.length > 0 && !(keys.includes("from") && keys.includes("to"))) {
    return { from: single(workers, "worker"), to: single(tasks, "task"), pairs: true };
  }
  return graph ? { from: single(tails, "from"), to: single(heads, "to"), pairs: false } : undefined;
}

function costColumn({ cells, line }: Row, others: readonly number[], name: string | undefined): number {
  const free = new Set(others);
  const headings = cells.map((cell, column) => (free.has(column) ? cell : ""));
  if (others.length === 0) failAt(line, 'there is no column of costs; add one headed "cost"');
  if (name !== undefined) return namedColumn(headings, name, line);
  const plain = others.filter((column) => headingKey(cells[column]) === "cost");
  const usual = others.filter((column) => COSTS.has(headingKey(cells[column])));
  const found = [plain, usual, others].find((columns) => columns.length > 0) ?? others;
  if (found.length === 1) return found[0];
  return failAt(
    line,
    `which column holds the costs? Give --cost ${listOf(found.map((column) => quote(cells[column])))}`,
  );
}

interface Columns extends Ends {
  readonly cost: number;
  readonly id?: number;
  readonly backCost?: number;
  readonly way?: number;
  readonly header?: Row;
}

/** By their headings or else by their places: from, to, cost. */
export function findColumns([first, ...rest]: readonly Row[], options: ReadOptions, notes: string[]): Columns {
  const { cells, line } = first;
  const named = namedEnds(first, options);
  const start = cells.findIndex((cell) => cell !== "");
  const ends = named ?? { from: start, to: start + 1, pairs: false };
  if (!named && !isText(cells[start + 2] ?? "")) {
    if (
      cells.length < start + 3 ||
      filledWidth(first) > start + 3 ||
      (options.cost ?? options.nameColumn) !== undefined
    ) {
      failAt(line, 'a list without a header has three unnamed columns; add a header such as "from,to,cost"');
    }
    return { ...ends, cost: start + 2 };
  }
  const headed = [...cells.keys()].filter(
    (column) => cells[column] !== "" && column !== ends.from && column !== ends.to,
  );
  const id = givenNames(first, options) ?? headed.find((column) => headingKey(cells[column]) === "id");
  if (!named && (headingKey(cells[start]) === "id" || id === ends.from || id === ends.to)) {
    failAt(line, 'head the two columns of names "from" and "to", or give --from-column and --to-column');
  }
  const backs = backColumns(first, headed);
  const way = wayColumn(first, rest, headed);
  const isBack = (column: number): boolean => options.cost !== cells[column] && [...backs.values()].includes(column);
  const others = headed.filter((column) => column !== id && column !== way && !isBack(column));
  const cost = costColumn(first, others, options.cost);
  const backCost = backs.get(cost);
  if (
    options.cost === undefined &&
    (/^(id|detail)$/.test(meaningOf(cells[cost]) ?? "") || /^osmid$/i.test(cells[cost]))
  ) {
    failAt(
      line,
      `the column ${quote(cells[cost])} may not hold costs; add one headed "cost", or give --cost ${JSON.stringify(cells[cost])}`,
    );
  }
  const heading = (column: number): string => quote(cells[column]);
  if (!named)
    notes.push(`Read line ${line} as a header: each row leads from ${heading(ends.from)} to ${heading(ends.to)}.`);
  if (others.length > 1) {
    const unused = others.filter((column) => column !== cost).map(heading);
    notes.push(`Costs come from the column ${heading(cost)}, and not from ${listOf(unused)}.`);
  }
  return { ...ends, cost, id, backCost, way, header: first };
}
