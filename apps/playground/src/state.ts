import type { Instance } from "@minnorm/formats";

export type Name = string | number;
export type Place = readonly [name: Name, x: number, y: number];
export type TimeLabel = readonly [point: number, label: string];

/** An instance, and what helps to show it. */
export interface Scene<Input = Instance> {
  readonly title: string;
  readonly instance: Input;
  /** Of the costs. */
  readonly unit?: string;
  /** Where nodes are drawn, with y downwards. */
  readonly places?: readonly Place[];
  /** Where a network's nodes are on the Earth. */
  readonly coordinates?: readonly (readonly [name: Name, longitude: number, latitude: number])[];
  /** How the ends of intervals are written. */
  readonly times?: readonly TimeLabel[];
  /** By element, from the picks, where the instance does not list its costs. Never stored. */
  readonly derivedCosts?: ReadonlyMap<number, number>;
}

export const BACKENDS = { highs: "HiGHS", glpk: "GLPK (GPL-3.0)", jslp: "javascript-lp-solver" } as const;

export interface Choices {
  readonly norm: string;
  readonly method: string;
  readonly backend: keyof typeof BACKENDS;
  readonly timeLimit: number;
}

export const MAX_TIME_LIMIT = 3600;
export const MAX_TEXT_LENGTH = 1000;

/** All that a link restores. */
export interface State {
  readonly scene: Scene;
  readonly choices: Choices;
}
