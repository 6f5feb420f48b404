// All that the page needs to know about a problem.

import type { Instance } from "@minnorm/formats";
import type { InfeasibleResult } from "@minnorm/reduction";
import type { JSX } from "preact";
import type { Name, Scene } from "../state.ts";

export type InstanceOf<Problem extends Instance["problem"]> = Extract<Instance, { problem: Problem }>;

export interface Paint {
  readonly chosen: boolean;
  /** Absent for an element that is only background. */
  readonly colour?: string;
}

export interface DrawingProps<Input, Solution = unknown> {
  readonly scene: Scene<Input>;
  readonly solution: Solution;
  readonly paint: (element: number) => Paint;
}

/** A field of the instance that the user can set. */
export interface Setting {
  readonly field: string;
  readonly label: string;
  readonly kind: "name" | "names" | "number" | "numbers" | "span" | "flag";
  /** For a flag that is on unless the instance says otherwise. */
  readonly on?: true;
  /** What to ask, where a file may lack a field that has no default. */
  readonly request?: string;
}

export interface Elements<Input> {
  count(instance: Input): number;
  /** A null cost forbids the element. */
  element(scene: Scene<Input>, index: number): { readonly label: string; readonly cost: number | null };
  withCost(instance: Input, index: number, cost: number): Input;
  /** The costs follow from other data, so they cannot be edited. */
  derivesCosts?(instance: Input): boolean;
}

export interface Example<Input> extends Scene<Input> {
  readonly story: string;
  /** What one cost is, as in "the worst commute". */
  readonly noun: string;
  readonly norm: string;
}

export interface ProblemEntry<Input = Instance, Solution = unknown> extends Elements<Input> {
  readonly label: string;
  readonly code: { readonly from: string; readonly factory: string };
  readonly example: Example<Input>;
  readonly settings: readonly Setting[];
  canDraw(instance: Input): boolean;
  Drawing(props: DrawingProps<Input, Solution>): JSX.Element;
  /** Replaces the result's own `reason`, where that is not in the user's notation. */
  reason?(scene: Scene<Input>, result: InfeasibleResult): string;
}

interface Costed {
  readonly cost: number;
  readonly id?: Name;
}

/** For a problem whose elements are the list in one field. */
export function listedIn<Field extends string, Input extends Readonly<Record<Field, readonly Costed[]>>>(
  field: Field,
  labelOf?: (item: Input[Field][number], scene: Scene<Input>) => string,
): Elements<Input> {
  return {
    count: (instance) => instance[field].length,
    element(scene, index) {
      const item = scene.instance[field][index];
      const parts = [item.id, labelOf?.(item, scene)].filter((part) => part !== undefined);
      return { label: parts.join(": ") || `#${index}`, cost: item.cost };
    },
    withCost: (instance, index, cost) => ({
      ...instance,
      [field]: instance[field].with(index, { ...instance[field][index], cost }),
    }),
  };
}
