// OR-Library capacitated p-median: `number best`, then `points p capacity`, then `point x y demand` for each.
// A file of several problems opens with their count.

import { checkSize } from "../limits.js";
import { failAt } from "../messages.js";
import { numbered } from "../problems.js";
import type { Grammar, NumberStream } from "./stream.js";

/** Returns the place after the problem. */
function skipProblem(stream: NumberStream, start: number): number {
  stream.skip(start, 2, "the problem's number and best value");
  const count = stream.size(start + 2, "the number of points", "nodes");
  stream.index(start + 3, "the number of sites", count);
  stream.count(start + 4, "the capacity");
  for (let point = 0, place = start + 5; point < count; point++, place += 4) {
    if (stream.count(place, "a point's number") !== point + 1)
      failAt(stream.lineOf(place), `expected point ${point + 1}; number the points in order`);
    stream.skip(place + 1, 2, "a coordinate");
    stream.count(place + 3, "a demand");
  }
  return start + 5 + 4 * count;
}

export const orlibPmedcap: Grammar = {
  format: "orlib-pmedcap",
  kind: "distances",
  options: ["instance"],
  opening: 2,
  match(stream) {
    const isSeries = stream.opening === 1;
    const starts = [+isSeries];
    const count = isSeries ? stream.size(0, "the number of problems", "nodes") : 1;
    while (starts.length <= count) starts.push(skipProblem(stream, starts[starts.length - 1]));
    stream.end(starts[count], "the last point");

    return ({ instance = 0 }) => {
      if (!(Number.isInteger(instance) && instance >= 0 && instance < count))
        failAt(1, `there is no problem ${instance}; give --instance from 0 to ${count - 1}`);
      const start = starts[instance];
      const [size, k, capacities] = stream.values.slice(start + 2, start + 5);
      checkSize(size * size, "cells", stream.lineOf(start + 2));
      const points = numbered(size).map((point) => stream.values.slice(start + 2 + 4 * point, start + 5 + 4 * point));
      // The published values hold only for distances that are rounded down.
      const distances = points.map(([x, y]) =>
        points.map(([u, v]) => Math.floor(Math.sqrt((x - u) ** 2 + (y - v) ** 2))),
      );
      const demands = points.map(([, , demand]) => demand);
      return {
        source: { kind: "distances", k, distances, places: numbered(size), capacities, demands },
        notes: count > 1 ? [`This is problem ${instance} of 0 to ${count - 1}; --instance picks another.`] : [],
        lineOf: ([field]) => (field === "k" ? stream.lineOf(start + 3) : undefined),
      };
    };
  },
};
