// TSPLIB: `KEY: value` lines, then sections. Only the nodes' coordinates are used, as the points of a clustering.
// The ordered-median files of type DOMP have the same form, with a matrix of costs instead.

import { METRICS, type Metric, type Point } from "@minnorm/reduction/definition";
import { chosen } from "./choices.js";
import { checkSize } from "./limits.js";
import { checkDeclared, fieldsOf, type Line, linesOf, toCount, toNumber } from "./lines.js";
import { failAt, listOf, quote } from "./messages.js";
import { chooseProblem, contentsOf, numbered } from "./problems.js";
import type { Contents, Reader, ReadOptions } from "./reader.js";

const WEIGHT_TYPES: ReadonlyMap<string, Metric> = new Map([
  ["EUC_2D", "tsplib-euc"],
  ["CEIL_2D", "tsplib-ceil"],
  ["ATT", "tsplib-att"],
  ["GEO", "tsplib-geo"],
]);
const COORDINATES = "NODE_COORD_SECTION";
const COSTS = "COST_SECTION";

interface Parts {
  readonly values: ReadonlyMap<string, Line>;
  readonly nodes: readonly Line[];
  readonly costs: readonly Line[];
  readonly skipped: readonly string[];
}

function partsOf(whole: string): Parts {
  const values = new Map<string, Line>();
  const nodes: Line[] = [];
  const costs: Line[] = [];
  const skipped: string[] = [];
  let section: string | undefined;
  for (const record of linesOf(whole)) {
    const { text, line } = record;
    const [, word = "", value] = /^([a-z_]+)\s*(?::(.*)|$)/is.exec(text) ?? [];
    const key = word.toUpperCase();
    if (key === "EOF") section = undefined;
    else if (key.endsWith("_SECTION")) {
      section = key;
      if (key !== COORDINATES && key !== COSTS) skipped.push(key);
    } else if (value !== undefined) {
      if (values.has(key) && key !== "COMMENT") failAt(line, `${quote(key)} comes twice; delete one`);
      values.set(key, { text: value.trim(), line });
    } else if (section === COORDINATES) checkSize(nodes.push(record), "nodes", line);
    else if (section === COSTS) costs.push(record);
    else if (!section) failAt(line, `expected "KEY: value" or "${COORDINATES}", but found ${quote(text)}`);
  }
  return { values, nodes, costs, skipped };
}

function countUnder({ values }: Parts, key: string): [count: number, line: number] {
  const { text, line } = values.get(key) ?? failAt(1, `the header has no ${key}; add it`);
  return [toCount(text, key, line), line];
}

function readOrderedMedian(parts: Parts, options: ReadOptions): Contents {
  const problem = chooseProblem(options, "an ordered-median file", ["distances"], "distances");
  if (options.metric !== undefined) failAt(1, "this file holds no points; leave out --metric");
  const [[size, line], [k, lineOfK]] = ["DIMENSION", "OPEN_FACILITIES"].map((key) => countUnder(parts, key));
  checkSize(size * size, "cells", line);
  const costs = parts.costs.flatMap((row) => row.text.split(/\s+/).map((cell) => toNumber(cell, "a cost", row.line)));
  checkDeclared(size * size, costs.length, "costs", line);
  const places = numbered(size);
  return contentsOf(problem, {
    source: { kind: "distances", k, distances: places.map((row) => costs.slice((row - 1) * size, row * size)), places },
    notes: parts.skipped.includes("LAMBDA_SECTION")
      ? ["The file's weights of the ranks are not used; --norm gives those."]
      : [],
    lineOf: ([field, row]) =>
      field === "k" ? lineOfK : field === "distances" ? parts.costs[Number(row)]?.line : undefined,
  });
}

function read(text: string, options: ReadOptions): Contents {
  const parts = partsOf(text);
  const { values, nodes, skipped } = parts;
  if (values.get("TYPE")?.text.toUpperCase() === "DOMP") return readOrderedMedian(parts, options);
  const problem = chooseProblem(options, "a TSPLIB file", ["points"], "points");
  const type = values.get("EDGE_WEIGHT_TYPE") ?? failAt(1, "the header has no EDGE_WEIGHT_TYPE; add it");
  const [dimension, lineOfDimension] = countUnder(parts, "DIMENSION");
  const metric = chosen(options, "metric", METRICS) ?? WEIGHT_TYPES.get(type.text.toUpperCase());
  if (!metric) {
    const fix = `use ${listOf([...WEIGHT_TYPES.keys()])}, or give the distances as a CSV matrix`;
    failAt(type.line, `the EDGE_WEIGHT_TYPE ${quote(type.text)} is not read; ${fix}`);
  }
  checkDeclared(dimension, nodes.length, "nodes", lineOfDimension);
  const clients = new Set<number>();
  const points = nodes.map((record): Point => {
    const { line } = record;
    const [name, x, y] = fieldsOf(record, ["node", "x", "y"]);
    const client = toCount(name, "a node", line);
    if (!Number.isSafeInteger(client) || clients.has(client)) {
      failAt(line, `the node ${quote(name)} needs a number of its own, below 2^53`);
    }
    clients.add(client);
    return [toNumber(x, "a coordinate", line), toNumber(y, "a coordinate", line)];
  });
  return contentsOf(problem, {
    source: { kind: "points", points, metric, places: [...clients] },
    notes: skipped.length > 0 ? [`Skipped ${listOf(skipped.map(quote), "and")}.`] : [],
    lineOf: ([field, index]) => (field === "points" || field === "clients" ? nodes[Number(index)]?.line : undefined),
  });
}

export const tsplib: Reader = {
  format: "tsplib",
  options: ["metric"],
  // A table's title may also read "Name: …", so a key that only TSPLIB has must be there too.
  recognises: (text) =>
    /^\s*[a-z_]+[ \t]*:/i.test(text) && /^[ \t]*(?:EDGE_WEIGHT_TYPE|DIMENSION[ \t]*:|NODE_COORD_SECTION)/im.test(text),
  read,
};
