import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import { bucketsBy } from "@minnorm/reduction/authoring";
import type { Network } from "./network.js";

/** One row for each quota that can bind. */
export function formulateAllocation(model: Model, network: Network): Formulation {
  const { rowCount, columnCount, row, column, min, max, group } = network;
  const firstGroup = rowCount + columnCount;
  for (const [nodeOf, first, end] of [
    [row, 0, rowCount],
    [column, rowCount, firstGroup],
    [column.map((node) => group[node]), firstGroup, min.length],
  ] as const) {
    const { start, members } = bucketsBy(nodeOf, end);
    for (let node = first; node < end; node++) {
      const pairs = members.subarray(start[node], start[node + 1]);
      const upper = max[node] < pairs.length || max[node] === min[node] ? max[node] : Infinity;
      if (min[node] > 0 || upper < Infinity) model.addRow(pairs, 1, { lower: min[node] || -Infinity, upper });
    }
  }
  return { groups: [row, column].find((nodeOf) => nodeOf.every((node) => max[node] <= 1)) };
}
