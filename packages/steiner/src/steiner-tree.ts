import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { Components, listNames, readGraph, showName } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { STEINER_TREE, type SteinerTreeInstance, type SteinerTreeSolution } from "./definition.js";
import { Graph } from "./graph.js";
import { nearestTerminalOracle } from "./nearest-terminal.js";
import { formulateSteiner } from "./steiner-model.js";
import { SteinerOracle } from "./steiner-oracle.js";

/** A tree that joins the terminals, and whose leaves are all terminals. The elements are the undirected edges. */
export function steinerTree(instance: SteinerTreeInstance): Problem<SteinerTreeSolution> {
  checkInstance("steiner-tree", [STEINER_TREE], instance);
  const edges = readGraph(instance);
  edges.refuseNegativeCosts();
  const { names } = edges.fromNames;
  const isTerminal = new Set(
    Array.from(instance.terminals, (name, i) => {
      const node = edges.fromNames.find(name);
      if (node >= 0) return node;
      throw new InputError(`the terminal ${showName(name)} is not in the graph; add it to nodes, or correct it`, {
        path: ["terminals", i],
      });
    }),
  );
  const terminals = [...isTerminal];
  const ends = new Int32Array(2 * edges.count).map((_, arc) => (arc & 1 ? edges.to : edges.from)[arc >> 1]);
  const graph = new Graph(names.length, ends, edges.costs, Int32Array.from(edges.costs.keys()));

  const explain = (): Infeasibility => {
    const components = new Components(names.length);
    for (let e = 0; e < edges.count; e++) components.join(edges.from[e], edges.to[e]);
    const apart = terminals.filter((node) => components.rootOf(node) !== components.rootOf(terminals[0]));
    const witness = { from: names[terminals[0]], unreachable: apart.map((node) => names[node]) };
    return {
      reason: `no path joins ${showName(witness.from)} to ${listNames("terminal", witness.unreachable)}`,
      witness,
    };
  };
  return {
    name: "steiner-tree",
    costs: edges.costs,
    spare: "none",
    locate: (element) => edges.locate(element),
    createOracle: () => new SteinerOracle(graph, terminals, explain),
    createApproximation: () => nearestTerminalOracle(graph, terminals, explain),
    formulate: (model, favoured) => formulateSteiner(model, graph, terminals, favoured),
    isFeasible: (selected) => graph.treeWithin(selected, terminals)?.length === selected.length,
    describe(selected: readonly number[]): SteinerTreeSolution {
      const touched = new Set(selected.flatMap((e) => [edges.from[e], edges.to[e]]));
      return {
        edges: selected.map((element) => edges.describe(element)),
        steinerNodes: names.filter((_, node) => touched.has(node) && !isTerminal.has(node)),
      };
    },
  };
}
