// What the page adds to a problem's definition: an example and a drawing. Each .tsx file here exports one as `view`.

import type { Instance } from "@minnorm/formats";
import type { JSX } from "preact";
import type { Scene } from "../state.ts";

export type InstanceOf<Problem extends Instance["problem"]> = Extract<Instance, { problem: Problem }>;

export const JOBS = ["Match", "Share work", "Connect", "Place", "Cover"] as const;

export interface Paint {
  /** A drawing puts it in `data-element`, so that a click can make a rule of it. */
  readonly element?: number;
  readonly chosen: boolean;
  /** Absent for an element that is only background. */
  readonly colour?: string;
}

export interface DrawingProps<Input, Solution = unknown> {
  readonly scene: Scene<Input>;
  readonly solution: Solution;
  /** The one on the other side, so that both can have the same scale. */
  readonly rival: Solution | undefined;
  readonly paint: (element: number) => Paint;
  /** The colour of an entry of the pick's vector, such as a total. */
  readonly tint: (cost: number) => string;
}

export interface Example<Input> extends Scene<Input> {
  readonly story: string;
  /** What one cost is, as in "the worst commute". */
  readonly noun: string;
  readonly norm: string;
}

export interface ProblemView<Input = Instance, Solution = unknown> {
  readonly example: Example<Input>;
  readonly job: (typeof JOBS)[number];
  /** Default: the problem's. */
  readonly name?: string;
  /** The page opens on this example. */
  readonly isFirst?: true;
  canDraw(instance: Input): boolean;
  Drawing(props: DrawingProps<Input, Solution>): JSX.Element;
}
