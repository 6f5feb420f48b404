import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import type { Line } from "./line.js";

/** A column for how often each atom is covered, as a running count of starts and ends: O(n) entries, not O(n²). */
export function formulateIntervals(model: Model, line: Line): Formulation {
  const { count, first, past } = line.atoms();
  const changes = Array.from({ length: count + 1 }, () => new Map<number, number>());
  for (let e = 0; e < first.length; e++) {
    if (first[e] >= past[e]) continue;
    changes[first[e]].set(e, 1);
    changes[past[e]].set(e, -1);
  }
  for (let atom = 0; atom < count; atom++) {
    const depth = model.addColumn({ lower: 1, upper: Math.max(1, first.length) });
    changes[atom].set(depth, -1);
    changes[atom + 1].set(depth, 1);
    model.addRow([...changes[atom].keys()], [...changes[atom].values()], { lower: 0, upper: 0 });
  }
  return { decode: (chosen) => line.withoutSpare(chosen) };
}
