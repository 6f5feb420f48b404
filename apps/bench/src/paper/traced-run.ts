import assert from "node:assert/strict";
import { type Problem, type Result, type SolveOptions, solve, type TraceStep } from "@minnorm/reduction";

export interface TracedRun {
  readonly result: Result;
  readonly boxes: number;
  /** How many of its LPs had a fractional point, and so gave the rounding work to do. */
  readonly fractionalLps: number;
}

export async function tracedRun(problem: Problem, norm: string, options: SolveOptions): Promise<TracedRun> {
  let [boxes, fractionalLps] = [0, 0];
  const onTrace = (step: TraceStep): void => {
    if (step.step === "box") boxes++;
    if (step.step === "lp" && step.point.some(({ value }) => value > 1e-6 && value < 1 - 1e-6)) fractionalLps++;
  };
  const result = await solve(problem, norm, { ...options, onTrace });
  assert(result.value === null || result.lowerBound <= result.value, "the bound is above the value");
  return { result, boxes, fractionalLps };
}
