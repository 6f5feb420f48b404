import type { Model } from "@minnorm/lp";
import { bucketsBy } from "./buckets.js";

/** A model's arcs: for each, its ends, its element, and the column that is 1 where it is used. */
export interface ModelArcs {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly element: Int32Array;
  readonly column: Int32Array;
}

/** A flow of its own for each element gives a far better bound, but is as large as the graph. */
const MAX_FLOWS = 4;

/**
 * Adds rows under which an arc of these elements is used only if used arcs lead to it from the root, so that none lies
 * on a stray cycle: the root sends a unit of flow to the tail of each.
 */
export function addReachingFlow(model: Model, arcs: ModelArcs, root: number, elements: Int32Array): void {
  const { nodeCount, tail, head, element, column } = arcs;
  const [leaving, entering] = [tail, head].map((ends) => bucketsBy(ends, nodeCount));
  for (const served of elements.length <= MAX_FLOWS ? Array.from(elements, (e) => [e]) : [elements]) {
    const isServed = new Set(served);
    const most = Math.min(served.length, nodeCount);
    const flow = column.map((used) => {
      const amount = model.addColumn({ upper: most });
      model.addRow([amount, used], [1, -most], { upper: 0 });
      return amount;
    });
    for (let node = 0; node < nodeCount; node++) {
      if (node === root) continue;
      const [out, into] = [leaving, entering].map(({ start, members }) =>
        Array.from(members.subarray(start[node], start[node + 1])),
      );
      const spent = [
        ...out.map((arc) => flow[arc]),
        ...out.filter((arc) => isServed.has(element[arc])).map((arc) => column[arc]),
      ];
      model.addRow([...into.map((arc) => flow[arc]), ...spent], [...into.map(() => 1), ...spent.map(() => -1)], {
        lower: 0,
        upper: 0,
      });
    }
  }
}
