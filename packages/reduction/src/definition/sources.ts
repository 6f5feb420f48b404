import type { Edge } from "../checking/edge-list.js";
import type { Id } from "../checking/names.js";

type Costed = Pick<Edge, "cost" | "id">;
type Cells = readonly (readonly (number | null)[])[];
/** The people at each row or place. Only a problem that takes `points` is given them. */
type Weighted = { readonly weights?: readonly number[] };
type Quota = number | { readonly min?: number; readonly max?: number };

export type Point = readonly [number, number];
export const METRICS = ["euclidean", "geographic", "tsplib-euc", "tsplib-ceil", "tsplib-att", "tsplib-geo"] as const;
/** `geographic` is the great-circle distance in kilometres. The `tsplib-` ones are TSPLIB's whole-number distances. */
export type Metric = (typeof METRICS)[number];

/** The kinds of thing that a table or a file can hold, whatever problem is then solved on it. */
export interface Sources {
  /** Edges with costs among one set of nodes, and whatever else the file says of them. */
  readonly network: {
    readonly edges: readonly Edge[];
    readonly nodes?: readonly Id[];
    readonly source?: Id;
    readonly target?: Id;
    readonly directed?: boolean;
    readonly zones?: readonly Id[];
    readonly terminals?: readonly Id[];
  };
  /** Edges with costs from rows to columns, which are named apart. */
  readonly pairs: Weighted & {
    readonly edges: readonly Edge[];
    readonly rows: readonly Id[];
    readonly columns: readonly Id[];
  };
  readonly matrix: Weighted & {
    readonly capacities?: readonly number[];
    readonly costs: Cells;
    readonly rows: readonly Id[];
    readonly columns: readonly Id[];
  };
  /** A matrix or pairs from a file that also says how many pairs each row and column takes. */
  readonly quotas: (Sources["matrix"] | Sources["pairs"]) & {
    readonly perRow?: Quota | readonly Quota[];
    readonly perColumn?: Quota | readonly Quota[];
    readonly totals?: "rows" | "columns";
  };
  /** Between all pairs of places, of which `k` are to be chosen. */
  readonly distances: {
    readonly k: number;
    readonly distances: Cells;
    readonly places: readonly Id[];
    readonly capacities?: number;
    readonly demands?: readonly number[];
  };
  readonly points: Weighted & {
    readonly points: readonly Point[];
    readonly metric: Metric;
    readonly places: readonly Id[];
  };
  readonly sets: {
    readonly sets: readonly (Costed & { readonly covers: readonly Id[] })[];
    readonly universe?: readonly Id[];
  };
  /** A graph whose costs are on its vertices. */
  readonly vertices: {
    readonly vertices: readonly Required<Costed>[];
    readonly edges: readonly Pick<Edge, "from" | "to">[];
  };
  readonly intervals: {
    readonly intervals: readonly (Costed & { readonly start: number; readonly end: number })[];
    readonly target: readonly [number, number];
  };
  /** A linear model. A variable's `min` is 0 unless it is given, and null for none. */
  readonly model: {
    readonly variables: readonly {
      readonly name: string;
      readonly min?: number | null;
      readonly max?: number;
      readonly integer?: boolean;
      readonly cost?: number;
    }[];
    readonly constraints: readonly {
      readonly name?: string;
      readonly variables: readonly string[];
      readonly coefficients: readonly number[];
      readonly min?: number;
      readonly max?: number;
    }[];
    readonly sense?: "min" | "max";
    readonly constant?: number;
  };
  readonly items: {
    readonly items: readonly (Costed & { readonly weights: readonly number[] })[];
    readonly demand?: readonly number[];
    readonly dimensions?: readonly Id[];
  };
}
