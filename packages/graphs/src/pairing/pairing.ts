import type { Model } from "@minnorm/lp";
import type { Formulation, Infeasibility, Problem } from "@minnorm/reduction";
import { bucketsBy, type Id, listNames } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { PAIRING, type PairingInstance, type PairingSolution } from "./definition.js";
import { type PairGraph, withStandIns } from "./pair-graph.js";
import { PairingOracle } from "./pairing-oracle.js";
import { readPartners } from "./partners.js";
import { INNER, OUTER, type PrimalDual } from "./primal-dual.js";

export type { PairingInstance, PairingSolution };

/**
 * Perfect matching in a general graph: choose x ∈ {0, 1} on the edges, adding up to 1 at every node. With `partial`,
 * as many pairs as can be. The elements are the `edges`, or the cells of `costs` above the diagonal.
 */
export function pairing(instance: PairingInstance): Problem<PairingSolution> {
  checkInstance("pairing", PAIRING, instance);
  const { names, costs, graph, endsOf, describe, locate } = readPartners(instance);
  const whole = instance.partial ? withStandIns(graph) : graph;
  const leftOut = whole.vertexCount - names.length;
  const solutionSize = (names.length - leftOut) >> 1;
  const maximize = instance.maximize ?? false;
  const nodesOf = (selected: readonly number[]): Set<number> => new Set(selected.flatMap(endsOf));
  return {
    name: "pairing",
    costs,
    solutionSize,
    maximize,
    locate,
    createOracle: () =>
      new PairingOracle(whole, maximize ? costs.map((score) => -score) : costs, (search) => explain(search, names)),
    formulate: (model) => formulate(model, graph, costs.length, leftOut),
    isFeasible: (selected) =>
      selected.length === solutionSize &&
      selected.every((element) => costs[element] < Infinity) &&
      nodesOf(selected).size === names.length - leftOut,
    describe(selected: readonly number[]): PairingSolution {
      const paired = nodesOf(selected);
      return { pairs: selected.map(describe), unmatched: names.filter((_, node) => !paired.has(node)) };
    },
  };
}

function formulate(
  model: Model,
  { vertexCount, ends, element }: PairGraph,
  elementCount: number,
  leftOut: number,
): Formulation {
  const isEdge = new Set(element);
  for (let e = 0; e < elementCount; e++) if (!isEdge.has(e)) model.setBounds(e, 0, 0);
  const { start, members } = bucketsBy(ends, vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const touching = members.subarray(start[vertex], start[vertex + 1]).map((arc) => element[arc >> 1]);
    model.addRow(touching, 1, { lower: leftOut > 0 ? 0 : 1, upper: 1 });
  }
  // Without this row, a solver takes exponential time to see that an odd number of nodes cannot be paired.
  model.addRow(element, 1, { lower: Math.ceil((vertexCount - leftOut) / 2) });
  const groups = new Int32Array(elementCount);
  for (const [e, each] of element.entries()) groups[each] = Math.min(ends[2 * e], ends[2 * e + 1]);
  return { groups };
}

/** Tutte's condition: each odd group needs a partner from outside, and only the nodes of the barrier can be that. */
function explain({ blossoms, label }: PrimalDual, names: readonly Id[]): Infeasibility {
  const barrier: Id[] = [];
  const groups = new Map<number, Id[]>();
  for (const [vertex, node] of blossoms.outermost.entries()) {
    if (label[node] === INNER) barrier.push(names[vertex]);
    else if (label[node] === OUTER && !groups.get(node)?.push(names[vertex])) groups.set(node, [names[vertex]]);
  }
  const oddGroups = [...groups.values()];
  const fix = "partial makes as many pairs as possible";
  if (names.length % 2 === 1) {
    return { reason: `there are ${names.length} nodes, an odd number; ${fix}`, witness: { barrier, oddGroups } };
  }
  const members = listNames("node", oddGroups.flat());
  const who = oddGroups.every(({ length }) => length === 1)
    ? members
    : `${members} form ${oddGroups.length} groups of odd size, which`;
  const outside =
    barrier.length === 0 ? "have no one else to pair with" : `can only turn to ${listNames("node", barrier)}`;
  return { reason: `${who} ${outside}; ${fix}`, witness: { barrier, oddGroups } };
}
