// OR-Library p-median: `nodes edges p`, then undirected `u v length`. Distances are those of shortest paths.

import { counted } from "@minnorm/reduction/definition";
import { checkSize } from "../limits.js";
import { failAt } from "../messages.js";
import { numbered } from "../problems.js";
import { shortestDistances } from "./shortest-distances.js";
import type { Grammar } from "./stream.js";

/** Nodes times edges, which the time for the distances grows with. */
const MAX_WORK = 100_000_000;
/** Keeps the length of every path finite. */
const LONGEST = 1e300;

export const orlibPmed: Grammar = {
  format: "orlib-pmed",
  kind: "distances",
  options: [],
  opening: 3,
  tabular: true,
  match(stream) {
    const nodes = stream.size(0, "the number of nodes", "nodes");
    const edges = stream.size(1, "the number of edges", "edges");
    const k = stream.index(2, "the number of sites", nodes);
    const end = 3 + 3 * edges;
    for (let place = 3; place < end; place += 3) {
      for (const at of [place, place + 1]) stream.index(at, "a node", nodes);
      const length = stream.number(place + 2, "an edge's length");
      if (length < 0 || length > LONGEST) failAt(stream.lineOf(place + 2), "an edge's length must be from 0 to 1e300");
    }
    stream.end(end, "the last edge");

    return () => {
      const line = stream.lineOf(0);
      checkSize(nodes * nodes, "cells", line);
      if (nodes * edges > MAX_WORK) {
        const limit = MAX_WORK.toLocaleString("en-US");
        failAt(line, `nodes times edges may be at most ${limit}; give the distances as a CSV matrix`);
      }
      const neighbours = Array.from({ length: nodes }, () => new Map<number, number>());
      let repeats = 0;
      for (let place = 3; place < end; place += 3) {
        const [from, to, length] = stream.values.slice(place, place + 3);
        if (neighbours[from - 1].has(to - 1)) repeats++;
        // The published optima hold only if the last listing of a pair counts.
        neighbours[from - 1].set(to - 1, length);
        neighbours[to - 1].set(from - 1, length);
      }
      const names = numbered(nodes);
      return {
        source: { kind: "distances", k, distances: shortestDistances(neighbours), places: names },
        notes:
          repeats > 0 ? [`${counted(repeats, "edge repeats", "edges repeat")} a pair; the last listing counts.`] : [],
        lineOf: ([field]) => (field === "k" ? stream.lineOf(2) : undefined),
      };
    };
  },
};
