// The instances as a file gives them. They fit the problem factories once `source` and `target` are known.

type Id = string | number;

export interface Edge {
  readonly from: Id;
  readonly to: Id;
  readonly cost: number;
  readonly id?: Id;
}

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

/** Plain data, in the shape of a JSON instance. */
export type Instance =
  | ({ readonly problem: "path" } & Route)
  | ({ readonly problem: "cut" } & Route)
  | ({ readonly problem: "spanning-tree" } & Graph)
  | ({ readonly problem: "assignment" } & Assignment);

export type ProblemName = Instance["problem"];
export type GraphProblem = Exclude<ProblemName, "assignment">;

export const GRAPH_PROBLEMS: readonly GraphProblem[] = ["path", "cut", "spanning-tree"];
export const PROBLEMS: readonly ProblemName[] = [...GRAPH_PROBLEMS, "assignment"];

/** A spanning tree has no ends, zones or directions. */
export function graphInstance(problem: GraphProblem, network: Route): Instance {
  if (problem !== "spanning-tree") return { problem, ...network };
  return { problem, edges: network.edges, ...(network.nodes && { nodes: network.nodes }) };
}

/** The names 1 to `count`. */
export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
