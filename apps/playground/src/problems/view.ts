// What the page adds to a problem's definition: an example and a drawing. Each .tsx file here exports one as `view`.

import type { Instance } from "@minnorm/formats";
import type { JSX } from "preact";
import type { Scene } from "../state.ts";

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

export interface Example<Input> extends Scene<Input> {
  readonly story: string;
  /** What one cost is, as in "the worst commute". */
  readonly noun: string;
  readonly norm: string;
}

export interface ProblemView<Input = Instance, Solution = unknown> {
  readonly example: Example<Input>;
  /** The page opens on this example. */
  readonly isFirst?: true;
  canDraw(instance: Input): boolean;
  Drawing(props: DrawingProps<Input, Solution>): JSX.Element;
}
