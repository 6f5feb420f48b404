/**
 * Depth-first branch and bound, for solvers whose own search cannot be trusted to the last digits. A node is dropped
 * only on a bound proved from duals, and one whose LP goes wrong is split further, so numerical trouble costs time or
 * leaves a gap but does not give a false optimum. Integer columns must be bounded.
 */
import type { SolverAnswer, SolverRequest } from "../backend.js";
import { boxBound } from "../dual-bound.js";
import { findViolation, isPlainlyInfeasible, MILP_TOLERANCE, snapToBounds } from "../feasibility.js";
import { type ModelData, objectiveOf } from "../model-data.js";
import { objectiveStep, roundUpToStep } from "../objective-step.js";

export interface Branch {
  readonly column: number;
  readonly type: "min" | "max";
  readonly value: number;
}

/** Solves the relaxation of `node`, which is the root with `branches` applied. Any `bound` must be proved. */
export type NodeSolver = (node: ModelData, branches: readonly Branch[]) => SolverAnswer | Promise<SolverAnswer>;

export type SearchRequest = Omit<SolverRequest, "timeLimit" | "shouldStop"> & { readonly mustStop: () => boolean };

interface Node {
  readonly branches: readonly Branch[];
  readonly bound: number;
}

/** Without it, a node that ties with the incumbent but for rounding would be searched. */
const SMALLEST_GAP = 2e-11;
const INTEGRALITY = 1e-12;
/** From this depth on a branch replaces those that it implies, so that the list does not grow without end. */
const RESTATE_DEPTH = 32;

export async function branchAndBound(
  root: ModelData,
  solveNode: NodeSolver,
  request: SearchRequest,
): Promise<SolverAnswer> {
  const step = objectiveStep(root);
  const units = new Float64Array(root.columnCount).fill(1);
  const open: Node[] = [{ branches: [], bound: -Infinity }];
  let best: Float64Array | undefined;
  let bestCost = Infinity;
  /** The least bound of the nodes that have been closed. */
  let closedBound = Infinity;

  const overallBound = (): number => open.reduce((least, { bound }) => Math.min(least, bound), closedBound);
  const isBeaten = (bound: number): boolean =>
    bound >= request.cutoff || bound >= bestCost - Math.max(request.gap, SMALLEST_GAP) * Math.abs(bestCost);
  const offer = (values: ArrayLike<number>): void => {
    const point = snapToBounds(root, values);
    if (!point || objectiveOf(root, point) >= bestCost || findViolation(root, point, units, MILP_TOLERANCE)) return;
    best = point;
    bestCost = objectiveOf(root, point);
    request.onIncumbent?.(point);
  };
  if (request.start) offer(request.start);

  while (open.length > 0 && !request.mustStop()) {
    request.onBound?.(overallBound());
    let { branches, bound } = open.pop() as Node;
    if (!isBeaten(bound)) {
      const node = withBranches(root, branches);
      if (isPlainlyInfeasible(node)) continue;
      const lp = await solveNode(node, branches);
      if (lp.status === "infeasible") continue;
      if (lp.status === "unbounded" && branches.length === 0) return lp;
      bound = Math.max(bound, boxBound(node), roundUpToStep(lp.bound ?? -Infinity, step));
      offer(snapToBounds(node, lp.values ?? node.lower) ?? node.lower);

      const sides = isBeaten(bound) ? [] : chooseBranches(node, lp.values);
      open.push(...sides.map((side) => ({ branches: extended(branches, side), bound })));
      if (sides.length > 0) continue;
    }
    closedBound = Math.min(closedBound, bound);
  }

  const bound = overallBound();
  if (bound === Infinity && !best) return { status: "infeasible" };
  return { status: open.length === 0 && best ? "optimal" : "stopped", values: best, bound };
}

function withBranches(root: ModelData, branches: readonly Branch[]): ModelData {
  const node = { ...root, lower: root.lower.slice(), upper: root.upper.slice() };
  for (const { column, type, value } of branches) (type === "min" ? node.lower : node.upper)[column] = value;
  return node;
}

/**
 * Splits the most fractional column or, where the LP offers none, the dearest one that is still free.
 * The upper side comes last, to be searched first: it leads to a cover sooner.
 */
function chooseBranches(node: ModelData, values: ArrayLike<number> | undefined): Branch[] {
  let fractional: number | undefined;
  let largestFraction = INTEGRALITY;
  let dearest: number | undefined;
  for (let column = 0; column < node.columnCount; column++) {
    if (!node.integer[column] || node.lower[column] === node.upper[column]) continue;
    if (dearest === undefined || Math.abs(node.costs[column]) > Math.abs(node.costs[dearest])) dearest = column;
    const value = values?.[column] ?? Number.NaN;
    const fraction = Math.abs(value - Math.round(value));
    if (fraction > largestFraction && value > node.lower[column] && value < node.upper[column]) {
      fractional = column;
      largestFraction = fraction;
    }
  }
  const column = fractional ?? dearest;
  if (column === undefined) return [];
  const at = values && fractional !== undefined ? values[column] : (node.lower[column] + node.upper[column]) / 2;
  return [
    { column, type: "max", value: Math.floor(at) },
    { column, type: "min", value: Math.floor(at) + 1 },
  ];
}

function extended(branches: readonly Branch[], side: Branch): Branch[] {
  if (branches.length < RESTATE_DEPTH) return [...branches, side];
  return [...branches.filter(({ column, type }) => column !== side.column || type !== side.type), side];
}
