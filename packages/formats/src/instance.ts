// The instances as a file gives them. They fit the problem factories once `source`, `target`, `demand`, `k` and
// `terminals` are known.

type Id = string | number;

export interface Link {
  readonly from: Id;
  readonly to: Id;
}

interface Costed {
  readonly cost: number;
  readonly id?: Id;
}

export interface Edge extends Link, Costed {}

interface Graph {
  readonly edges: readonly Edge[];
  readonly nodes?: readonly Id[];
}

/** Many files hold only the network, so that the caller chooses the ends. */
interface Route extends Graph {
  readonly source?: Id;
  readonly target?: Id;
  readonly directed?: boolean;
  readonly zones?: readonly Id[];
}

interface AssignmentOptions {
  readonly rows?: readonly Id[];
  readonly columns?: readonly Id[];
  readonly rowCapacity?: number | readonly number[];
  readonly partial?: boolean;
  readonly maximize?: boolean;
}

type Assignment = AssignmentOptions &
  (
    | { readonly costs: readonly (readonly (number | null)[])[]; readonly edges?: undefined }
    | { readonly edges: readonly Edge[]; readonly costs?: undefined }
  );

export interface CoverSet extends Costed {
  readonly covers: readonly Id[];
}

interface SetCover {
  readonly sets: readonly CoverSet[];
  readonly universe?: readonly Id[];
}

interface VertexCover {
  readonly vertices: readonly Required<Costed>[];
  readonly edges: readonly Link[];
}

export interface Interval extends Costed {
  readonly start: number;
  readonly end: number;
}

interface IntervalCover {
  readonly intervals: readonly Interval[];
  readonly target: readonly [start: number, end: number];
}

/** A file may hold only the items, so that the caller chooses the demand. */
interface KnapsackCover {
  readonly items: readonly (Costed & { readonly weights: readonly number[] })[];
  readonly demand?: readonly number[];
  readonly dimensions?: readonly Id[];
}

export const METRICS = ["euclidean", "geographic", "tsplib-euc", "tsplib-ceil", "tsplib-att", "tsplib-geo"] as const;
export type Metric = (typeof METRICS)[number];
export type Point = readonly [number, number];

/** Most files leave `k` to the caller. */
type Clustering = { readonly k?: number; readonly clients?: readonly Id[]; readonly sites?: readonly Id[] } & (
  | { readonly distances: readonly (readonly (number | null)[])[]; readonly points?: undefined }
  | {
      readonly points: readonly Point[];
      readonly sitePoints?: readonly Point[];
      readonly metric?: Metric;
      readonly distances?: undefined;
    }
);

/** Plain data, in the shape of a JSON instance. */
export type Instance =
  | ({ readonly problem: "path" } & Route)
  | ({ readonly problem: "cut" } & Route)
  | ({ readonly problem: "spanning-tree"; readonly maximize?: boolean } & Graph)
  | ({ readonly problem: "assignment" } & Assignment)
  | ({ readonly problem: "set-cover" } & SetCover)
  | ({ readonly problem: "vertex-cover" } & VertexCover)
  | ({ readonly problem: "interval-cover" } & IntervalCover)
  | ({ readonly problem: "knapsack-cover" } & KnapsackCover)
  | ({ readonly problem: "clustering" } & Clustering)
  | ({ readonly problem: "steiner-tree"; readonly terminals?: readonly Id[] } & Graph);

export type ProblemName = Instance["problem"];
export type CoveringProblem = Extract<ProblemName, `${string}-cover`>;
/** Chooses among edges that have costs. */
export type EdgeProblem = Exclude<ProblemName, CoveringProblem | "clustering">;
export type GraphProblem = Exclude<EdgeProblem, "assignment">;

export const GRAPH_PROBLEMS: readonly GraphProblem[] = ["path", "cut", "spanning-tree", "steiner-tree"];
export const EDGE_PROBLEMS: readonly EdgeProblem[] = [...GRAPH_PROBLEMS, "assignment"];
export const COVERING_PROBLEMS: readonly CoveringProblem[] = [
  "set-cover",
  "vertex-cover",
  "interval-cover",
  "knapsack-cover",
];
export const PROBLEMS: readonly ProblemName[] = [...EDGE_PROBLEMS, ...COVERING_PROBLEMS, "clustering"];

/** A tree has no ends, zones or directions. */
export function graphInstance(problem: GraphProblem, network: Route): Instance {
  if (problem === "path" || problem === "cut") return { problem, ...network };
  return { problem, edges: network.edges, ...(network.nodes && { nodes: network.nodes }) };
}

/** The names 1 to `count`. */
export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
