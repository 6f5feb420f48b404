import type { ChosenEdge, Id } from "@minnorm/reduction/authoring";

export type { ChosenEdge };

export interface PathSolution {
  /** The nodes from the source to the target. */
  readonly route: readonly Id[];
  /** In the order and the direction of travel. */
  readonly edges: readonly ChosenEdge[];
}

export interface CutSolution {
  readonly edges: readonly ChosenEdge[];
  /** The nodes that the source still reaches. */
  readonly sourceSide: readonly Id[];
  /** All other nodes. */
  readonly targetSide: readonly Id[];
}

export interface SpanningTreeSolution {
  readonly edges: readonly ChosenEdge[];
}

export interface Pair {
  /** The name, or the number from 0 where there are no names. */
  readonly row: Id;
  readonly column: Id;
  readonly cost: number;
  readonly element: number;
  readonly id?: Id;
}

export interface AssignmentSolution {
  /** By row, then by column. */
  readonly pairs: readonly Pair[];
  readonly unmatchedRows: readonly Id[];
  readonly unmatchedColumns: readonly Id[];
}
