import type { Edge, GraphInstance, Id } from "@minnorm/reduction/authoring";

export type { Edge, GraphInstance, Id };

export interface SpanningTreeInstance extends GraphInstance {
  /** The numbers are scores: lift the lowest. */
  readonly maximize?: boolean;
}

/** For `path` and `cut`. */
export interface RouteInstance extends GraphInstance {
  readonly source: Id;
  readonly target: Id;
  /** Default true. */
  readonly directed?: boolean;
  /** Nodes where a path may start or end, but which it may not pass through. */
  readonly zones?: readonly Id[];
}

interface AssignmentOptions {
  /** Names. With `edges`, they also declare rows and columns that no edge touches, and fix their order. */
  readonly rows?: readonly Id[];
  readonly columns?: readonly Id[];
  /** Every column is served, and each row serves at most this many: one number, or one a row. */
  readonly rowCapacity?: number | readonly number[];
  /** Make as many pairs as possible, instead of failing when not all can be made. */
  readonly partial?: boolean;
  /** The numbers are scores: lift the lowest. */
  readonly maximize?: boolean;
}

export interface DenseAssignmentInstance extends AssignmentOptions {
  /** `null` forbids a pair. The cell in row r and column c is element `r * columns + c`. */
  readonly costs: readonly ArrayLike<number | null>[];
  readonly edges?: undefined;
}

export interface SparseAssignmentInstance extends AssignmentOptions {
  /** The allowed pairs: `from` is a row, and `to` is a column. */
  readonly edges: readonly Edge[];
  readonly costs?: undefined;
}

export type AssignmentInstance = DenseAssignmentInstance | SparseAssignmentInstance;
