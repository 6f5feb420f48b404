import type { Costed, Id } from "./instances.js";

export interface Chosen extends Costed {
  /** Its place in the input, from 0. */
  readonly element: number;
}

export interface SetCoverSolution {
  readonly sets: readonly (Chosen & { readonly covers: readonly Id[] })[];
}

export interface VertexCoverSolution {
  readonly vertices: readonly (Chosen & { readonly id: Id })[];
}

export interface IntervalCoverSolution {
  /** From left to right. */
  readonly intervals: readonly (Chosen & { readonly start: number; readonly end: number })[];
}

export interface TreeCoverSolution {
  readonly nodes: readonly (Chosen & { readonly id: Id })[];
}

export interface KnapsackCoverSolution {
  readonly items: readonly (Chosen & { readonly weights: readonly number[] })[];
  /** The chosen weight in each dimension. */
  readonly totals: readonly number[];
}
