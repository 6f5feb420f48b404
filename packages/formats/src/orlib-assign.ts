// OR-Library assignment: the size n, then n × n costs row by row. Line breaks mean nothing.
import { chooseProblem } from "./choices.js";
import { numbered } from "./instance.js";
import { checkSize } from "./limits.js";
import { checkDeclared, type Line, linesOf, toCount, toNumber } from "./lines.js";
import { failAt } from "./messages.js";
import type { Contents, Reader, ReadOptions } from "./reader.js";

function* wordsOf(whole: string): Generator<Line, undefined> {
  for (const { text, line } of linesOf(whole)) {
    const word = /\S+/g;
    for (let found = word.exec(text); found; found = word.exec(text)) yield { text: found[0], line };
  }
}

function lineOfWord(whole: string, index: number): number | undefined {
  let seen = 0;
  for (const { line } of wordsOf(whole)) if (seen++ === index) return line;
  return undefined;
}

function read(whole: string, options: ReadOptions): Contents {
  chooseProblem(options, "an OR-Library cost matrix", ["assignment"], "assignment");
  const words = wordsOf(whole);
  const first = words.next().value ?? failAt(1, "expected the size of the matrix");
  const size = toCount(first.text, "the size of the matrix", first.line);
  checkSize(size * size, "cells", first.line);

  const costs: number[][] = [];
  let found = 0;
  for (const { text, line } of words) {
    const cost = toNumber(text, "a cost", line);
    if (found++ >= size * size) continue;
    if ((found - 1) % size === 0) costs.push([]);
    costs[costs.length - 1].push(cost);
  }
  checkDeclared(size * size, found, `costs (an orlib-assign matrix of ${size} × ${size})`, first.line);
  return {
    instance: { problem: "assignment", costs, rows: numbered(size), columns: numbered(size) },
    notes: [],
    lineOf: ([field, row, column = 0]) =>
      field === "costs" ? lineOfWord(whole, 1 + Number(row) * size + Number(column)) : undefined,
  };
}

export const orlibAssign: Reader = {
  format: "orlib-assign",
  options: [],
  // The format does not name itself: go by a lone whole number above lines of numbers.
  recognises(text) {
    const [first, second] = linesOf(text);
    return second !== undefined && /^\d+$/.test(first.text) && /^[\d\s.e+-]+$/i.test(second.text);
  },
  read,
};
