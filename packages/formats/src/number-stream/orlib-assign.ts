// OR-Library assignment: the size n, then n × n costs row by row.

import { checkSize } from "../limits.js";
import { checkDeclared } from "../lines.js";
import { numbered } from "../problems.js";
import type { Grammar } from "./stream.js";

export const orlibAssign: Grammar = {
  format: "orlib-assign",
  kind: "matrix",
  options: [],
  opening: 1,
  match(stream) {
    const size = stream.size(0, "the size of the matrix", "nodes");
    const found = stream.values.length - 1;
    checkSize(size * size, "cells", stream.lineOf(0));
    checkDeclared(size * size, found, `costs (a matrix of ${size} × ${size})`, stream.lineOf(0));
    stream.skip(1, found, "a cost");
    return () => ({
      source: {
        kind: "matrix",
        costs: Array.from({ length: size }, (_, row) => stream.values.slice(1 + row * size, 1 + (row + 1) * size)),
        rows: numbered(size),
        columns: numbered(size),
      },
      notes: [],
      lineOf: ([field, row, column = 0]) =>
        field === "costs" ? stream.lineOf(1 + Number(row) * size + Number(column)) : undefined,
    });
  },
};
