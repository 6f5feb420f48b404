// Weighted vertex cover: the vertex count n, n weights, then the symmetric n × n adjacency matrix of 0 and 1.
import type { Edge } from "@minnorm/reduction/authoring";
import { checkSize } from "../limits.js";
import { checkDeclared } from "../lines.js";
import { failAt } from "../messages.js";
import type { Grammar } from "./stream.js";

export const wvcMatrix: Grammar = {
  format: "wvc-matrix",
  kind: "vertices",
  options: [],
  opening: 1,
  match(stream) {
    const { values } = stream;
    const size = stream.size(0, "the vertex count", "nodes");
    checkSize(size * size, "cells", stream.lineOf(0));
    checkDeclared(size + size * size, values.length - 1, "weights and matrix entries", stream.lineOf(0));
    stream.skip(1, size, "a weight");
    const placeOf = (from: number, to: number): number => from * size + to;
    const edges: Pick<Edge, "from" | "to">[] = [];
    for (let from = 1; from <= size; from++) {
      for (let to = 1; to <= size; to++) {
        const place = placeOf(from, to);
        const entry = stream.number(place, "an entry");
        if (entry !== 0 && entry !== 1) failAt(stream.lineOf(place), `an entry must be 0 or 1, but is ${entry}`);
        if (to < from && entry !== values[placeOf(to, from)]) {
          failAt(stream.lineOf(place), `the entries (${from}, ${to}) and (${to}, ${from}) must be equal`);
        }
        if (to >= from && entry === 1) edges.push({ from, to });
      }
    }
    checkSize(edges.length, "edges", stream.lineOf(0));
    return () => ({
      source: {
        kind: "vertices",
        vertices: values.slice(1, 1 + size).map((cost, index) => ({ id: index + 1, cost })),
        edges,
      },
      notes: [],
      lineOf([field, index]) {
        if (field === "vertices") return stream.lineOf(1 + Number(index));
        const edge = field === "edges" ? edges[Number(index)] : undefined;
        return edge && stream.lineOf(placeOf(Number(edge.from), Number(edge.to)));
      },
    });
  },
};
