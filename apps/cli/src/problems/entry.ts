// All that the command line needs to know about a problem.
import type { Timeline } from "@minnorm/formats";
import type { Id } from "@minnorm/graphs";
import type { InfeasibleResult, Problem } from "@minnorm/reduction";
import type { InstanceFlags } from "../flags.js";
import type { Generator } from "../generators/generator.js";

/** A chosen element, in the user's names. */
export interface Item {
  /** One for each heading. */
  readonly names: readonly Id[];
  /** Stands for the element where there is little room. Without it, the names do. */
  readonly label?: string;
  readonly cost: number;
  readonly element: number;
  readonly id?: Id;
}

/** How one instance and its results are put into words. */
export interface Presentation<Solution = unknown> {
  readonly summary: string;
  /** What an element is called. */
  readonly noun: readonly [singular: string, plural?: string];
  readonly headings: readonly string[];
  items(solution: Solution, selected: readonly number[]): readonly Item[];
  /** What the items alone do not show. */
  remarks?(solution: Solution): readonly string[];
  /** Whether a relaxed pick, which leaves elements out, breaks no other rule. */
  isPartial?(solution: Solution): boolean;
  /** Replaces the result's own `reason`, where that is not in the user's notation. */
  reason?(result: InfeasibleResult): string;
}

/** A flag that sets a field of the instance. */
export interface Setting<Input = unknown> {
  readonly flag: keyof InstanceFlags;
  readonly field: string;
  /** The field has no default. */
  readonly required?: boolean;
  /** What is missing without it, if that is not "a" and the field's name. */
  readonly noun?: string;
  /** The field's new value, if that is not the flag's own. */
  value?(given: string, instance: Input, timeline: Timeline | undefined): unknown;
}

export interface ProblemEntry<Input = unknown, Solution = unknown> {
  /** What is picked, in a few words. */
  readonly description: string;
  readonly settings: readonly Setting<Input>[];
  readonly generator?: Generator<Input>;
  /** Imports the problem's package, so that a run loads only the one that it needs. */
  create(instance: Input): Promise<Problem<Solution>>;
  present(instance: Input, timeline: Timeline | undefined, problem: Problem<Solution>): Presentation<Solution>;
}
