import type { Norm, NormLike } from "./norm.js";
import { toNorm } from "./spec.js";

export interface NormCheckOptions {
  /** The length of the vectors tried. Default 6. */
  readonly size?: number;
  /** Default 200. */
  readonly trials?: number;
  /** Whether to check that appending zeros changes nothing. Default: unless the norm `needsSize`. */
  readonly padding?: boolean;
}

export interface AxiomViolation {
  readonly axiom: "positive" | "homogeneous" | "monotone" | "triangle" | "padding" | "subgradient";
  readonly message: string;
  /** The vectors that show it. */
  readonly vectors: readonly (readonly number[])[];
}

const SLACK = 1 + 1e-9;

function differ(a: number, b: number): boolean {
  return a > b * SLACK || b > a * SLACK;
}

function dot(a: ArrayLike<number>, b: readonly number[]): number {
  return b.reduce((total, value, i) => total + a[i] * value, 0);
}

function checkPair(norm: Norm, x: number[], y: number[], padding: boolean): AxiomViolation | undefined {
  const atX = norm.value(x);
  const atY = norm.value(y);
  const atSum = norm.value(x.map((value, i) => value + y[i]));
  const fail = (axiom: AxiomViolation["axiom"], message: string): AxiomViolation => ({
    axiom,
    message,
    vectors: [x, y],
  });
  if (atX === 0) return fail("positive", "it is 0 for costs that are not all 0");
  if (differ(norm.value(x.map((value) => 3 * value)), 3 * atX)) {
    return fail("homogeneous", "tripling the costs does not triple it");
  }
  if (atX > atSum * SLACK) return fail("monotone", "it falls when costs rise");
  if (atSum > (atX + atY) * SLACK) return fail("triangle", "f(x + y) exceeds f(x) + f(y)");
  if (padding && differ(norm.value([...x, 0, 0]), atX)) return fail("padding", "appending a cost of 0 changes it");
  const gradient = norm.subgradient?.(x);
  if (gradient && (differ(dot(gradient, x), atX) || dot(gradient, y) > atY * SLACK)) {
    return fail("subgradient", "its subgradient g at x must have g·x = f(x) and g·y ≤ f(y)");
  }
  return undefined;
}

/** Spot-checks the norm axioms on a fixed series of vectors. Finding no violation is evidence, not proof. */
export function checkNorm(given: NormLike, options: NormCheckOptions = {}): AxiomViolation | undefined {
  const norm = toNorm(given);
  const { size = 6, trials = 200, padding = !norm.needsSize } = options;
  // The Park-Miller sequence: the same vectors on every run.
  let state = 1;
  const next = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  // Sparse, skewed and nearly flat vectors expose different faults.
  const vector = (): number[] => {
    const density = next();
    const skew = 4 * next() ** 2;
    const filled = Math.floor(next() * size);
    return Array.from({ length: size }, (_, i) => (i === filled || next() < density ? next() ** skew : 0));
  };
  for (let trial = 0; trial < trials && size > 0; trial++) {
    const violation = checkPair(norm, vector(), vector(), padding);
    if (violation) return violation;
  }
  return undefined;
}
