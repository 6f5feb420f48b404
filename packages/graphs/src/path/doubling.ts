// Theorem 22: an (α−1)/4-valid path, so the factor α − 1 + ε, by joining walks of 1, 2, 4, … edges between all pairs
// of nodes. A doubling takes nodes³ joins of two Pareto fronts, each of size n^O(log log n / α).
// Unlike the paper, it takes any α ≥ 9, keeps only the least vectors, ignores budgets that no simple path could
// exceed, rounds single edges too, and stops at the first walk that is within the budgets but for rounding.
import {
  type BudgetAnswer,
  type BudgetMethod,
  type BudgetSolver,
  InputError,
  type Limits,
  type MethodContext,
} from "@minnorm/reduction";
import type { Arcs, Network } from "../network.js";
import { corridorOf, SOURCE } from "./corridor.js";
import { LoadScale } from "./load-scale.js";
import { arcsOf, type Walk, WalkTable } from "./walk-table.js";

const DEFAULT_ALPHA = 9;
const MAX_NODES = 200;

export function doubling(network: Network): BudgetMethod {
  return {
    kind: "budget",
    name: "doubling",
    createSolver({ alpha = DEFAULT_ALPHA, limits }: MethodContext): BudgetSolver {
      const factor = (alpha - 1) / 4;
      if (network.source === network.target) return { factor, solve: () => ({ status: "valid", selected: [] }) };
      const arcs = corridorOf(network);
      const nodeCount = arcs.start.length - 1;
      if (nodeCount > MAX_NODES) {
        throw new InputError(
          `doubling serves up to ${MAX_NODES} nodes between the source and the target, and there are ${nodeCount}; use auto`,
          { path: ["method"] },
        );
      }
      return {
        factor,
        async solve({ groupOf }): Promise<BudgetAnswer> {
          const walk = await findWalk(arcs, groupOf, factor, limits);
          if (typeof walk === "string") return { status: walk };
          return { status: "valid", selected: withoutCycles(walk, arcs).map((arc) => arcs.element[arc]) };
        },
      };
    },
  };
}

/** The arcs of a `factor`-valid walk along the corridor, which may repeat nodes. */
export async function findWalk(
  arcs: Arcs,
  groupOf: Int32Array,
  factor: number,
  limits: Limits,
): Promise<number[] | "refuted" | "unknown"> {
  // A simple path has at most 2^doublings edges, so the budgets from that group on cannot bind.
  const doublings = Math.ceil(Math.log2(arcs.start.length - 2));
  const scale = new LoadScale(factor, Math.max(0, doublings - 1), doublings + 1);
  const table = new WalkTable(arcs, groupOf, scale);
  const excess = (walk: Walk): number => scale.excessOf(walk.loads);
  const isLast = (routes: readonly Walk[], round: number): boolean =>
    round === doublings || routes.some((walk) => excess(walk) <= round + 1);
  while (!isLast(table.routes, table.round)) {
    if (!(await table.double((routes) => isLast(routes, table.round + 1), limits))) return "unknown";
  }
  const lightest = table.routes.toSorted((a, b) => excess(a) - excess(b)).at(0);
  return lightest ? arcsOf(lightest) : "refuted";
}

function withoutCycles(walk: readonly number[], { head }: Arcs): number[] {
  const nodes = [SOURCE];
  const steps: number[] = [];
  for (const arc of walk) {
    const earlier = nodes.indexOf(head[arc]);
    if (earlier < 0) {
      nodes.push(head[arc]);
      steps.push(arc);
    } else [nodes.length, steps.length] = [earlier + 1, earlier];
  }
  return steps;
}
