// Vertex cover from an edge list, which has no place for the costs of vertices.

import { failAt } from "../../messages.js";
import type { Held } from "../../problems.js";
import { edgeLines, type ReadOptions } from "../../reader.js";
import { bodyOf } from "../columns.js";
import { isNumber, type Notation } from "../costs.js";
import { namedEnds } from "../list.js";
import { lookalikeNotes } from "../lookalikes.js";
import { checkWidth, filledWidth, placeOf, type Row } from "../table.js";

/** Under unknown headings, a header would pass for an edge. It is an edge if it is numbers, or if a name recurs. */
function checkHeadless(table: readonly Row[]): void {
  const [first, ...rest] = table;
  const ends = first.cells.slice(0, 2);
  const recurs = rest.some(({ cells }) => ends.includes(cells[0]) || ends.includes(cells[1]));
  if (filledWidth(first) !== 2 || !(recurs || ends.every(isNumber))) {
    failAt(first.line, 'head the two columns of vertices "from" and "to", or give --from-column and --to-column');
  }
  for (const row of rest) checkWidth(row, 2, first);
}

export function readEdges(table: readonly Row[], _notation: Notation, options: ReadOptions, notes: string[]): Held {
  const [first] = table;
  if (options.cost !== undefined) {
    failAt(first.line, "a vertex cover has its costs on the vertices, so --cost has no column; use JSON or DIMACS");
  }
  if (options.nameColumn !== undefined)
    failAt(first.line, "a vertex cover takes its names from the two ends; leave out --name-column");
  const named = namedEnds(first, options);
  if (!named) checkHeadless(table);
  const { from, to } = named ?? { from: 0, to: 1 };
  const rows = named ? bodyOf(table) : table;
  const edges = rows.map((row) => {
    const { cells, line } = row;
    for (const column of [from, to]) {
      if (cells[column] === "") failAt(line, `the name in ${placeOf(row, column)} is missing`);
    }
    return { from: cells[from], to: cells[to] };
  });
  const names = new Set(edges.flatMap((edge) => [edge.from, edge.to]));
  const unused = filledWidth(first) > 2 ? " Its other columns are not used." : "";
  notes.push(`An edge list gives no costs for vertices, so each costs 1.${unused}`, ...lookalikeNotes(names));
  return {
    source: { kind: "vertices", vertices: [...names].map((id) => ({ id, cost: 1 })), edges },
    notes,
    lineOf: edgeLines(rows.map(({ line }) => line)),
  };
}
