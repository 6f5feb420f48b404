import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import type { EdgeList } from "@minnorm/reduction/authoring";
import { bucketsBy } from "@minnorm/reduction/authoring";
import { addArcColumns } from "../arc-columns.js";
import { groupArcs } from "../network.js";

/** The tree is directed away from node 0, which sends one unit of flow to every other node along it. */
export function formulateTree(model: Model, { from, to, count, fromNames }: EdgeList): Formulation {
  const nodeCount = fromNames.size;
  const element = new Int32Array(2 * count).map((_, way) => way >> 1);
  const head = element.map((e, way) => (way % 2 ? from[e] : to[e]));
  const tail = element.map((e, way) => (head[way] === 0 || from[e] === to[e] ? -1 : head[way ^ 1]));
  const arcs = groupArcs(nodeCount, tail, head, element);
  const used = addArcColumns(model, arcs, count);
  const flow = used.map((column) => {
    const amount = model.addColumn({ upper: nodeCount - 1 });
    model.addRow([amount, column], [1, 1 - nodeCount], { upper: 0 });
    return amount;
  });
  const incoming = bucketsBy(arcs.head, nodeCount);
  for (let node = 1; node < nodeCount; node++) {
    const entering = incoming.members.subarray(incoming.start[node], incoming.start[node + 1]);
    const leaving = flow.subarray(arcs.start[node], arcs.start[node + 1]);
    const signs = new Float64Array(entering.length + leaving.length).fill(1).fill(-1, entering.length);
    model.addRow(
      entering.map((arc) => used[arc]),
      1,
      { lower: 1, upper: 1 },
    );
    model.addRow([...entering.map((arc) => flow[arc]), ...leaving], signs, { lower: 1, upper: 1 });
  }
  return {};
}
