import { counted, type Id, withArticle } from "@minnorm/reduction/definition";
import { failAt, quote } from "../messages.js";
import { askedProblem, chooseProblem, contentsOf, impliedProblem, numbered, takes } from "../problems.js";
import type { Contents, ReadOptions } from "../reader.js";
import { adjacencyOf, aligned, isAmongOneSet, matrixContents, mirrored, type Quotas } from "../square-matrix.js";
import { type Notation, readCosts } from "./costs.js";
import type { Layout } from "./layout.js";
import type { Weights } from "./roles/weights.js";
import { checkWidth, filledWidth, isBlank, type Row } from "./table.js";

function checkNames(names: readonly string[], side: string, lineOf: (index: number) => number): void {
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (name === "") failAt(lineOf(index), `${side} ${index + 1} of the matrix has no name; give it one`);
    if (seen.has(name)) failAt(lineOf(index), `two ${side}s are called ${quote(name)}; rename one`);
    seen.add(name);
  }
}

/** Without a header, the commonest length is the standard, so that an error points at the odd row. */
function modelRow(rows: readonly Row[]): Row {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const count = (row: Row): number => counts.get(row.cells.length) ?? 0;
  return rows.reduce((best, row) => (count(row) > count(best) ? row : best));
}

/** A row of limits under the sites of a clustering. */
function capacitiesIn({ perColumn }: Quotas, line: number): { capacities?: number[] } {
  if (!Array.isArray(perColumn)) return {};
  return { capacities: perColumn.map(({ max }) => max ?? failAt(line, "a site has no capacity; give each one")) };
}

export function takesMatrix(options: ReadOptions): boolean {
  return !options.problem || takes(askedProblem(options), "matrix");
}

export function readMatrix(
  table: readonly Row[],
  layout: Exclude<Layout, "list">,
  notation: Notation,
  options: ReadOptions,
  notes: string[],
  quotas?: Quotas,
  weights?: Weights,
): Contents {
  const [asked, usual] = [askedProblem(options), impliedProblem(options, "matrix")];
  const refuseAsNetwork = (): never => {
    const fix = options.layout ? "leave out --layout" : 'list one edge a line under the header "from,to,cost"';
    const [states, wanted] = [usual?.name, options.problem].map((name) => withArticle(`${name}`));
    return failAt(table[0].line, `this is a cost matrix, which states ${states}; for ${wanted}, ${fix}`);
  };
  const isNetwork = !takesMatrix(options);
  if (isNetwork && !takes(asked, "network")) refuseAsNetwork();
  const kind = isNetwork ? "network" : quotas && (!asked || takes(asked, "quotas")) ? "quotas" : "matrix";
  const problem = chooseProblem(options, "this matrix", [kind], kind);
  if (options.cost !== undefined) failAt(table[0].line, "--cost picks a column of a list, but this is a cost matrix");
  const header = layout === "named-matrix" || layout === "named-columns" ? table[0] : undefined;
  const first = Number(layout === "named-matrix" || layout === "named-rows");
  const body = table.slice(header ? 1 : 0).filter((row) => !isBlank(row));
  const model = header ?? modelRow(body);
  const width = header ? filledWidth(header) : model.cells.length;
  if (body.length === 0 || width <= first) failAt(model.line, "the table has names, but no costs");
  for (const row of body) checkWidth(row, width, model);

  if (takes(problem, "points") && !options.layout && width - first === 2 && body.length > 2) {
    const fix = `head them "x" and "y" or "latitude" and "longitude", or give --layout ${layout} for distances`;
    failAt(table[0].line, `two columns can be coordinates, or the distances to two sites; ${fix}`);
  }

  const costs = readCosts(body, [first, width], notation, notes);
  const rowNames = first ? body.map(({ cells }) => cells[0]) : undefined;
  const columnNames = header?.cells.slice(first, width);
  checkNames(rowNames ?? [], "row", (index) => body[index].line);
  checkNames(columnNames ?? [], "column", () => model.line);

  const size = `${counted(body.length, "row")} and ${counted(width - first, "column")}`;
  if (layout !== "named-matrix" && !options.layout) {
    notes.push(`Read as a matrix of ${size}; those without names are numbered from 1. If not, give --layout.`);
  }
  const lines = body.map(({ line }) => line);
  const headerLine = header?.line;
  const rows = rowNames ?? numbered(body.length);
  const columns = columnNames ?? numbered(width - first);
  const matrix = mirrored({ costs, rows, columns }, problem, notes);
  // A triangle may lack a row for its first place.
  const added = matrix.rows.length - rows.length;
  const clients = matrix.rows.map((name, at) => ({ name: String(name), lines: at < added ? [] : [lines[at - added]] }));
  if (!isNetwork)
    return matrixContents(
      problem,
      {
        ...matrix,
        ...(weights && { weights: weights.of(clients) }),
        ...(kind === "matrix" && quotas && takes(problem, "points") && capacitiesIn(quotas, model.line)),
      },
      notes,
      (row) => lines[row] ?? headerLine,
      kind === "quotas" ? quotas : undefined,
    );
  const names: readonly Id[] = columnNames && !rowNames ? matrix.columns : matrix.rows;
  const square = aligned({ costs: matrix.costs, rows: names, columns: columnNames ? matrix.columns : names });
  if (rows.length !== columns.length || !isAmongOneSet(square) || square.costs.some((row, at) => row[at]))
    refuseAsNetwork();
  notes.push("Read as an adjacency matrix, in which 0 is no edge.");
  const network = adjacencyOf(square);
  const lineOf: Contents["lineOf"] = ([field, at]) =>
    field === "edges" ? (lines[names.indexOf(network.edges[Number(at)]?.from)] ?? headerLine) : undefined;
  return contentsOf(problem, { source: { kind: "network", ...network }, notes, lineOf });
}
