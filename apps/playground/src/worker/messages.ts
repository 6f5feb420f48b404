import type { Instance, ReadOptions, Role } from "@minnorm/formats";
import type { AllNormsResult, FrontierResult, Progress, Result } from "@minnorm/reduction";
import type { Choices, Scene, State } from "../state.ts";

export interface SolveJob extends Choices {
  readonly kind: "solve";
  readonly instance: Instance;
  /** Go on to find the ideal vector. */
  readonly withIdeal?: boolean;
}

export interface FrontierJob extends Choices {
  readonly kind: "frontier";
  readonly instance: Instance;
}

/** Writes a pick as a spreadsheet. */
export interface WriteJob {
  readonly kind: "write";
  readonly instance: Instance;
  readonly result: Result;
  readonly format: "csv" | "xlsx";
}

export interface ReadJob {
  readonly kind: "read";
  readonly title: string;
  readonly input: Blob | string;
  readonly options: ReadOptions;
}

export type Job = SolveJob | FrontierJob | WriteJob | ReadJob | { readonly kind: "link"; readonly fragment: string };

export interface Failure {
  readonly message: string;
  /** The option or field at fault. */
  readonly field?: string;
}

/** The start of a user's table. */
export interface Preview {
  /** The first holds the headings, if there are any. */
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface FileReading {
  readonly scene: Scene;
  readonly notes: readonly string[];
  readonly roles?: readonly Role[];
}

/** What a job has found since its last report. */
export interface Report {
  readonly methods?: readonly string[];
  readonly solutionSize?: number;
  readonly progress?: Progress;
  readonly result?: Result;
  readonly allNorms?: AllNormsResult;
  readonly frontier?: FrontierResult;
  readonly file?: Blob;
  readonly preview?: Preview;
  readonly reading?: FileReading;
  readonly state?: State;
  readonly failure?: Failure;
  readonly done?: true;
}
