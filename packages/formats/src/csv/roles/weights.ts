// The column that says how many people each client stands for. It is used only where --weight-column names it.
import { namedColumn } from "../../headings.js";
import { failAt, quote } from "../../messages.js";
import { askedProblem, takes } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import { missingCell } from "../columns.js";
import { type Notation, readNumbers } from "../costs.js";
import { withColumns } from "../margins.js";
import { isBlank, type Row } from "../table.js";
import { meaningOf } from "./evidence.js";

export interface Weights {
  /** Of the clients on these lines. A client of a list has several, which must agree. */
  of(clients: readonly { readonly name: string; readonly lines: readonly number[] }[]): number[];
}

/** The table without that column, and what it holds. */
export function withoutWeights(
  table: readonly Row[],
  notation: Notation,
  options: ReadOptions,
  notes: string[],
): { rows: readonly Row[]; weights?: Weights } {
  if (options.weightColumn === undefined) return { rows: table };
  const [header] = table;
  if (options.problem && !takes(askedProblem(options), "points"))
    failAt(header.line, `the problem ${options.problem} has no clients to weigh; leave out --weight-column`);
  const column = namedColumn(header.cells, options.weightColumn, header.line, "--weight-column");
  const body = table.slice(1).filter((row) => !isBlank(row));
  const short = body.find(({ cells }) => cells.length <= column);
  if (short) missingCell(header, short, column, "write 0 if nobody is there");
  const values = readNumbers(body, [column], notation, notes);
  const byLine = new Map(body.map((row, at) => [row.line, { row, value: values[at][0] }]));
  const heading = quote(header.cells[column]);
  notes.push(`Each client counts as often as ${heading} says.`);
  const of: Weights["of"] = (clients) =>
    clients.map(({ name, lines }) => {
      const cells = lines.flatMap((line) => byLine.get(line) ?? []);
      if (cells.length === 0)
        failAt(header.line, `${quote(name)} has no line of its own, and so no ${heading}; add one`);
      const [first, ...rest] = cells.filter(({ value }) => value !== null);
      if (!first) return missingCell(header, cells[0].row, column, "write 0 if nobody is there");
      const odd = rest.find(({ value }) => value !== first.value);
      if (odd) {
        const cause = `${quote(name)} has another ${heading} than on line ${first.row.line}`;
        failAt(odd.row.line, `${cause}; make them equal or, if that is a site, exchange --from-column and --to-column`);
      }
      const weight = first.value as number;
      return weight >= 0 ? weight : failAt(first.row.line, `${heading} is ${weight}; give 0 or more`);
    });
  const others = [...header.cells.keys()].filter((other) => other !== column);
  return { rows: withColumns(table, others, header.cells.length), weights: { of } };
}

/** For clients that all count alike, if a heading looks like their people. */
export function weightHints(headings: readonly string[]): string[] {
  const likely = headings.find((heading) => /^(weight|exactly)$/.test(meaningOf(heading) ?? ""));
  return likely ? [`To count each client's people, give --weight-column ${JSON.stringify(likely)}.`] : [];
}

export function capacityHints(headings: readonly string[]): string[] {
  const likely = headings.find((heading) => meaningOf(heading) === "at-most");
  return likely ? [`To limit the sites as ${quote(likely)} does, give --site-capacity.`] : [];
}
