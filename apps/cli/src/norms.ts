// What the command line says about each norm.
import { InputError, type Norm, parseNorm } from "@minnorm/norms";
import { suggestion } from "./suggestion.js";

export const NORMS: readonly (readonly [spec: string, meaning: string])[] = [
  ["sum", "the total"],
  ["max", "the largest cost"],
  ["top:K", "the sum of the K largest costs"],
  ["top:P%", "the sum of the largest P%"],
  ["lp:P", "the ℓp norm, for P ≥ 1"],
  ["ordered:3,2,1", "weights on the costs, from the largest"],
  ["harmonic", "the weights 1/i"],
  ["geometric:R", "the weights R^(i-1)"],
  ["linear", "the weights m, m-1, …, 1"],
  ["leximax", "the least largest cost, then the next, …"],
  ['"0.5*max+0.5*sum"', "a combination of norms"],
  ['"max(top:2,0.6*sum)"', "the largest of several norms"],
];

/** `parseNorm`, with a suggestion for a mistyped name. */
export function readNorm(spec: string): Norm {
  try {
    return parseNorm(spec);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const names = [...new Set(NORMS.flatMap(([example]) => /^[a-z]+/.exec(example) ?? []))];
    const unknown = /there is no norm "(\w+)"/.exec(error.message)?.[1];
    const hint = unknown && suggestion(unknown, names);
    throw hint ? new InputError(`${error.message}.${hint}`, error) : error;
  }
}
