import type { Instance, ReadOptions } from "@minnorm/formats";
import type { AllNormsResult, Progress, Result } from "@minnorm/reduction";
import type { Choices, Scene, State } from "../state.ts";

export interface SolveJob extends Choices {
  readonly kind: "solve";
  readonly instance: Instance;
  /** Go on to find the ideal vector. */
  readonly withIdeal?: boolean;
  readonly withCosts?: boolean;
}

export interface ReadJob {
  readonly kind: "read";
  readonly title: string;
  readonly input: Blob | string;
  readonly options: ReadOptions;
}

export type Job = SolveJob | ReadJob | { readonly kind: "link"; readonly fragment: string };

export interface Failure {
  readonly message: string;
  /** The option or field at fault. */
  readonly field?: string;
}

/** What a job has found since its last report. */
export interface Report {
  readonly methods?: readonly string[];
  readonly solutionSize?: number;
  readonly costs?: ArrayLike<number>;
  readonly progress?: Progress;
  readonly result?: Result;
  readonly allNorms?: AllNormsResult;
  readonly reading?: { readonly scene: Scene; readonly notes: readonly string[] };
  readonly state?: State;
  readonly failure?: Failure;
  readonly done?: true;
}
