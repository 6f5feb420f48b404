import type { Infeasibility, Problem } from "@minnorm/reduction";
import { listNames, showName } from "@minnorm/reduction/authoring";
import { Network, reachable } from "../network.js";
import type { RouteInstance } from "../route-fields.js";
import type { PathSolution } from "./definition.js";
import { doubling } from "./doubling.js";
import { formulatePath } from "./path-model.js";
import { PathOracle } from "./path-oracle.js";

/** A simple path from `source` to `target`. The elements are the edges. */
export function path(instance: RouteInstance): Problem<PathSolution> {
  const network = new Network(instance, "path");
  const { edges, arcs, source, target } = network;
  return {
    name: "path",
    costs: edges.costs,
    spare: "none",
    methods: [doubling(network)],
    locate: (element) => edges.locate(element),
    createOracle: () => new PathOracle(arcs, source, target, edges.count, () => explainNoPath(network)),
    formulate: (model, favoured) => formulatePath(model, network, favoured),
    isFeasible: (selected) => walk(network, selected) !== undefined,
    describe(selected: readonly number[]): PathSolution {
      const steps = (walk(network, selected) ?? []).map((arc) => {
        const element = arcs.element[arc];
        return edges.describe(element, edges.to[element] !== arcs.head[arc]);
      });
      return { route: [edges.fromNames.names[source], ...steps.map((step) => step.to)], edges: steps };
    },
  };
}

/** The arcs in the order of travel, if the edges form a simple path from the source to the target and nothing more. */
function walk({ arcs, source, target }: Network, selected: readonly number[]): number[] | undefined {
  const unused = new Set(selected);
  const visited = new Set([source]);
  const steps: number[] = [];
  for (let node = source; node !== target; ) {
    let arc = arcs.start[node];
    while (arc < arcs.start[node + 1] && !unused.delete(arcs.element[arc])) arc++;
    if (arc === arcs.start[node + 1] || visited.has(arcs.head[arc])) return undefined;
    node = arcs.head[arc];
    visited.add(node);
    steps.push(arc);
  }
  return unused.size === 0 ? steps : undefined;
}

function explainNoPath({ edges, arcs, source, target }: Network): Infeasibility {
  const { names } = edges.fromNames;
  const reached = reachable(arcs, source, () => true);
  const others = names.filter((_, node) => reached[node] && node !== source);
  const from = showName(names[source]);
  const extent = others.length === 0 ? "no other node" : `only ${listNames("node", others)}`;
  return {
    reason: `no path leads from ${from} to ${showName(names[target])}: ${from} reaches ${extent}`,
    witness: { reachable: [names[source], ...others] },
  };
}
