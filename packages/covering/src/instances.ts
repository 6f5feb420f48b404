import type { Id } from "@minnorm/reduction/authoring";

export type { Id };

export interface Costed {
  readonly cost: number;
  readonly id?: Id;
}

export interface CoverSet extends Costed {
  readonly covers: readonly Id[];
}

export interface SetCoverInstance {
  readonly sets: readonly CoverSet[];
  /** What must be covered. Default: all that the sets name. */
  readonly universe?: readonly Id[];
}

export interface Vertex extends Costed {
  readonly id: Id;
}

export interface VertexCoverInstance {
  readonly vertices: readonly Vertex[];
  /** A loop forces its vertex into the cover. */
  readonly edges: readonly { readonly from: Id; readonly to: Id }[];
}

/** Closed: it covers both of its ends. */
export interface Interval extends Costed {
  readonly start: number;
  readonly end: number;
}

export interface IntervalCoverInstance {
  readonly intervals: readonly Interval[];
  readonly target: readonly [start: number, end: number];
}

export interface TreeNode extends Costed {
  readonly id: Id;
  /** Absent for a node at the top. There may be several. */
  readonly parent?: Id;
}

export interface TreeCoverInstance {
  readonly nodes: readonly TreeNode[];
}

export interface Item extends Costed {
  /** One a dimension. Numbers count as the decimals that they print as, so 0.7 and 0.1 make 0.8. */
  readonly weights: readonly number[];
}

export interface KnapsackCoverInstance {
  readonly items: readonly Item[];
  readonly demand: readonly number[];
  /** Optional names, one a dimension. */
  readonly dimensions?: readonly Id[];
}
