import { InputError, type Problem } from "@minnorm/reduction";
import { showName } from "@minnorm/reduction/authoring";
import { Network, reachable } from "../network.js";
import type { RouteInstance } from "../route-fields.js";
import { formulateCut } from "./cut-model.js";
import { CutOracle } from "./cut-oracle.js";
import type { CutSolution } from "./definition.js";
import { residualGraph } from "./max-flow.js";

/** A set of edges that meets every path from `source` to `target`. The elements are the edges. */
export function cut(instance: RouteInstance): Problem<CutSolution> {
  const network = new Network(instance, "cut");
  const { edges, arcs, source, target } = network;
  const { names } = edges.fromNames;
  if (source === target) {
    throw new InputError(`the source and the target are both ${showName(names[source])}; a cut parts two nodes`, {
      path: ["target"],
    });
  }
  const graph = residualGraph(network);
  const sourceSide = (selected: readonly number[]): Uint8Array => {
    const removed = new Uint8Array(edges.count);
    for (const element of selected) removed[element] = 1;
    return reachable(arcs, source, (arc) => !removed[arcs.element[arc]]);
  };
  return {
    name: "cut",
    costs: edges.costs,
    spare: "any",
    locate: (element) => edges.locate(element),
    createOracle: () => new CutOracle(network, graph),
    formulate: (model) => formulateCut(model, network, graph),
    isFeasible: (selected) => !sourceSide(selected)[target],
    describe(selected: readonly number[]): CutSolution {
      const reached = sourceSide(selected);
      return {
        edges: selected.map((element) => edges.describe(element)),
        sourceSide: names.filter((_, node) => reached[node]),
        targetSide: names.filter((_, node) => !reached[node]),
      };
    },
  };
}
