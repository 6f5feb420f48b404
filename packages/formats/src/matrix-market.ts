// Matrix Market, sparse (coordinate) and dense (array). An entry's cost is its magnitude.

import type { Edge } from "@minnorm/reduction/authoring";
import { counted } from "@minnorm/reduction/definition";
import { checkSize } from "./limits.js";
import { checkDeclared, fieldsOf, type Line, linesOf, toCount, toIndex, toNumber } from "./lines.js";
import { failAt, listOf, quote } from "./messages.js";
import { chooseProblem, contentsOf, numbered, type Source, takes } from "./problems.js";
import { type Contents, edgeLines, type Reader, type ReadOptions } from "./reader.js";

interface Header {
  readonly dense: boolean;
  /** The fields that hold an entry's value. */
  readonly value: readonly string[];
  readonly symmetry: string;
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
  readonly line: number;
}

const BANNER = /^\s*%%?MatrixMarket\s/i;
const COMMENT = /^%/;
const VALUE_FIELDS: Readonly<Record<string, readonly string[]>> = {
  real: ["VALUE"],
  double: ["VALUE"],
  integer: ["VALUE"],
  complex: ["REAL", "IMAGINARY"],
  pattern: [],
};

function readHeader(whole: string, sizes: Line | undefined): Header {
  const banner = linesOf(whole).next().value;
  if (!banner || !BANNER.test(whole))
    failAt(1, 'expected a banner such as "%%MatrixMarket matrix coordinate real general"');
  const words = fieldsOf(banner, ["%%MatrixMarket", "matrix", "STORAGE", "FIELD", "SYMMETRY"]);
  const word = (index: number, allowed: readonly string[]): string =>
    allowed.find((candidate) => candidate === words[index].toLowerCase()) ??
    failAt(banner.line, `expected ${listOf(allowed)}, but found ${quote(words[index])}`);
  word(1, ["matrix"]);
  const dense = word(2, ["coordinate", "array"]) === "array";
  const value = VALUE_FIELDS[word(3, Object.keys(VALUE_FIELDS))];
  const symmetry = word(4, ["general", "symmetric", "skew-symmetric", "hermitian"]);
  if (dense && value.length === 0) failAt(banner.line, "a pattern needs coordinate storage, not array");

  const { line } = sizes ?? failAt(banner.line, "the file ends before the size of the matrix");
  const shape = dense ? ["ROWS", "COLUMNS"] : ["ROWS", "COLUMNS", "ENTRIES"];
  const [rows, columns, listed] = fieldsOf(sizes as Line, shape).map((field) => toCount(field, "a size", line));
  checkSize(Math.max(rows, columns), "nodes", line);
  checkSize(dense ? rows * columns : listed, dense ? "cells" : "edges", line);
  if (symmetry !== "general" && rows !== columns) failAt(line, `a ${symmetry} matrix must be square`);
  const triangle = (rows * (symmetry === "skew-symmetric" ? rows - 1 : rows + 1)) / 2;
  const entries = listed ?? (symmetry === "general" ? rows * columns : triangle);
  return { dense, value, symmetry, rows, columns, entries, line };
}

/** Turns values into costs, and counts those that it changes. */
class Magnitudes {
  private changed = 0;

  of(fields: readonly string[], line: number): number {
    if (fields.length === 0) return 1;
    const real = toNumber(fields[0], "the value", line);
    const cost = fields.length === 1 ? Math.abs(real) : Math.hypot(real, toNumber(fields[1], "the value", line));
    if (cost === Infinity) failAt(line, "the magnitude is too large to compute with");
    if (cost !== real) this.changed++;
    return cost;
  }

  notes(): string[] {
    return this.changed > 0 ? [`Took the magnitude of ${counted(this.changed, "negative or complex value")}.`] : [];
  }
}

function readArray(header: Header, records: Iterable<Line>, options: ReadOptions): Contents {
  const problem = chooseProblem(options, "a Matrix Market array", ["matrix"], "matrix");
  const { rows, columns, symmetry } = header;
  const magnitudes = new Magnitudes();
  const costs = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  const lines = new Uint32Array(rows * columns);
  // Entries go column by column; with a symmetry, only through the lower triangle.
  const firstRow = (column: number): number =>
    symmetry === "general" ? 0 : column + Number(symmetry === "skew-symmetric");
  let [row, column, found] = [firstRow(0), 0, 0];
  for (const record of records) {
    const cost = magnitudes.of(fieldsOf(record, header.value), record.line);
    if (found++ >= header.entries) continue;
    costs[row][column] = cost;
    lines[row * columns + column] = record.line;
    if (symmetry !== "general") {
      costs[column][row] = cost;
      lines[column * columns + row] = record.line;
    }
    if (++row === rows) row = firstRow(++column);
  }
  checkDeclared(header.entries, found, "entries", header.line);
  return contentsOf(problem, {
    source: { kind: "matrix", costs, rows: numbered(rows), columns: numbered(columns) },
    notes: magnitudes.notes(),
    lineOf: ([field, r, c]) => (field === "costs" && lines[Number(r) * columns + Number(c)]) || undefined,
  });
}

function readCoordinates(header: Header, records: Iterable<Line>, options: ReadOptions): Contents {
  const { rows, columns } = header;
  const kinds = rows === columns ? (["network", "pairs"] as const) : (["pairs"] as const);
  const problem = chooseProblem(options, `a ${rows} × ${columns} matrix`, kinds, "pairs");
  const holdsPairs = takes(problem, "pairs");
  const symmetric = header.symmetry !== "general";
  const shape = ["ROW", "COLUMN", ...header.value];
  const magnitudes = new Magnitudes();
  const edges: Edge[] = [];
  const lines: number[] = [];
  const seen = new Map<number, number>();
  for (const record of records) {
    const { line } = record;
    const fields = fieldsOf(record, shape);
    const from = toIndex(fields[0], "a row", rows, line);
    const to = toIndex(fields[1], "a column", columns, line);
    const cost = magnitudes.of(fields.slice(2), line);
    const cell = symmetric && from < to ? to * columns + from : from * columns + to;
    if (seen.has(cell)) failAt(line, `line ${seen.get(cell)} already gives entry (${from}, ${to}); keep one`);
    seen.set(cell, line);
    edges.push({ from, to, cost });
    lines.push(line);
    if (symmetric && from !== to && holdsPairs) {
      edges.push({ from: to, to: from, cost });
      lines.push(line);
    }
    checkSize(edges.length, "edges", line);
  }
  checkDeclared(header.entries, seen.size, "entries", header.line);
  const source: Source = holdsPairs
    ? { kind: "pairs", edges, rows: numbered(rows), columns: numbered(columns) }
    : { kind: "network", edges, nodes: numbered(rows), directed: !symmetric };
  return contentsOf(problem, { source, notes: magnitudes.notes(), lineOf: edgeLines(lines) });
}

export const matrixMarket: Reader = {
  format: "mtx",
  options: [],
  recognises: (text) => BANNER.test(text),
  read(text, options) {
    const records = linesOf(text, COMMENT);
    const header = readHeader(text, records.next().value);
    return (header.dense ? readArray : readCoordinates)(header, records, options);
  },
};
