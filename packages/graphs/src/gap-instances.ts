// Theorem 21. There are k ways to solve each instance, and the j-th takes all the k·2^j edges of group j, which is k
// times its budget. The linear program takes 1/k of each and keeps to every budget, so the gap is k = Θ(log n).

import type { Edge } from "@minnorm/reduction/authoring";
import { fieldError } from "@minnorm/reduction/authoring";
import type { SparseAssignmentInstance } from "./assignment/definition.js";
import { pathToAssignment } from "./path/path-to-assignment.js";
import type { RouteInstance } from "./route-fields.js";

/** That many make 458,724 edges. */
const MAX_GROUPS = 14;

export interface GapInstance<Instance> {
  readonly instance: Instance;
  /** By element, as `integralityGap` and `solveBudgets` take them. */
  readonly groups: readonly (number | null)[];
}

/** `place` gives the ends of the i-th of a group's `size` edges. The costs are those of Theorem 5, 2^(−j/2). */
function groupedEdges(
  groupCount: number,
  place: (group: number, i: number, size: number) => Omit<Edge, "cost">,
): { edges: Edge[]; groups: number[] } {
  if (!(Number.isInteger(groupCount) && groupCount >= 1 && groupCount <= MAX_GROUPS)) {
    throw fieldError(["groupCount"], groupCount, `give a whole number from 1 to ${MAX_GROUPS}`);
  }
  const edges: Edge[] = [];
  const groups: number[] = [];
  for (let group = 1; group <= groupCount; group++) {
    for (let i = 0, size = groupCount * 2 ** group; i < size; i++) {
      edges.push({ ...place(group, i, size), cost: 2 ** (-group / 2) });
      groups.push(group);
    }
  }
  return { edges, groups };
}

/** Disjoint paths, one a group, whose integrality gap is `groupCount`. */
export function pathGapInstance(groupCount: number): GapInstance<RouteInstance> {
  const { edges, groups } = groupedEdges(groupCount, (group, i, size) => ({
    from: i === 0 ? "s" : `${group}-${i}`,
    to: i + 1 === size ? "t" : `${group}-${i + 1}`,
  }));
  return { instance: { edges, source: "s", target: "t" }, groups };
}

/** Bundles of parallel edges in series, one a group, whose integrality gap is `groupCount`. */
export function cutGapInstance(groupCount: number): GapInstance<RouteInstance> {
  const { edges, groups } = groupedEdges(groupCount, (group) => ({ from: group - 1, to: group }));
  return { instance: { edges, source: 0, target: groupCount }, groups };
}

/** The path instance as a perfect matching (Theorem 20), with the same gap. The free pairs have no budget. */
export function assignmentGapInstance(groupCount: number): GapInstance<SparseAssignmentInstance> {
  const paths = pathGapInstance(groupCount);
  const { instance, edgeOf } = pathToAssignment(paths.instance);
  return { instance, groups: edgeOf.map((edge) => (edge === null ? null : paths.groups[edge])) };
}
