// Theorem 20. Each node has a row for leaving it and a column for entering it, but the target has no row and the source
// no column. An arc pairs its tail's row with its head's column, and a node that is passed by pairs with itself for
// free. A perfect matching is then a path plus cycles, so the two optima are equal under every norm.
import { InputError } from "@minnorm/reduction";
import type { Edge } from "@minnorm/reduction/authoring";
import { fieldError, readList, showName } from "@minnorm/reduction/authoring";
import type { SparseAssignmentInstance } from "../assignment/definition.js";
import { Network, tailsOf } from "../network.js";
import type { RouteInstance } from "../route-fields.js";

export interface PathAsAssignment {
  /** For `assignment`. Its rows and columns have the names of the nodes. */
  readonly instance: SparseAssignmentInstance;
  /** For each of its pairs, the edge that it stands for; `null` for a node's free pair with itself. */
  readonly edgeOf: readonly (number | null)[];
  /** The edges of the path within a perfect matching, ascending. Both are element numbers, as in `selected`. */
  toPath(selected: readonly number[]): number[];
}

/** An assignment with the same optimum as the path, and the way back. A matching's path never costs more than it. */
export function pathToAssignment(instance: RouteInstance): PathAsAssignment {
  const { arcs, edges, source, target } = new Network(instance, "path");
  const { names } = edges.fromNames;
  const steps = [
    ...Array.from(tailsOf(arcs), (from, arc) => ({ from, to: arcs.head[arc], edge: arcs.element[arc] })),
    ...names.map((_, node) => ({ from: node, to: node, edge: null })),
  ].filter(({ from, to }) => from !== target && to !== source);
  const pairs = steps.map(
    ({ from, to, edge }): Edge => ({
      from: names[from],
      to: names[to],
      cost: edge === null ? 0 : edges.costs[edge],
    }),
  );
  return {
    instance: { rows: names.toSpliced(target, 1), columns: names.toSpliced(source, 1), edges: pairs },
    edgeOf: steps.map(({ edge }) => edge),
    toPath(selected: readonly number[]): number[] {
      const leaving = new Map<number, (typeof steps)[number]>();
      for (const [i, pair] of readList(selected, "selected").entries()) {
        if (!steps[pair]) throw fieldError(["selected", i], pair, `give a pair's number, below ${steps.length}`);
        leaving.set(steps[pair].from, steps[pair]);
      }
      const path: number[] = [];
      for (let node = source; node !== target; ) {
        const step = leaving.get(node);
        if (!step || step.edge === null) {
          throw new InputError(`the pairs lead no further than ${showName(names[node])}; give a perfect matching`, {
            path: ["selected"],
          });
        }
        leaving.delete(node);
        path.push(step.edge);
        node = step.to;
      }
      return path.sort((a, b) => a - b);
    },
  };
}
